import type { Schema } from "@sigline/spec";
import type ts from "typescript";
import type { Context } from "../context.js";
import type { SchemaGenerator } from "./generator.js";
import type { Typed } from "./members.js";

/** Gives the schema for one family of types, and undefined for all others. It throws `Unsupported` to refuse one. */
export type Rule = (typed: Typed, generator: SchemaGenerator) => Schema | undefined;

/** The name of a type that the language, the DOM or Node declares. A user's own `Date` has none. */
export function builtinNameOf(context: Context, type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  const isBuiltin = symbol?.declarations?.some((declaration) => {
    const file = declaration.getSourceFile();
    return context.isLibrary(file) || file.fileName.includes("/@types/node/");
  });
  return isBuiltin ? symbol?.name : undefined;
}

export function typeArgumentsOf({ checker }: Context, type: ts.Type): readonly ts.Type[] {
  return checker.getTypeArguments(type as ts.TypeReference);
}
