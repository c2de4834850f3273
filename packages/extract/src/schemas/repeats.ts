import type { Diagnostic, Schema } from "@sigline/spec";
import { memoize } from "@sigline/spec/model";
import type ts from "typescript";
import type { Typed } from "../types/members.js";
import type { SchemaGenerator } from "./generator.js";

interface CachedSchema {
  key: unknown[];
  schema: Schema;
  diagnostics: Diagnostic[];
}

const readingsOf = memoize((_: ts.Type): CachedSchema[] => []);

/**
 * A package often exports one function under several paths. Its types are read once, and their warnings are repeated.
 */
export function unlessRepeated(generator: SchemaGenerator, { type, written }: Typed, read: () => Schema): Schema {
  const { context, purpose, path, at, readsJson } = generator;
  if (context.source.specifier === undefined || written?.bindings.size) return read();
  const key = [written?.node, purpose, path.join("."), purpose === "input" && at, readsJson];
  const { diagnostics, command } = context;
  const known = readingsOf(type).find((one) => one.key.every((part, index) => part === key[index]));
  if (known) {
    for (const one of known.diagnostics) diagnostics.push({ ...one, ...(command && { command }) });
    return known.schema;
  }
  const before = diagnostics.length;
  const schema = read();
  readingsOf(type).push({ key, schema, diagnostics: diagnostics.slice(before) });
  return schema;
}
