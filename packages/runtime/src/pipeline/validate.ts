import type { Schema } from "@sigline/spec";
import { checkOf } from "@sigline/spec/checks";
import { fromPointer, memoize } from "@sigline/spec/model";
import { type Converted, placeInside, type Target } from "../core/conversion.js";
import type { Fault } from "../core/fault.js";

const checksIn = /* @__PURE__ */ memoize((root: Schema) => memoize((schema: Schema) => checkOf(schema, root)));

/** Validates a converted value with ajv, and ties each violation to the flag and origin of the invalid part. */
export function faultsOf(converted: Converted, schema: Schema, target: Target): Fault[] {
  const validator = target.validatorFor(checksIn(target.type.root)(schema));
  if (validator(converted.json)) return [];

  const faults = new Map<string, Fault>();
  for (const violation of validator.errors ?? []) {
    const { keyword, instancePath, params } = violation;
    // ajv never sees a declared property of this name, and conversion has checked the keys already.
    if (keyword === "additionalProperties" && params.additionalProperty === "__proto__") continue;
    // `anyOf` and `if` violations only summarise the violations before them.
    if ((keyword === "anyOf" || keyword === "if") && faults.size > 0) continue;
    let [part, place] = [converted, target.place];
    for (const key of fromPointer(instancePath)) {
      const { inner } = part;
      const next = Array.isArray(inner) ? inner[Number(key)] : inner?.get(key);
      if (!next) break;
      [part, place] = [next, placeInside(place, Array.isArray(inner) ? Number(key) : key)];
    }
    // ajv reports `propertyNames` last, after violations that look as if they were about the object, so let it win.
    if (faults.has(instancePath) && keyword !== "propertyNames") continue;
    const { origin, json: value, type } = part;
    faults.set(instancePath, { code: "invalid-value", place, origin, value, type, violation });
  }
  return [...faults.values()];
}
