import type { Schema } from "@sigline/spec";
import { choicesOf, itemType, propertyType, type Shape, tupleLength, type ValueType } from "@sigline/spec/model";
import { expectationOf } from "@sigline/spec/wording";
import { unique, valueText } from "./words.js";

// A recursive type has no end, and three levels say all that fits on a line.
const deepest = 3;

/** A type in a few words: `number`, `eu|us`, `date[]`, `[number, string]`, `key=number`. */
export function describeType(type: ValueType): string {
  return typeText(type, 0);
}

function typeText(type: ValueType, depth: number): string {
  return unique(type.shapes.map((shape) => describeShape(shape, depth))).join("|") || "value";
}

/** The schema plus the limits that the handler's own Standard Schema applies. */
function statedSchema({ schema }: Shape): Schema {
  return { ...schema["x-limits"], ...schema, type: schema["x-limits"]?.type ?? schema.type };
}

export function describeShape(shape: Shape, depth = 0): string {
  const [{ kind }, schema] = [shape, statedSchema(shape)];
  const inner = (type: ValueType): string => (depth < deepest ? typeText(type, depth + 1) : "json");
  switch (kind) {
    case "choice":
      return choicesOf(shape).map(valueText).join("|");
    case "number":
      return schema.type === "integer" ? "integer" : "number";
    case "bigint":
      return "integer";
    case "string":
      return schema.format ?? "string";
    case "any":
      return schema["x-json"] ? "json|text" : "value";
    case "list": {
      const item = inner(itemType(shape));
      return item.includes("|") ? `(${item})[]` : `${item}[]`;
    }
    case "tuple":
      return `[${tupleMembers(shape)
        .map(({ type, optional, repeats }) => `${inner(type)}${repeats ? "..." : optional ? "?" : ""}`)
        .join(", ")}]`;
    case "object": {
      const values = recordValues(shape);
      return values && depth === 0 ? `key=${inner(values)}` : "json";
    }
    default:
      return kind;
  }
}

/** The type of a record's values. Undefined for an object with declared properties. */
export function recordValues(shape: Shape): ValueType | undefined {
  if (shape.kind !== "object" || Object.keys(shape.schema.properties ?? {}).length > 0) return undefined;
  return propertyType({ ...shape, schema: { additionalProperties: valueSchemaOf(shape.schema) } }, "");
}

function valueSchemaOf({ patternProperties = {}, additionalProperties }: Schema): Schema | boolean | undefined {
  return Object.values(patternProperties)[0] ?? additionalProperties;
}

export function tupleMembers(shape: Shape): { type: ValueType; optional: boolean; repeats: boolean }[] {
  const { min, max } = tupleLength(shape);
  const declared = (shape.schema.items as Schema[]).length;
  return Array.from({ length: Math.min(max, declared + 1) }, (_, index) => ({
    type: itemType(shape, index),
    optional: index >= min,
    repeats: index === declared,
  }));
}

/** Each pair of keywords, and what it counts. */
const ranges = [
  ["minimum", "maximum", ""],
  ["minLength", "maxLength", " character"],
  ["minItems", "maxItems", " item"],
  ["minProperties", "maxProperties", " key"],
] as const;

/** A shape's limits, each worded to follow "expected". */
export function limitsOf(shape: Shape): string[] {
  const [{ kind }, schema] = [shape, statedSchema(shape)];
  if (kind !== "number" && kind !== "string" && kind !== "list" && kind !== "object") return [];
  const alone = (keyword: string): string =>
    schema[keyword] === undefined
      ? ""
      : expectationOf({ keyword, instancePath: "", params: { limit: schema[keyword] } });
  const limits = ranges.flatMap(([least, most, unit]) => {
    const [low, high] = [schema[least], schema[most]];
    if (low === undefined || high === undefined) return [alone(least), alone(most)];
    return `${low === high ? "exactly" : `${low} to`} ${high}${unit}${unit && high !== 1 ? "s" : ""}`;
  });
  return [
    alone("exclusiveMinimum"),
    ...limits,
    alone("exclusiveMaximum"),
    schema.multipleOf === undefined ? "" : `a multiple of ${schema.multipleOf}`,
    schema.pattern === undefined ? "" : patternText(schema),
    schema.uniqueItems && !schema["x-revive"] ? "no item twice" : "",
  ].filter(Boolean);
}

export function patternText(schema: Schema): string {
  return schema["x-label"] ? `like ${schema["x-label"]}` : `matching /${schema.pattern}/`;
}
