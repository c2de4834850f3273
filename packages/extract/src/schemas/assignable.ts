import type { Schema } from "@sigline/spec";
import ts from "typescript";
import { builtinNameOf, isFunction } from "../types/kinds.js";
import { objectRule } from "./objects.js";
import { behaviourOf } from "./refusals.js";
import type { SchemaRule } from "./rule.js";
import { anyOf } from "./unions.js";

/** In a package, an object type also accepts the primitives and lists that are assignable to it. */
export const assignableRule: SchemaRule = (typed, generator) => {
  const { type } = typed;
  const { context, purpose } = generator;
  const { checker } = context;
  if (!context.isPackage || purpose === "result") return undefined;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) || isFunction(context, type)) return undefined;
  const properties = checker.getPropertiesOfType(type);
  // Options named `length` or `link` do not make a string an options object.
  if (properties.length > 0 && properties.every(({ flags }) => flags & ts.SymbolFlags.Optional)) return undefined;
  // Asking the compiler is slow, and most types require a property that no primitive has.
  const isForeign = ({ name, flags }: ts.Symbol): boolean =>
    !(flags & ts.SymbolFlags.Optional || name in Object("") || name in Object(0) || name.startsWith("__@"));
  if (properties.some(isForeign)) return undefined;
  const isBare = properties.length === 0 || builtinNameOf(context, type) === "Object";
  const isIndexed = checker.getIndexInfosOfType(type).length > 0;
  if (isIndexed && type.getStringIndexType()) return undefined;

  const candidates: [ts.Type, Schema][] = [
    [checker.getNumberType(), { type: "number" }],
    [checker.getBooleanType(), { type: "boolean" }],
    [checker.getStringType(), { type: "string" }],
  ];
  const fitting = candidates.filter(([one]) => !isIndexed && checker.isTypeAssignableTo(one, type));
  const schemas = fitting.map(([, schema]) => schema);
  if (isBare || (properties.length === 1 && properties[0]?.name === "length"))
    schemas.push({ type: "array", "x-json": true });
  if (schemas.length === 0) return undefined;
  if (behaviourOf(context, type)) return anyOf(schemas);

  const object = objectRule(typed, generator) as Schema;
  if (isBare && !isIndexed) object.additionalProperties = { "x-json": true };
  // `a=1` must stay an object, and a flag that could be a boolean would not take the next word.
  const others = schemas
    .filter(({ type: kind }) => kind !== "boolean")
    .map((one) => (one.type === "string" && isBare ? { ...one, pattern: "^[^=]*$", "x-label": "string" } : one));
  return anyOf([object, ...others]);
};
