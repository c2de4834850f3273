import type { Schema } from "../format/json-schema.js";
import { fromPointer, isJsonObject, own } from "./json.js";

const holdsOne = ["additionalItems", "additionalProperties", "propertyNames", "contains", "not", "if", "then", "else"];
const holdsOneOrList = ["items", "prefixItems", "anyOf", "oneOf", "allOf", ...holdsOne];
const holdsNamed = ["properties", "patternProperties", "definitions", "$defs", "dependencies"];

export const anyValue: Schema = {};
export const noValue: Schema = { not: {} };

/** Inside a schema, `true` and `false` are schemas too. */
export function asSchema(schema: Schema | boolean): Schema {
  if (typeof schema !== "boolean") return schema;
  return schema ? anyValue : noValue;
}

/** Rewrites a 2020-12 tuple as a draft-07 tuple, at the top of `schema` only. */
export function withDraft07Tuple(schema: Schema): Schema {
  if (!schema.prefixItems) return schema;
  const { prefixItems, items, additionalItems: _ignored, ...rest } = schema;
  return { ...rest, items: prefixItems, ...(items !== undefined && { additionalItems: items as Schema | boolean }) };
}

/** A copy of `schema` with all tuples in draft-07 form, and references adjusted to match such a copy of `root`. */
export function asDraft07(schema: Schema, root: Schema = schema): Schema {
  const copy = withDraft07Tuple(mapSubschemas(schema, (child) => asDraft07(child, root)));
  if (typeof copy.$ref !== "string" || !/\/(prefixItems|items)(\/|$)/.test(copy.$ref)) return copy;
  const steps = copy.$ref.split("/");
  const renamed = steps.map((step, index) => {
    if (!Array.isArray(resolveReference(steps.slice(0, index).join("/"), root)?.prefixItems)) return step;
    return step === "prefixItems" ? "items" : step === "items" ? "additionalItems" : step;
  });
  return { ...copy, $ref: renamed.join("/") };
}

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

/** The schemas directly inside `schema`, each with the keys that lead to it. */
export function subschemasOf(schema: Schema): [child: Schema, path: (string | number)[]][] {
  const found: [Schema, (string | number)[]][] = [];
  mapSubschemas(schema, (child, path) => {
    found.push([child, path]);
    return child;
  });
  return found;
}

/** The schemas that `schema` applies, to its value or to a part of it, each with the keyword that does so. */
export function appliedSchemas(schema: Schema, root: Schema): [applied: Schema, keyword: string][] {
  const target = schema.$ref === undefined ? undefined : resolveReference(schema.$ref, root);
  const applied = subschemasOf(schema).map(([child, [keyword]]): [Schema, string] => [child, keyword as string]);
  if (target) applied.push([target, "$ref"]);
  return applied.filter(([, keyword]) => keyword !== "definitions" && keyword !== "$defs");
}

/** The schema that `reference` points at inside `root`. */
export function resolveReference(reference: string, root: Schema): Schema | undefined {
  if (reference !== "#" && !reference.startsWith("#/")) return undefined;
  try {
    let target: unknown = root;
    for (const key of fromPointer(decodeURIComponent(reference))) target = own(target as Schema, key);
    return isJsonObject(target) || typeof target === "boolean" ? asSchema(target) : undefined;
  } catch {
    return undefined;
  }
}

/** A copy of `schema` whose references stay valid when its root is placed at `pointer` in another schema. */
export function moveReferences(schema: Schema, pointer: string): Schema {
  const moved = mapSubschemas(schema, (child) => moveReferences(child, pointer));
  if (typeof moved.$ref === "string") moved.$ref = `#${pointer}${moved.$ref.slice(1)}`;
  return moved;
}
