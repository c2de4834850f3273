import type { Schema } from "../format/json-schema.js";
import { memoize } from "../model/memoize.js";
import { appliedSchemas, asDraft07, mapSubschemas, moveReferences, subschemasOf } from "../model/references.js";
import { someProperty, usesKey } from "../model/search.js";
import { areDisjoint, isLeaf, itemType, propertyType } from "../model/structure.js";
import { type Shape, type ValueType, valueType } from "../model/value-type.js";
import type { Violation } from "../wording/expectation.js";

export type { Violation };

/** What ajv compiles a schema to. */
export interface Validator {
  (value: unknown): boolean;
  errors?: Violation[] | null;
}

const annotations =
  /^(x-.*|default|description|title|examples|deprecated|discriminator|contentSchema|\$comment|\$schema|\$?id)$/;

function withoutAnnotations(schema: Schema): Schema {
  const bare = mapSubschemas(schema, withoutAnnotations);
  // A revived value is validated by its JavaScript class, which accepts more than the format does.
  if (schema["x-revive"]) bare.format = undefined;
  for (const keyword of Object.keys(bare)) if (annotations.test(keyword)) bare[keyword] = undefined;
  return bare;
}

const entered = /^(items|prefixItems|additionalItems|properties|additionalProperties|anyOf|definitions|\$defs)$/;

const isRecursiveUnion = /* @__PURE__ */ memoize(({ source, root, shapes }: ValueType): boolean => {
  const reached = new Set(shapes.length > 1 ? (source.anyOf ?? source.oneOf) : []);
  for (const schema of reached) for (const [next] of appliedSchemas(schema, root)) reached.add(next);
  return reached.has(source);
});

// ajv tries every member of a union, which takes exponential time for a recursive union.
function withoutRecursiveUnions(schema: Schema, root: Schema): Schema {
  const rest = mapSubschemas(schema, (child, [keyword]) =>
    entered.test(keyword as string) ? withoutRecursiveUnions(child, root) : child,
  );
  const type = (schema.anyOf ?? schema.oneOf) && valueType(schema, root);
  if (!type || !isRecursiveUnion(type) || judgesByReference(root)) return rest;
  // Keep the members, since a reference may point into them. Adding a member that accepts anything makes ajv skip them
  // all.
  if (rest.anyOf) return { ...rest, anyOf: [...rest.anyOf, {}] };
  const pointsIntoOneOf = (key: string, value: unknown): boolean =>
    key === "$ref" && typeof value === "string" && value.includes("/oneOf/");
  const isLikeAnyOf = areDisjoint(type.shapes) && !someProperty(root, pointsIntoOneOf);
  return isLikeAnyOf ? { ...rest, oneOf: undefined, anyOf: [...(rest.oneOf ?? []), {}] } : rest;
}

const judging = ["not", "if", "then", "else", "contains", "dependencies"];

/** Conversion does not follow these keywords, so the schemas that they refer to must keep all their checks. */
const judgesByReference: (schema: Schema) => boolean = /* @__PURE__ */ memoize((schema) =>
  subschemasOf(schema).some(([child, [keyword]]) =>
    judging.includes(keyword as string) ? usesKey(child, "$ref") : judgesByReference(child),
  ),
);

/** A schema as self-contained JSON text, with only what decides validity. Equal texts share a validator. */
export function wholeCheckOf(schema: Schema, root: Schema, prepare = withoutAnnotations): string {
  const bare = asDraft07(prepare(schema), root);
  if (schema !== root && usesKey(bare, "$ref")) return checkWithRoot(bare, root, prepare);
  return JSON.stringify(bare);
}

function checkWithRoot(bare: Schema, root: Schema, prepare: (schema: Schema) => Schema): string {
  const move = (one: Schema): Schema => moveReferences(one, "/definitions/root");
  return JSON.stringify({ ...move(bare), definitions: { root: move(asDraft07(prepare(root), root)) } });
}

/** The check for a converted value. It skips recursive unions: conversion has checked the member that it chose. */
export function checkOf(schema: Schema, root: Schema): string {
  return wholeCheckOf(schema, root, (one) => withoutAnnotations(withoutRecursiveUnions(one, root)));
}

/** Every check that a run may need for a value of this type: the type's own, and one for each member of a union in it. */
export function checksOf(type: ValueType): Set<string> {
  const checks = new Set([checkOf(type.source, type.root)]);
  const seen = new Set([type]);
  for (const { shapes } of seen)
    for (const shape of shapes) {
      if (shapes.length > 1) checks.add(checkOf(shape.schema, shape.root));
      for (const inner of innerTypes(shape)) {
        seen.add(inner);
        if (shape.kind === "object" && isLeaf(inner)) checks.add(checkOf(inner.source, inner.root));
      }
      // Whether a word with a comma is one item or several depends on the item's pattern.
      const item = shape.kind === "list" ? itemType(shape) : undefined;
      if (item?.shapes.some(({ kind, schema }) => kind === "string" && (schema.pattern || schema.format)))
        checks.add(checkOf(item.source, item.root));
    }
  return checks;
}

/** The types of a list's items, a tuple's members or an object's values. */
export function innerTypes(shape: Shape): ValueType[] {
  const { items, properties = {}, patternProperties = {}, additionalProperties } = shape.schema;
  if (shape.kind === "list") return [itemType(shape)];
  if (shape.kind === "tuple") return [...(items as Schema[]), undefined].map((_, index) => itemType(shape, index));
  if (shape.kind !== "object") return [];
  const others = [...Object.values(patternProperties), additionalProperties].filter((one) => typeof one === "object");
  const declared = Object.keys(properties).flatMap((key) => propertyType(shape, key) ?? []);
  return [...declared, ...others.map((one) => valueType(one, shape.root))];
}
