import type { Json, JsonType, Revival, Schema } from "../format/json-schema.js";
import { limits } from "../format/limits.js";
import { resolveReference } from "./references.js";

/** A schema as the command line sees it: references followed, and unions laid out flat. */
export interface ValueType {
  /** The schema as it is written. */
  source: Schema;
  /** With `$ref` and `allOf` merged in. */
  schema: Schema;
  /** Where references point. */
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

const known = new WeakMap<Schema, WeakMap<Schema, ValueType>>();

export function valueType(source: Schema, root: Schema = source): ValueType {
  let inRoot = known.get(root);
  if (!inRoot) {
    inRoot = new WeakMap();
    known.set(root, inRoot);
  }
  let type = inRoot.get(source);
  if (!type) {
    const schema = flatten(source, root, 0);
    type = { source, schema, root, shapes: shapesOf(schema, root, []) };
    inRoot.set(source, type);
  }
  return type;
}

function flatten(schema: Schema | boolean, root: Schema, depth: number): Schema {
  if (typeof schema === "boolean") return schema ? {} : { not: {} };
  if (!schema.$ref && !schema.allOf) return schema;
  const { $ref, allOf = [], ...rest } = schema;
  if (depth > limits.depth) return rest;
  const parts = $ref ? [resolveReference($ref, root) ?? {}, ...allOf] : allOf;
  return [...parts.map((part) => flatten(part, root, depth + 1)), rest].reduce(merge);
}

function merge(base: Schema, over: Schema): Schema {
  const merged = { ...base, ...over };
  if (base.properties && over.properties) merged.properties = { ...base.properties, ...over.properties };
  if (base.required && over.required) merged.required = [...new Set([...base.required, ...over.required])];
  return merged;
}

function shapesOf(schema: Schema, root: Schema, open: Schema[][]): Shape[] {
  const members = schema.anyOf ?? schema.oneOf;
  if (members) {
    // A union that holds itself adds no member the second time.
    if (open.includes(members)) return [];
    const { anyOf: _any, oneOf: _one, default: _default, description: _description, ...shared } = schema;
    return members.flatMap((member) => shapesOf(merge(shared, flatten(member, root, 0)), root, [...open, members]));
  }
  if (schema.enum || schema.const !== undefined) return [{ kind: "choice", schema, root }];
  if (!Array.isArray(schema.type)) return [{ kind: kindOf(schema, schema.type ?? impliedType(schema)), schema, root }];
  return schema.type.map((type) => ({ kind: kindOf(schema, type), schema: { ...schema, type }, root }));
}

function impliedType(schema: Schema): JsonType | undefined {
  if (schema.properties || schema.additionalProperties) return "object";
  if (schema.items) return "array";
  const bound = schema.minimum ?? schema.maximum ?? schema.exclusiveMinimum ?? schema.exclusiveMaximum;
  if (bound !== undefined) return "number";
  return (schema.pattern ?? schema.format ?? schema.minLength ?? schema.maxLength) === undefined ? undefined : "string";
}

function kindOf(schema: Schema, type: JsonType | undefined): ShapeKind {
  const revival = schema["x-revive"];
  if (type === "string") return (revival && revivedKinds[revival]) || "string";
  if (type === "array") return Array.isArray(schema.items) ? "tuple" : "list";
  return type === "integer" ? "number" : (type ?? "any");
}

/** The values that a `choice` shape allows, in declared order. */
export function choicesOf({ schema }: Shape): Json[] {
  return schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
}
