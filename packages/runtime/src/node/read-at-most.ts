import { exact } from "./stats.js";

/** Reads the start of a file, pipe or device, which may be endless. Throws like `readFileSync`. */
export function readAtMost(path: string, mostBytes: number): Uint8Array {
  // Importing `node:fs` would load its streams and promises too.
  const fs = process.getBuiltinModule("node:fs");
  let descriptor = 0;
  try {
    descriptor = fs.openSync(path, "r");
  } catch (error) {
    // Opening /dev/stdin fails when it is a socket, as it is under Node's own `spawn`.
    if (path !== "/dev/stdin") throw error;
  }
  try {
    const stats = fs.fstatSync(descriptor, exact);
    // A pipe or a device does not tell its size. Memory that is never written to costs nothing.
    const bytes = Buffer.alloc(stats.isFile() ? Math.min(Number(stats.size), mostBytes) : mostBytes);
    let [length, count] = [0, 1];
    while (count > 0 && length < bytes.length) {
      count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}
