import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import type { CallFiles, FileToRead, FileToWrite } from "../../../core/files.js";
import { isBunOrDeno } from "../../../node/pipes.js";
import { exact } from "../../../node/stats.js";
import { endsLikeFolder, isWindows, windowsDeviceOf } from "../../../node/windows-files.js";
import { FileProblem } from "../faults.js";
import { Replacer } from "./replacer.js";

const mostLinks = 40;

/** The real file system, with paths relative to `cwd`. */
export function diskFiles(cwd: string | undefined): CallFiles {
  // `resolve` would drop a trailing slash, and treat `link/..` as `.`.
  const locate = (path: string): string =>
    isWindows ? resolve(cwd ?? "", path) : cwd && !isAbsolute(path) ? `${cwd}/${path}` : path;
  return {
    standardStreamAt: (path) => descriptorAt(destinationOf(locate(path))),
    isFolder: (path) => fs.statSync(locate(path), exact).isDirectory(),
    toRead(path) {
      const device = windowsDeviceOf(path);
      return device ? toRead(device) : toRead(locate(path), readableStatsOf(locate(path)));
    },
    toWrite(path) {
      const device = windowsDeviceOf(path);
      return device ? toDevice(device) : toWrite(locate(path), path);
    },
  };
}

/** The open descriptor that a path names. Its file may be open for appending, so it is never replaced. */
function descriptorAt(path: string): number | undefined {
  const named = ["/dev/stdin", "/dev/stdout", "/dev/stderr"].indexOf(path);
  const digits = new RegExp(`^(?:/dev|/proc/(?:self|${process.pid}))/fd/(\\d+)$`).exec(path)?.[1];
  return named >= 0 ? named : digits === undefined ? undefined : Number(digits);
}

/** Resolves a path's symbolic links, even if the target does not exist yet. */
function destinationOf(start: string): string {
  let path = start;
  for (let count = 0; count < mostLinks && descriptorAt(path) === undefined; count++) {
    try {
      path = join(fs.realpathSync.native(dirname(path)), basename(path));
      if (descriptorAt(path) !== undefined) break;
      const next = fs.readlinkSync(path);
      path = isAbsolute(next) ? next : `${dirname(path)}/${next}`;
    } catch {
      break;
    }
  }
  return path;
}

function folderError(): Error {
  return Object.assign(new Error(), { code: "EISDIR" });
}

/**
 * A thread blocked on a pipe keeps the process alive even after `process.exit`. A socket polls, and needs no thread.
 */
function isPolled(stats: fs.BigIntStats | undefined): boolean {
  return stats?.isFIFO() === true && process.platform === "linux" && !isBunOrDeno();
}

function socketOn(fd: number, readable: boolean): Readable & Writable {
  return new (process.getBuiltinModule("node:net").Socket)({ fd, readable, writable: !readable });
}

function readableStatsOf(path: string): fs.BigIntStats {
  const stats = fs.statSync(path, exact);
  if (stats.isDirectory()) throw folderError();
  // Each file opens on its first read, so a list may name more files than a process can have open.
  fs.accessSync(path, fs.constants.R_OK);
  return stats;
}

/** A device of Windows has no `stats`. */
function toRead(path: string, stats?: fs.BigIntStats): FileToRead {
  let stream: Readable | undefined;
  const blob = async () => ({ blob: await fs.openAsBlob(path), lastModified: Number(stats?.mtimeMs) });
  const release = async (): Promise<void> => {
    if (stream?.closed === false) await new Promise((closed) => stream?.once("close", closed).destroy());
  };
  return {
    async *chunks() {
      stream?.destroy();
      stream = isPolled(stats)
        ? socketOn(fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK), true)
        : fs.createReadStream(path);
      yield* stream;
    },
    isSpent: () => stream !== undefined && !stats?.isFile(),
    // Files in /proc report a size of 0.
    ...(stats?.isFile() && stats.size > 0 && "openAsBlob" in fs && { blob }),
    ...(stats?.isFile() && isWindows && { release }),
    close: () => void stream?.destroy(),
  };
}

function toWrite(path: string, word: string): FileToWrite {
  const stats = fs.statSync(path, { ...exact, throwIfNoEntry: false });
  if (stats?.isDirectory() || endsLikeFolder(word)) throw folderError();
  const target = destinationOf(path);
  const isDescriptor = descriptorAt(target) !== undefined;
  if (stats || isDescriptor) fs.accessSync(path, fs.constants.W_OK);
  if (stats && (isDescriptor || !stats.isFile())) return toDevice(path, stats);
  try {
    return new Replacer(target, stats, word);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new FileProblem("missing", "its folder does not exist");
    if (code !== "EACCES") throw error;
    throw new FileProblem("unusable", "no file can be made in its folder: permission denied");
  }
}

/** Writes to a pipe, a device or an open descriptor, with no temporary file. */
function toDevice(path: string, stats?: fs.BigIntStats): FileToWrite {
  let opened: Promise<Writable> | undefined;
  const open = async (): Promise<Writable> => {
    const fd = await new Promise<number>((done, reject) =>
      fs.open(path, fs.constants.O_WRONLY | (stats?.isFile() ? fs.constants.O_APPEND : 0), (error, number) =>
        error ? reject(error) : done(number),
      ),
    );
    return (isPolled(stats) ? socketOn(fd, false) : fs.createWriteStream(path, { fd })).on("error", () => {});
  };
  return {
    async write(bytes) {
      opened ??= open();
      const stream = await opened;
      await new Promise<void>((done, reject) => stream.write(bytes, (error) => (error ? reject(error) : done())));
    },
    // Open a named pipe even if nothing was written, since its reader waits for the end of input.
    async flush() {
      opened ??= open();
      await opened;
    },
    close: () => void opened?.then((stream) => stream.destroy()).catch(() => {}),
  };
}
