/**
 * @module
 * @formats
 */

/** @defaultCommand */
export function status() {
  throw Object.assign(new Error("Not logged in."), { hint: "Run: tix login" });
}

// The bug and the secret share a line.
export const leak = (/** @secret */ token = "hunter2-hunter2") => JSON.parse("{}").owner[token];
