import type { FileToRead, FileToWrite, StandardInput } from "../../core/files.js";
import type { Output } from "../../core/host.js";
import { write } from "../../pipeline/print/write.js";

const chunkBytes = 64 * 1024;

export function standardInputFile(input: StandardInput): FileToRead {
  let isBegun = false;
  return {
    async *chunks() {
      isBegun = true;
      for await (const chunk of input) {
        const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
        // A host may deliver all input at once, so split it: the line length limit is checked between chunks.
        for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.subarray(start, start + chunkBytes);
      }
    },
    isSpent: () => isBegun,
    close: () => void (isBegun && input.destroy?.()),
  };
}

/** Writes are not buffered, so that they stay in order with `console.log`. */
export function toOutput(output: Output): FileToWrite {
  let last: Promise<void> = Promise.resolve();
  let waitingBytes = 0;
  let failure: { error: unknown } | undefined;
  const flush = async (): Promise<void> => {
    await last;
    if (failure) throw failure.error;
  };
  return {
    write(bytes) {
      if (failure) throw failure.error;
      waitingBytes += bytes.length;
      // Copy the bytes, since the writer may reuse its buffer as soon as this returns.
      last = write(output, typeof Buffer === "function" ? Buffer.from(bytes) : bytes.slice()).then(
        () => {
          waitingBytes -= bytes.length;
        },
        (error) => {
          failure ??= { error };
        },
      );
      return waitingBytes < chunkBytes ? undefined : flush();
    },
    flush,
    close() {},
  };
}
