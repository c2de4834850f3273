import type { Json, Schema } from "../format/json-schema.js";
import { own } from "./json.js";
import { matcherOf } from "./pattern.js";
import { choicesOf, type Shape, type ShapeKind, type ValueType, valueType } from "./value-type.js";

function innerType(schema: Schema | boolean | undefined, { root }: Shape): ValueType {
  return valueType(schema ?? true, root);
}

/** The type of a list's items, or of a tuple's member at `index`. `length` locates the members after a rest element. */
export function itemType(shape: Shape, index = 0, length?: number): ValueType {
  const { items, additionalItems, "x-rest": rest } = shape.schema;
  if (Array.isArray(items)) return innerType(items[index] ?? additionalItems, shape);
  if (rest === undefined || length === undefined || !items?.anyOf) return innerType(items, shape);
  const fromEnd = items.anyOf.length - (length - index);
  return innerType(items.anyOf[index < rest ? index : Math.max(rest, fromEnd)] ?? items, shape);
}

export function tupleLength({ schema }: Shape): { min: number; max: number } {
  const { length } = schema.items as Schema[];
  const max = schema.maxItems ?? (schema.additionalItems ? Number.POSITIVE_INFINITY : length);
  return { min: schema.minItems ?? Math.min(length, max), max };
}

/** The type of an object's property, or undefined if it allows no such key. */
export function propertyType(shape: Shape, key: string): ValueType | undefined {
  const { properties, patternProperties = {}, additionalProperties } = shape.schema;
  const schema =
    own(properties, key) ??
    Object.entries(patternProperties).find(([keys]) => matcherOf(keys).test(key))?.[1] ??
    additionalProperties;
  return schema === false ? undefined : innerType(schema, shape);
}

/** Whether an object takes keys that it does not declare, as a `Record` does. */
export function isOpen({ schema }: Shape): boolean {
  return schema.patternProperties !== undefined || schema.additionalProperties !== false;
}

export function shapesOfKind(type: ValueType, ...kinds: ShapeKind[]): Shape[] {
  return type.shapes.filter((shape) => kinds.includes(shape.kind));
}

/** The shapes besides `null`. */
export function presentShapes(type: ValueType): Shape[] {
  return type.shapes.filter((shape) => shape.kind !== "null");
}

/** Whether every value but `null` is a list. As a positional, such a type takes all words that the others leave. */
export function isList(type: ValueType): boolean {
  const shapes = presentShapes(type);
  return shapes.length > 0 && shapes.every((shape) => shape.kind === "list");
}

/** Whether the type takes any word. A list of such items takes a word with commas as one item. */
export function isFreeText(type: ValueType): boolean {
  return shapesOfKind(type, "string", "any").some(({ schema }) => !schema.pattern && !schema.format);
}

/** Whether the type is a number or a string, whose limits can be checked apart from the object that holds it. */
export function isLeaf(type: ValueType): boolean {
  return type.shapes.length === 1 && shapesOfKind(type, "number", "string").length === 1;
}

/** Whether the type allows `value`. With `true` its flag works bare, and with `false` it has `--no-x`. */
export function holdsBoolean(type: ValueType, value: boolean): boolean {
  return type.shapes.some((shape) => shape.kind === "boolean" || choicesOf(shape).includes(value));
}

/** The minimum and maximum words for one value: more than one only for a tuple, or an item of a list of tuples. */
export function wordCount(type: ValueType): { min: number; max: number } {
  const [only, other] = presentShapes(type);
  if (!only || other) return { min: 1, max: 1 };
  const [tuple, another] = only.kind === "list" ? presentShapes(itemType(only)) : [only];
  if (tuple?.kind !== "tuple" || another) return { min: 1, max: 1 };
  const { min, max } = tupleLength(tuple);
  return { min: Math.max(min, 1), max: Math.max(max, 1) };
}

/** The property whose value tells these objects apart, if one does. */
export function discriminantOf(objects: Shape[]): string | undefined {
  if (objects.length < 2) return undefined;
  return Object.keys(objects[0]?.schema.properties ?? {}).find((key) => {
    const values = objects.map((object) => discriminantValues(object, key));
    return values.every((some) => some.length > 0) && new Set(values.flat()).size === values.flat().length;
  });
}

/** The literal values that an object's property can have. Empty if it also allows other values. */
export function discriminantValues(object: Shape, key: string): Json[] {
  const shapes = propertyType(object, key)?.shapes ?? [];
  return shapes.every((shape) => shape.kind === "choice") ? shapes.flatMap(choicesOf) : [];
}

/** Whether no value can fit two of these members. */
export function areDisjoint(shapes: Shape[]): boolean {
  const objects = shapes.filter(({ kind }) => kind === "object");
  const choices = shapes.flatMap(choicesOf);
  const types = shapes.filter(({ kind }) => kind !== "choice" && kind !== "object").map(({ schema }) => schema.type);
  const families = types.map((type) => (type === "integer" ? "number" : type));
  if (objects.length > 1 && discriminantOf(objects) === undefined) return false;
  if (families.includes(undefined) || new Set(families).size < families.length) return false;
  return (
    new Set(choices).size === choices.length && !choices.some((choice) => families.includes(typeof choice as "string"))
  );
}
