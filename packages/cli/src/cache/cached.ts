import { stampOf, statOf } from "../files/stamp.js";
import { toolFile } from "../installation.js";
import { areUnchanged, type Input, Inputs } from "./inputs.js";
import { readSlot, slotFor, writeSlot } from "./store.js";

interface Entry<T> {
  inputs: Input[];
  value: T;
}

/** What `make` gave last time, if sigline and every input that it noted are unchanged. The value must be JSON. */
export async function cached<T>(name: string, make: (inputs: Inputs) => Promise<T>, edition = ""): Promise<T> {
  const slot = slotFor(`${name} by ${toolFile}`, `${stampOf(statOf(toolFile))} ${edition}`);
  const bytes = slot && readSlot(slot);
  const entry = bytes && (JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset).toString()) as Entry<T>);
  if (entry && areUnchanged(entry.inputs)) return entry.value;

  const inputs = new Inputs();
  const value = await make(inputs);
  if (slot && inputs.isComplete)
    writeSlot(slot, () => Buffer.from(JSON.stringify({ inputs: inputs.list(), value } satisfies Entry<T>)));
  return value;
}
