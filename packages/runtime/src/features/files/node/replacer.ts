import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FileToWrite, Replacement } from "../../../core/files.js";
import { isWindows, mayBeHeld, renameWhenFree } from "../../../node/windows-files.js";
import { FileProblem, notReplaced } from "../faults.js";

const bufferBytes = 256 * 1024;
/** How long writes may block timers and signals before they yield to the event loop. */
const longestTurnMs = 50;

/** The replacements whose command has not ended. */
const unfinished = new Set<Replacer>();

function onExit(status: number): void {
  for (const replacer of unfinished) replacer.abandon(status);
}

/**
 * Writes a regular file's new content to an unlinked file in the same folder. Nothing is left behind however the
 * process ends, so no signal handler is needed, which would keep Ctrl-C from stopping a busy function. Node cannot link
 * such a file again, so at the end the content is copied to a named file.
 */
export class Replacer implements FileToWrite, Replacement {
  readonly replacement: Replacement = this;
  readonly key: string;
  #unnamed: number | undefined;
  /** Where the next write goes. Windows cannot truncate a file that was opened for appending. */
  #size = 0;
  #buffer = Buffer.allocUnsafeSlow(bufferBytes);
  #buffered = 0;
  #turnStart = Date.now();
  /** A private folder beside the target. The file in it has the target's name. */
  #folder?: string;
  /** How many bytes `prepare` has copied, once it has run. */
  #copied?: number;

  constructor(
    private readonly target: string,
    private readonly old: fs.BigIntStats | undefined,
    private readonly word: string,
  ) {
    this.key = isWindows ? target.toUpperCase() : target;
    const path = `${this.#prefix()}${process.pid}-${Math.random().toString(36).slice(2)}`;
    this.#unnamed = fs.openSync(path, "wx+", 0o600);
    fs.unlinkSync(path);
    if (unfinished.add(this).size === 1) process.on("exit", onExit);
  }

  write(bytes: Uint8Array): Promise<void> | undefined {
    if (bytes.length <= bufferBytes - this.#buffered && this.#unnamed !== undefined) {
      this.#buffer.set(bytes, this.#buffered);
      this.#buffered += bytes.length;
      return undefined;
    }
    this.#writeOut(bytes);
    if (Date.now() - this.#turnStart < longestTurnMs) return undefined;
    this.#turnStart = Date.now();
    return new Promise((next) => setImmediate(next));
  }

  async flush(): Promise<void> {
    this.#writeOut(new Uint8Array());
  }

  lend(): string {
    this.#folder ??= fs.mkdtempSync(this.#prefix());
    return join(this.#folder, basename(this.target));
  }

  mark(): () => void {
    const size = this.#size + this.#buffered;
    return () => {
      this.#writeOut(new Uint8Array());
      fs.ftruncateSync(this.#unnamed as number, size);
      this.#size = size;
      if (this.#folder) fs.rmSync(this.lend(), { force: true });
    };
  }

  prepare(): void {
    this.#writeOut(new Uint8Array());
    if (this.#copied === this.#size) return;
    // Append, since an `exec` program may already have written to the lent path.
    const fd = fs.openSync(this.lend(), "a");
    try {
      this.#copied ??= 0;
      for (let count = 1; count > 0; this.#copied += count) {
        count = fs.readSync(this.#unnamed as number, this.#buffer, 0, bufferBytes, this.#copied);
        fs.writeFileSync(fd, this.#buffer.subarray(0, count));
      }
      if (this.old) keepAccess(fd, this.old);
      fs.fsyncSync(fd);
    } finally {
      fs.closeSync(fd);
    }
  }

  replace(): void {
    try {
      renameWhenFree(this.lend(), this.target);
    } catch (error) {
      if (mayBeHeld(error)) throw this.#keptAside();
      // A file that is a mount point, as in a container, cannot be renamed over and must be overwritten.
      if ((error as NodeJS.ErrnoException).code !== "EBUSY") throw error;
      fs.copyFileSync(this.lend(), this.target);
    }
  }

  close(): void {
    if (this.#unnamed !== undefined) fs.closeSync(this.#unnamed);
    if (this.#folder) fs.rmSync(this.#folder, { recursive: true, force: true });
    this.#unnamed = this.#folder = undefined;
    if (unfinished.delete(this) && unfinished.size === 0) process.off("exit", onExit);
  }

  /** Called as the process exits. With status 0, warn, since nothing else would show that the file is unchanged. */
  abandon(status: number): void {
    this.close();
    if (status === 0) process.stderr.write(notReplaced(this.word));
  }

  /** The command's work is done and may not be repeatable, so its output gets another name. */
  #keptAside(): FileProblem {
    const aside = `${this.target}.${Math.random().toString(36).slice(2, 8)}.new`;
    fs.copyFileSync(this.lend(), aside, fs.constants.COPYFILE_EXCL);
    const reason = `another program has it open, or it is protected. The output is in ${basename(aside)}, beside it`;
    return new FileProblem("unusable", reason);
  }

  #prefix(): string {
    return join(dirname(this.target), ".sigline-");
  }

  #writeOut(more: Uint8Array): void {
    if (this.#unnamed === undefined) throw Object.assign(new Error("the command has ended"), { code: "EBADF" });
    this.#append(this.#unnamed, this.#buffer.subarray(0, this.#buffered));
    this.#buffered = 0;
    this.#append(this.#unnamed, more);
  }

  #append(fd: number, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; )
      done += fs.writeSync(fd, bytes, done, bytes.length - done, this.#size + done);
    this.#size += bytes.length;
  }
}

function keepAccess(fd: number, { uid, gid, mode }: fs.BigIntStats): void {
  // Only root can change the owner, and a user can pick only their own groups. Some file systems have no modes.
  const changes = [
    () => fs.fchownSync(fd, -1, Number(gid)),
    () => fs.fchownSync(fd, Number(uid), -1),
    () => fs.fchmodSync(fd, Number(mode) & 0o7777),
  ];
  for (const change of changes) {
    try {
      change();
    } catch (error) {
      if (!/^(EPERM|ENOTSUP|ENOSYS|EINVAL)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
  }
}
