/** How long a pipe may stay silent before its first byte. */
const writerWaitMs = 1000;
/** How long the pipe's writer has to finish after that. */
const closeWaitMs = 5000;
const pollMs = 5;

/**
 * Reads a named pipe, and tells whether the writer closed it. Undefined if nothing is written in time. Polls, since a
 * blocking read cannot time out and `cli.parse` is synchronous.
 * Without `awaitsWriter`, it gives up at once if no program has the pipe open.
 */
export function readPipe(
  path: string,
  mostBytes: number,
  { awaitsWriter = true } = {},
): { bytes: Uint8Array; isClosed: boolean } | undefined {
  const fs = process.getBuiltinModule("node:fs");
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  // Memory that is never written to costs nothing.
  const bytes = Buffer.alloc(mostBytes);
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  let length = 0;
  /** 0 while the pipe has no writer, and undefined while its writer is silent. */
  const readMore = (): number | undefined => {
    try {
      return fs.readSync(descriptor, bytes, length, mostBytes - length, null);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") return undefined;
      throw error;
    }
  };
  try {
    for (let deadline = performance.now() + writerWaitMs; length < mostBytes; ) {
      const count = readMore();
      if (count) {
        if (length === 0) deadline = performance.now() + closeWaitMs;
        length += count;
      } else if (count === 0 && length > 0) break;
      else if (count === 0 && !awaitsWriter) return undefined;
      else if (performance.now() < deadline) Atomics.wait(sleeper, 0, 0, pollMs);
      else return length > 0 ? { bytes: bytes.subarray(0, length), isClosed: false } : undefined;
    }
    return { bytes: bytes.subarray(0, length), isClosed: true };
  } finally {
    fs.closeSync(descriptor);
  }
}
