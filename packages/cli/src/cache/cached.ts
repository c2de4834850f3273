import { stampOf, statOf } from "../files/stamp.js";
import { toolFile } from "../installation.js";
import { areUnchanged, Inputs, type StampedFile } from "./inputs.js";
import { type CacheSlot, readSlot, slotFor, writeSlot } from "./store.js";

interface CacheEntry<T> {
  inputs: StampedFile[];
  value: T;
}

/** What `make` gave last time, if sigline and every input that it noted are unchanged. The value must be JSON. */
export async function cached<T>(name: string, make: (inputs: Inputs) => Promise<T>): Promise<T> {
  const [slot, inputs] = [slotOf(name), new Inputs()];
  return (validEntry<T>(slot) ?? keep(slot, inputs, await make(inputs))).value;
}

/** `cached`, for callers that cannot wait. */
export function cachedAtOnce<T>(name: string, make: (inputs: Inputs) => T): T {
  const [slot, inputs] = [slotOf(name), new Inputs()];
  return (validEntry<T>(slot) ?? keep(slot, inputs, make(inputs))).value;
}

let edition: string | undefined;

function slotOf(name: string): CacheSlot | undefined {
  edition ??= stampOf(statOf(toolFile));
  return slotFor(`${name} by ${toolFile}`, edition);
}

function validEntry<T>(slot: CacheSlot | undefined): CacheEntry<T> | undefined {
  const bytes = slot && readSlot(slot);
  const entry =
    bytes && (JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()) as CacheEntry<T>);
  return entry && areUnchanged(entry.inputs) ? entry : undefined;
}

function keep<T>(slot: CacheSlot | undefined, inputs: Inputs, value: T): CacheEntry<T> {
  const entry = { inputs: inputs.list(), value };
  if (slot && inputs.isComplete) writeSlot(slot, () => Buffer.from(JSON.stringify(entry)));
  return entry;
}
