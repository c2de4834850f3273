import type { Schema } from "@sigline/spec";
import type ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { aboutLoss } from "../diagnostics/loss-wording.js";
import { report } from "../diagnostics/report.js";
import { builtinNameOf, typeArgumentsOf } from "../types/kinds.js";
import { allowsUndefined, type Typed } from "../types/members.js";
import { notTypable } from "../types/unsupported.js";
import { writtenInside } from "../types/written.js";
import type { SchemaGenerator } from "./generator.js";
import type { SchemaRule } from "./rule.js";
import { integerPattern, numberPattern } from "./templates.js";
import { anyOf, choiceSchema } from "./unions.js";

const sets = ["Set", "ReadonlySet"];
const maps = ["Map", "ReadonlyMap"];
/** An array is assignable to these types, so they are read as lists. */
const arrayLikes = ["Iterable", "ArrayLike"];

/** Arrays and Sets are lists, and a Map is an object. */
export const collectionRule: SchemaRule = ({ type, written }, generator) => {
  const { context, purpose } = generator;
  if (!isCollection(context, type)) return undefined;
  const name = builtinNameOf(context, type) ?? "";
  const argument = (index: number): Typed => ({
    type: typeArgumentsOf(context, type)[index] ?? context.checker.getAnyType(),
    written: writtenInside(written, index),
  });
  const revive = (revival: "Set" | "Map"): Schema => (purpose === "input" ? { "x-revive": revival } : {});
  if (maps.includes(name))
    return { type: "object", ...entriesSchema(argument(0), argument(1), generator), ...revive("Map") };
  if (sets.includes(name)) return { type: "array", items: generator.read(argument(0)), ...revive("Set") };
  if (arrayLikes.includes(name)) {
    if (purpose === "result") throw notTypable("iterable");
    return { type: "array", items: generator.read(argument(0)) };
  }
  const array = context.checker.isArrayType(type) ? type : (arrayBaseOf(context, type) as ts.Type);
  const schema = generator.fromLibrary(array, [array === type ? argument(0).written : undefined]);
  const [item] = typeArgumentsOf(context, array);
  // JSON writes a missing item as null.
  if (purpose === "result" && item && allowsUndefined(item))
    schema.items = anyOf([schema.items as Schema, { type: "null" }]);
  return schema;
};

export function isCollection(context: ExtractContext, type: ts.Type): boolean {
  if (context.checker.isArrayType(type) || arrayBaseOf(context, type)) return true;
  const name = builtinNameOf(context, type) ?? "";
  return sets.includes(name) || maps.includes(name) || arrayLikes.includes(name);
}

/** The array type that an interface only renames, as in `interface List extends Array<string> {}`. */
function arrayBaseOf({ checker }: ExtractContext, type: ts.Type): ts.Type | undefined {
  const base = type.getBaseTypes()?.find((one) => checker.isArrayType(one));
  return base && checker.isTypeAssignableTo(base, type) ? base : undefined;
}

const numberLimits = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"] as const;

/** What an object's keys and values may be, for a Map or an index signature. */
export function entriesSchema(key: Typed, value: Typed, generator: SchemaGenerator): Schema {
  generator.objectDepth++;
  const keys = generator.read(key);
  const lost = numberLimits.find((keyword) => keys[keyword] !== undefined);
  if (lost) report(generator.context, "note", generator.at, aboutLoss.keyLimit(generator.path.join("."), lost));
  const propertyNames = keySchema(keys);
  const additionalProperties = generator.read(value);
  generator.objectDepth--;
  return { ...(propertyNames && { propertyNames }), additionalProperties };
}

function keySchema(schema: Schema): Schema | undefined {
  // A key reaches the function as typed, so an enum key uses its values rather than its names.
  const values = schema["x-members"]?.flatMap(({ value }) => value ?? []);
  if (values) return keySchema(choiceSchema(values));
  const members = schema.anyOf ?? [schema];
  const isFree = (member: Schema): boolean => Object.keys(member).length === (member.type === "string" ? 1 : 0);
  if (members.some(isFree)) return undefined;
  if (schema.type === "number" || schema.type === "integer") {
    const pattern = schema.enum?.map((choice) => String(choice).replace(/[.+]/g, "\\$&")).join("|");
    const any = schema.type === "integer" ? integerPattern : numberPattern;
    return { pattern: `^${pattern ? `(?:${pattern})` : any}$`, "x-label": "number" };
  }
  if (members.every((one) => one.type === "string" && !one["x-revive"] && !one["x-members"])) return schema;
  throw notTypable("oddKeys");
}
