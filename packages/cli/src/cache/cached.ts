import { stampOf, statOf } from "../files/stamp.js";
import { toolFile } from "../installation.js";
import { areUnchanged, Inputs, type StampedFile } from "./inputs.js";
import { type CacheSlot, readSlot, slotFor, writeSlot } from "./store.js";
import { tellWatcher } from "./watch-log.js";

export interface CacheEntry<T> {
  inputs: StampedFile[];
  value: T;
}

/**
 * Returns the cached result of `make`, if sigline and all recorded inputs are unchanged. The value must be JSON. If
 * only inputs have changed, `make` receives the stale entry.
 */
export async function cached<T>(name: string, make: (inputs: Inputs, stale?: CacheEntry<T>) => Promise<T>): Promise<T> {
  const [slot, inputs] = [slotOf(name), new Inputs()];
  const entry = entryIn<T>(slot);
  if (entry && isValid(entry)) return entry.value;
  try {
    return keep(slot, inputs, await make(inputs, entry));
  } finally {
    tellWatcher(inputs.list());
  }
}

/** The synchronous form of `cached`. */
export function cachedAtOnce<T>(name: string, make: (inputs: Inputs) => T): T {
  const [slot, inputs] = [slotOf(name), new Inputs()];
  const entry = entryIn<T>(slot);
  if (entry && isValid(entry)) return entry.value;
  try {
    return keep(slot, inputs, make(inputs));
  } finally {
    tellWatcher(inputs.list());
  }
}

let edition: string | undefined;

function slotOf(name: string): CacheSlot | undefined {
  edition ??= stampOf(statOf(toolFile));
  return slotFor(`${name} by ${toolFile}`, edition);
}

function entryIn<T>(slot: CacheSlot | undefined): CacheEntry<T> | undefined {
  const bytes = slot && readSlot(slot);
  return bytes && JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
}

function isValid({ inputs }: CacheEntry<unknown>): boolean {
  if (!areUnchanged(inputs)) return false;
  tellWatcher(inputs);
  return true;
}

function keep<T>(slot: CacheSlot | undefined, inputs: Inputs, value: T): T {
  if (slot && inputs.isComplete) writeSlot(slot, () => Buffer.from(JSON.stringify({ inputs: inputs.list(), value })));
  return value;
}
