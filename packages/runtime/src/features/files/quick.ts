// The general conversion tracks an origin for each value, and is several times slower than `JSON.parse`. A line that
// already fits its schema skips it: only dates and similar values are revived, in place.
import type { Json } from "@sigline/spec";
import { checkOf } from "@sigline/spec/checks";
import { isOpen, itemType, presentShapes, propertyType, usesKey, type ValueType } from "@sigline/spec/model";
import { failed, type Target } from "../../core/conversion.js";
import { rawOfJson } from "../../core/raw.js";
import { convert } from "../../pipeline/convert/convert.js";

/** Marks a value that needs the general conversion. */
export const unsure: unique symbol = Symbol("unsure");

type Revive = (json: Json) => unknown;

const asPrinted = /^\d{4}-\d\d-(\d\d)T(?:[01]\d|2[0-3]):\d\d:\d\d\.\d{3}Z$/;

/** Returns a function that revives JSON in place for the handler, or gives `unsure`. */
export function quickReader(target: Target): Revive {
  const { source, root } = target.type;
  // Only the general conversion checks the members of a recursive union.
  if (usesKey(root, "$ref")) return () => unsure;
  const fits = target.validatorFor(checkOf(source, root));
  const revive = reviverOf(target.type, target);
  return (json) => (fits(json) ? (revive ? revive(json) : json) : unsure);
}

/** Undefined if valid JSON needs no reviving. */
function reviverOf(type: ValueType, target: Target): Revive | undefined {
  if (!usesKey(type.source, "x-revive", "x-members", "default")) return undefined;
  const general: Revive = (json) => {
    const conversion = convert([rawOfJson(json, { kind: "input" })], { ...target, type });
    return failed(conversion) ? unsure : conversion.value;
  };
  const [only, other] = presentShapes(type);
  if (!only || other) return general;
  if (only.kind === "date") return (json) => printedDate(json) ?? general(json);
  if (only.schema["x-revive"]) return general;
  if (only.kind === "list" && only.schema["x-rest"] === undefined) {
    const revive = reviverOf(itemType(only), target);
    return (json) => {
      const items = revive && Array.isArray(json) ? json.map(revive) : json;
      return Array.isArray(items) && items.includes(unsure) ? unsure : items;
    };
  }
  const properties = Object.entries(only.schema.properties ?? {});
  const isSimple = properties.every(([key, one]) => one && one.default === undefined && !(key in Object.prototype));
  if (only.kind !== "object" || isOpen(only) || !isSimple) return general;
  const revivers = properties.flatMap(([key]) => {
    const revive = reviverOf(propertyType(only, key) as ValueType, target);
    return revive ? [{ key, revive }] : [];
  });
  return (json) => {
    const object = json as Record<string, unknown> | null;
    if (!object) return object;
    for (const { key, revive } of revivers) {
      if (object[key] === undefined) continue;
      object[key] = revive(object[key] as Json);
      if (object[key] === unsure) return unsure;
    }
    return object;
  };
}

/** Parses a date in JSON's format. Checks the day, since JavaScript turns 30 February into March. */
function printedDate(json: Json): Date | undefined {
  const day = typeof json === "string" ? asPrinted.exec(json)?.[1] : undefined;
  const date = day === undefined ? undefined : new Date(json as string);
  return date?.getUTCDate() === Number(day) ? date : undefined;
}
