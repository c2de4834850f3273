import { setTimeout as sleep } from "node:timers/promises";
import { hasChanged, type StampedFile } from "./inputs.js";

// Polling works on every file system, and notices both a replacing rename and an import that does not exist yet.
const pollMs = 100;
/** An editor may empty or move a file before it writes the new text. */
const settleMs = 50;

/** Waits until one of the inputs has changed, and gives its path. It rejects when `signal` fires. */
export async function nextChange(inputs: () => StampedFile[], signal: AbortSignal | undefined): Promise<string> {
  for (;;) {
    await sleep(pollMs, undefined, { signal });
    const changed = inputs().find(hasChanged);
    if (changed) return sleep(settleMs, changed[0], { signal });
  }
}
