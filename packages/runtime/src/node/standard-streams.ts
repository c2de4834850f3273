import type { Readable } from "node:stream";
import type { StandardInput } from "../core/files.js";
import { printThroughStreams } from "./console.js";
import { isBunOrDeno } from "./pipes.js";
import { StandardStream } from "./standard-stream.js";

export interface StandardStreams {
  stdout: StandardStream;
  stderr: StandardStream;
}

/** Creating `process.stdin` loads Node's streams, so that is deferred until a command reads it. */
export const standardInput: StandardInput & { fd: 0 } = {
  fd: 0,
  get isTTY() {
    return process.getBuiltinModule("node:tty").isatty(0);
  },
  [Symbol.asyncIterator]: () => inputStream()[Symbol.asyncIterator](),
  destroy: () => inputStream().destroy(),
};

let input: Readable | undefined;

/** Bun's `process.stdin` loses a pipe's end of input if that arrives while the reader is awaiting something else. */
function inputStream(): Readable {
  if (!process.versions.bun || standardInput.isTTY) return process.stdin;
  input ??= process.getBuiltinModule("node:fs").createReadStream("", { fd: 0, autoClose: false });
  return input;
}

let streams: StandardStreams | undefined;

/** The stdout and stderr shared by every run in this process. `isEntry` means that no user code has run yet. */
export function standardStreams(isEntry: boolean): StandardStreams {
  if (streams) return streams;
  const isNode = !isBunOrDeno();
  // A Windows console needs the stream to show UTF-8.
  const isUntouched = isEntry && isNode && process.platform !== "win32" && !mayPreload() && isMainThread();
  streams = { stdout: new StandardStream("stdout", isUntouched), stderr: new StandardStream("stderr", isUntouched) };
  if (!isNode) printThroughStreams();
  return streams;
}

function mayPreload(): boolean {
  return process.execArgv.length > 0 || !!process.env.NODE_OPTIONS;
}

/**
 * A worker has no descriptors of its own. `chdir` detects a worker, since importing `node:worker_threads` would load
 * Node's streams.
 */
function isMainThread(): boolean {
  try {
    process.chdir(".");
    return true;
  } catch {
    return false;
  }
}
