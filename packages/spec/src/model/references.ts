import type { Schema } from "../format/json-schema.js";
import { fromPointer, isJsonObject, own } from "./json.js";

const holdsOne = ["additionalItems", "additionalProperties", "propertyNames", "contains", "not", "if", "then", "else"];
const holdsOneOrList = ["items", "anyOf", "oneOf", "allOf", ...holdsOne];
const holdsNamed = ["properties", "patternProperties", "definitions", "$defs", "dependencies"];

/** A copy of `schema` with `change` applied to each schema directly inside it. */
export function mapSubschemas(schema: Schema, change: (child: Schema, path: (string | number)[]) => Schema): Schema {
  const visit = (value: unknown, ...path: (string | number)[]): unknown =>
    isJsonObject(value) ? change(value, path) : value;
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (holdsNamed.includes(keyword) && isJsonObject(value))
      return [keyword, Object.fromEntries(Object.entries(value).map(([key, one]) => [key, visit(one, keyword, key)]))];
    if (!holdsOneOrList.includes(keyword)) return [keyword, value];
    return [keyword, Array.isArray(value) ? value.map((one, at) => visit(one, keyword, at)) : visit(value, keyword)];
  });
  return Object.fromEntries(entries);
}

/** The schema that `reference` points at inside `root`. */
export function resolveReference(reference: string, root: Schema): Schema | undefined {
  if (reference !== "#" && !reference.startsWith("#/")) return undefined;
  try {
    let target: unknown = root;
    for (const key of fromPointer(decodeURIComponent(reference))) target = own(target as Schema, key);
    return isJsonObject(target) ? target : undefined;
  } catch {
    return undefined;
  }
}

/** A copy of `schema` whose references stay right once its root stands at `pointer` of another schema. */
export function moveReferences(schema: Schema, pointer: string): Schema {
  const moved = mapSubschemas(schema, (child) => moveReferences(child, pointer));
  if (typeof moved.$ref === "string") moved.$ref = `#${pointer}${moved.$ref.slice(1)}`;
  return moved;
}
