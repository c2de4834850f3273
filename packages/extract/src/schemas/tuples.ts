import type { Schema } from "@sigline/spec";
import ts from "typescript";
import { keyOf } from "../compiler/syntax.js";
import { typeArgumentsOf } from "../types/kinds.js";
import { follow, writtenInside } from "../types/written.js";
import type { SchemaRule } from "./rule.js";
import { anyOf } from "./unions.js";

/** Tuples, with their labels as titles. `[T, ...T[]]` is a list that must not be empty. */
export const tupleRule: SchemaRule = ({ type, written }, generator) => {
  const { context, purpose } = generator;
  if (!context.checker.isTupleType(type)) return undefined;
  const { elementFlags, labeledElementDeclarations, minLength } = (type as ts.TupleTypeReference).target;
  const members = typeArgumentsOf(context, type);
  const restIndex = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
  if (members.length === 0) return { type: "array", maxItems: 0 };

  const isSpelledOut = written && ts.isTupleTypeNode(written.node) && written.node.elements.length === members.length;
  const writtenMembers = members.map((_, index) => {
    const member = isSpelledOut ? writtenInside(written, index) : undefined;
    return member && index === restIndex ? writtenInside(follow(context, member), 0) : member;
  });
  if (restIndex >= 0 && members.every((member) => member === members[0])) {
    const items = generator.read({ type: members[0] as ts.Type, written: writtenMembers[0] });
    return { type: "array", items, minItems: minLength };
  }
  if (restIndex >= 0 && restIndex < members.length - 1) {
    // JSON Schema cannot count from the end, so this becomes a list of any of the tuple's members.
    const schemas = members.map((member, index) => generator.read({ type: member, written: writtenMembers[index] }));
    if (purpose === "result") return { type: "array", items: anyOf(schemas) };
    return { type: "array", items: { anyOf: schemas }, minItems: minLength, "x-rest": restIndex };
  }
  const schema = generator.fromLibrary(type, writtenMembers);
  // Replace the library's titles, which also include any comment before a label.
  for (const [index, item] of (schema.items as Schema[]).entries()) {
    const label = labeledElementDeclarations?.[index];
    const title = label && keyOf(label.name);
    if (title) item.title = title;
    else delete item.title;
  }
  return schema;
};
