import type { Json } from "../format/json-schema.js";
import { readDate } from "../model/date.js";
import { isJsonObject } from "../model/json.js";
import { itemType, propertyType, shapesOfKind } from "../model/structure.js";
import type { ValueType } from "../model/value-type.js";

/** Whether a value has text that should be a date but is not. ajv leaves revived values to the runtime. */
export function holdsBadDate(value: Json, type: ValueType): boolean {
  if (shapesOfKind(type, "any").length > 0) return false;
  const inEvery = (verdicts: boolean[]): boolean => verdicts.length > 0 && verdicts.every(Boolean);
  if (Array.isArray(value))
    return inEvery(
      shapesOfKind(type, "list", "tuple").map((shape) =>
        value.some((item, index) => holdsBadDate(item, itemType(shape, index, value.length))),
      ),
    );
  if (isJsonObject(value))
    return inEvery(
      shapesOfKind(type, "object").map((shape) =>
        Object.entries(value).some(([key, inner]) => {
          const property = propertyType(shape, key);
          return property !== undefined && holdsBadDate(inner as Json, property);
        }),
      ),
    );
  if (typeof value !== "string") return false;
  const textual = type.shapes.filter(({ kind, schema }) => kind === "choice" || schema.type === "string");
  return inEvery(textual.map(({ kind }) => kind === "date")) && !(readDate(value) instanceof Date);
}
