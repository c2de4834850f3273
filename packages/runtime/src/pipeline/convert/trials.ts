import type { Conversion, Target, Trials } from "../../core/conversion.js";
import type { Raw } from "../../core/raw.js";

/**
 * Caches a conversion by value and type. Every member of a union converts the same nested values, which would take
 * exponential time in a recursive type.
 */
export function onlyOnce(layers: Raw[], target: Target, convert: (target: Target) => Conversion): Conversion {
  const { type, place, exact, trials } = target;
  if (!trials) return convert({ ...target, trials: { ids: new Map(), results: new Map() } });
  const parts = layers.map((raw) => keyOf(raw, trials));
  const key = JSON.stringify([idOf(type, trials), idOf(place.field, trials), place.rest, exact, parts]);
  const result = trials.results.get(key) ?? convert(target);
  trials.results.set(key, result);
  return result;
}

/** Each union member splits a word into new objects, so scalars are keyed by content rather than identity. */
function keyOf(raw: Raw, trials: Trials): unknown {
  if (raw.kind === "uses") return { uses: raw.uses.map((use) => keyOf(use, trials)) };
  return raw.kind === "scalar" ? { ...raw, origin: idOf(raw.origin, trials) } : idOf(raw, trials);
}

function idOf(object: object, { ids }: Trials): number {
  if (!ids.has(object)) ids.set(object, ids.size);
  return ids.get(object) as number;
}
