import type { Json, JsonType, Revival, Schema } from "../format/json-schema.js";
import { limits } from "../format/limits.js";
import { own } from "./json.js";
import { memoize } from "./memoize.js";
import { asSchema, noValue, resolveReference, withDraft07Tuple } from "./references.js";
import { type TemporalShapeKind, temporalKindOf } from "./temporal.js";

/** A schema as the command line sees it: references followed, and unions flattened. */
export interface ValueType {
  /** The schema as it is written. */
  source: Schema;
  /** With `$ref` and `allOf` merged in. */
  schema: Schema;
  /** The schema that references resolve against. */
  root: Schema;
  /** The members of the union, in declared order. A plain type has one. */
  shapes: Shape[];
}

export type ShapeKind =
  | "choice"
  | "null"
  | "number"
  | "bigint"
  | "boolean"
  | "date"
  | TemporalShapeKind
  | "list"
  | "tuple"
  | "object"
  | "url"
  | "regexp"
  | "bytes"
  | "string"
  | "any";

/** One member of a union. */
export interface Shape {
  kind: ShapeKind;
  schema: Schema;
  root: Schema;
}

const revivedKinds: Partial<Record<Revival, ShapeKind>> = {
  bigint: "bigint",
  Date: "date",
  URL: "url",
  RegExp: "regexp",
  Uint8Array: "bytes",
  Buffer: "bytes",
  ArrayBuffer: "bytes",
};

const typesIn = /* @__PURE__ */ memoize((root: Schema) => memoize((source: Schema) => readType(source, root)));
// Most schemas have no subschemas, and a cache table for each would cost more than reading the type.
const rootType = /* @__PURE__ */ memoize((root: Schema) => readType(root, root));

export function valueType(source: Schema | boolean, root: Schema = asSchema(source)): ValueType {
  const schema = asSchema(source);
  return schema === root ? rootType(root) : typesIn(root)(schema);
}

/**
 * A quick test for a schema with no subschemas. Most have none, so code that visits every parameter can skip
 * `valueType`.
 */
export function isScalarSchema({ type, $ref, allOf, anyOf, oneOf }: Schema = {}): boolean {
  return typeof type === "string" && type !== "array" && type !== "object" && !($ref ?? allOf ?? anyOf ?? oneOf);
}

function readType(source: Schema, root: Schema): ValueType {
  const schema = flatten(source, root, 0);
  return { source, schema, root, shapes: shapesOf(schema, root, []) };
}

function flatten(schema: Schema | boolean, root: Schema, depth: number): Schema {
  if (typeof schema === "boolean") return asSchema(schema);
  if (schema.$ref || schema.allOf) return mergeParts(schema, root, depth);
  return withDraft07Tuple(schema);
}

function mergeParts(schema: Schema, root: Schema, depth: number): Schema {
  const { $ref, allOf = [], ...rest } = withDraft07Tuple(schema);
  if (depth > limits.depth) return rest;
  const parts = $ref ? [resolveReference($ref, root) ?? {}, ...allOf] : allOf;
  return [...parts.map((part) => flatten(part, root, depth + 1)), rest].reduce(merge);
}

/** Merges two schemas for one value, well enough for reading words. ajv still checks the value against both. */
function merge(base: Schema, over: Schema): Schema {
  const merged = { ...base, ...over };
  const { properties, required, items, type } = base;
  if (properties && over.properties) {
    const both = Object.entries(over.properties).map(([key, one]) => [key, typed(own(properties, key), one)]);
    merged.properties = { ...properties, ...Object.fromEntries(both) };
  }
  if (required && over.required) merged.required = [...new Set([...required, ...over.required])];
  if (items && over.items && !Array.isArray(over.items)) merged.items = typed(items, over.items);
  if (type && (Array.isArray(over.type) || (type === "integer" && over.type === "number"))) {
    const common = [type].flat().filter((one) => one === "integer" || over.type?.includes(one));
    if (common.length > 0) merged.type = common.length > 1 ? common : common[0];
  }
  return merged;
}

/** Picks between two schemas for one property or item: the later, unless it only adds limits to the earlier type. */
function typed<T>(base: T | undefined, over: Schema): T | Schema {
  const namesType = ["type", "enum", "const", "$ref", "anyOf", "oneOf", "allOf"].some((key) => over[key] !== undefined);
  return base === undefined || namesType || !over ? over : base;
}

function shapesOf(schema: Schema, root: Schema, open: Schema[][]): Shape[] {
  if (schema.not === noValue.not) return [];
  const members = schema.anyOf ?? schema.oneOf;
  if (members) {
    // A recursive union adds no members the second time.
    if (open.includes(members)) return [];
    const { anyOf: _any, oneOf: _one, default: _default, description: _description, ...shared } = schema;
    return members.flatMap((member) => shapesOf(merge(shared, flatten(member, root, 0)), root, [...open, members]));
  }
  if (schema.enum || schema.const !== undefined) return [{ kind: "choice", schema, root }];
  if (!Array.isArray(schema.type)) return [{ kind: kindOf(schema, schema.type ?? impliedType(schema)), schema, root }];
  return schema.type.map((type) => ({ kind: kindOf(schema, type), schema: { ...schema, type }, root }));
}

const implyingKeywords: [JsonType, string][] = [
  ["object", "properties patternProperties additionalProperties propertyNames required minProperties maxProperties"],
  ["array", "items contains minItems maxItems uniqueItems"],
  ["number", "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"],
  ["string", "pattern format minLength maxLength"],
];

/** A schema without `type` gets the type that its keywords imply. Read as text, a word would bypass those keywords. */
function impliedType(schema: Schema): JsonType | undefined {
  return implyingKeywords.find(([, keywords]) => keywords.split(" ").some((key) => schema[key] !== undefined))?.[0];
}

function kindOf(schema: Schema, type: JsonType | undefined): ShapeKind {
  const revival = schema["x-revive"];
  if (type === "string") return (revival && (revivedKinds[revival] ?? temporalKindOf(revival))) || "string";
  if (type === "array") return Array.isArray(schema.items) ? "tuple" : "list";
  return type === "integer" ? "number" : (type ?? "any");
}

/** The values that a `choice` shape allows, in declared order. */
export function choicesOf({ schema }: Shape): Json[] {
  return schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
}
