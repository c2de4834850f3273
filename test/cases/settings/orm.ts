/**
 * @module
 * @builtin version -v
 * @builtin json off
 * @builtin completion off
 * @usageStatus 64
 */
import { UsageError } from "sigline";

export const migrate = (verbose = false) => `verbose ${verbose}`;

/** @confirm */
export const drop = () => "dropped";

export function revert() {
  throw new UsageError("Nothing to revert.");
}

export async function forget() {
  void Promise.reject(new UsageError("Nobody awaits this."));
  await new Promise((resolve) => setTimeout(resolve, 50));
}

/** Throws after the command has returned. */
export function linger() {
  setTimeout(() => {
    throw new UsageError("This comes from a timer.");
  }, 200);
}
