// Node and Bun queue what a full pipe does not take, without limit, and drop that queue on `process.exit`. Waiting for
// the reader instead keeps the output whole.
import type { Writable } from "node:stream";

/** Node has no public API for blocking writes, so this uses the private `_handle`. */
interface WithHandle {
  _handle?: { setBlocking?(blocking: boolean): void };
}

const longestPauseMs = 20;

/** Sets whether a standard stream's writes block for a slow reader. Terminals, and pipes on Windows, always block. */
export function setBlocking(stream: NodeJS.WriteStream, blocking: boolean): void {
  if (!stream.isTTY && process.platform !== "win32") (stream as WithHandle)._handle?.setBlocking?.(blocking);
}

/** Writes a whole chunk before returning, even to a non-blocking pipe. */
export function writeWhole(descriptor: number, chunk: string | Uint8Array): void {
  let rest = writeSome(descriptor, typeof chunk === "string" ? Buffer.from(chunk) : chunk);
  for (let pauseMs = 0.1; rest.length > 0; ) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    const before = rest.length;
    rest = writeSome(descriptor, rest);
    pauseMs = rest.length < before ? 0.1 : Math.min(pauseMs * 2, longestPauseMs);
  }
}

interface WriterRules {
  mayBlock(): boolean;
  /** Whether a write that fails with this error counts as done. */
  forgives(error: unknown): boolean;
}

/** A writer that goes straight to a standard stream's descriptor, and emits `drain` and errors on that stream. */
export function writerFor(
  stream: NodeJS.WriteStream,
  descriptor: number,
  { mayBlock, forgives }: WriterRules,
): Writable {
  const send = (bytes: Uint8Array, done: (error?: Error) => void, pauseMs = 1): void => {
    try {
      if (mayBlock()) writeWhole(descriptor, bytes);
      else {
        const rest = writeSome(descriptor, bytes);
        const nextMs = rest.length < bytes.length ? 1 : Math.min(pauseMs * 2, longestPauseMs);
        if (rest.length > 0) return void setTimeout(send, nextMs, rest, done, nextMs);
      }
    } catch (error) {
      if (!forgives(error)) return void done(error as Error);
    }
    done();
  };
  return new (process.getBuiltinModule("node:stream").Writable)({ write: (bytes, _, done) => send(bytes, done) })
    .on("drain", () => stream.emit("drain"))
    .on("error", (error) => stream.emit("error", error));
}

/** Returns what a full pipe did not take. */
function writeSome(descriptor: number, bytes: Uint8Array): Uint8Array {
  try {
    return bytes.subarray(process.getBuiltinModule("node:fs").writeSync(descriptor, bytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return bytes;
    throw error;
  }
}

export function isBunOrDeno(): boolean {
  return !!(process.versions.bun ?? process.versions.deno);
}
