import { isJsonObject } from "@sigline/spec/model";
import type { CallScope } from "../../pipeline/call/scope.js";

/** Hands these parameters' files to a function. If an earlier call of `next` used them, the streams are recreated. */
export async function takeFiles(scope: CallScope, parameters: string[]): Promise<void> {
  const { call, made, values, checkedObjects, cleanUps } = scope;
  // Files that a hook has taken stay the same for everything inside that hook.
  const fresh = parameters.filter((name) => !made.has(name));
  for (const name of fresh) made.set(name, true);
  const taken = await call.files?.handOver(fresh);
  if (!taken) return;
  cleanUps.add((failure) => failure && taken.fail(failure));
  const { renewed } = taken;
  if (renewed.size === 0) return;
  for (const name of fresh) if (values.has(name)) values.set(name, swapped(values.get(name), renewed));
  for (const [object, value] of checkedObjects) checkedObjects.set(object, swapped(value, renewed));
}

/** A copy of `value` with the old streams replaced by the new, or `value` itself if it has no streams. */
function swapped(value: unknown, renewed: Map<unknown, unknown>, seen = new Set<unknown>()): unknown {
  if (renewed.has(value)) return renewed.get(value);
  const isList = Array.isArray(value) || value instanceof Set;
  const isPlain = isJsonObject(value) && Object.getPrototypeOf(value) === Object.prototype;
  if (!(isList || isPlain) || seen.has(value)) return value;
  seen.add(value);
  const old = isList ? [...value] : Object.values(value as object);
  const items = old.map((item) => swapped(item, renewed, seen));
  if (items.every((item, at) => Object.is(item, old[at]))) return value;
  if (isList) return value instanceof Set ? new Set(items) : items;
  return Object.fromEntries(Object.keys(value as object).map((key, at) => [key, items[at]]));
}
