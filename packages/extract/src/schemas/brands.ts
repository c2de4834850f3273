import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { builtinNameOf } from "../types/kinds.js";
import { isCollection } from "./collections.js";
import { isRevived } from "./revived.js";
import type { SchemaRule } from "./rule.js";
import { intersectedTemplates, isTemplate } from "./templates.js";

/** `string & { brand: … }`, `string & {}` and `String` are all a string: the rest exists only for the compiler. */
export const brandRule: SchemaRule = ({ type, written }, generator) => {
  const { context } = generator;
  const templates = type.isIntersection() ? type.types.filter(isTemplate) : [];
  if (templates.length > 1) return intersectedTemplates(templates, generator);
  const plain = unbranded(context, type);
  return plain && generator.read({ type: plain, written: written && { ...written, aliases: [] } });
};

export function unbranded(context: ExtractContext, type: ts.Type): ts.Type | undefined {
  const { checker } = context;
  if (type.isIntersection())
    return type.types.find(
      (part) =>
        !(part.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) ||
        checker.isTupleType(part) ||
        isCollection(context, part) ||
        isRevived(context, part),
    );
  const name = builtinNameOf(context, type);
  if (name === "String") return checker.getStringType();
  if (name === "Number") return checker.getNumberType();
  return name === "Boolean" ? checker.getBooleanType() : undefined;
}
