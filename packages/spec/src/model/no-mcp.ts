// What `noMcp` withholds from agents. It is a guard, so an ambiguous mark withholds more rather than less.
import type { Parameter } from "../format/parameter.js";
import { type Field, fieldOf, fieldsOf } from "./fields.js";
import { someProperty, turnsOn, usesKey } from "./search.js";
import type { Route } from "./tree.js";

/** Whether the command, or a group above it, has `noMcp`. */
export function isKeptFromMcp({ groups, command }: Route): boolean {
  return [...groups, command].some(({ noMcp }) => noMcp);
}

/**
 * The outermost fields of a parameter that agents must not give. A mark on a property without its own field, as inside
 * a list, a file's data or a recursive type, withholds the whole parameter.
 */
export function fieldsKeptFromMcp(parameter: Parameter): Field[] {
  if (!turnsOn(parameter, "noMcp")) return [];
  const marked = fieldsOf(parameter).filter(({ options }) => options.noMcp);
  const placed = new Set<unknown>(marked.map(({ type }) => type.schema["x-parameter"]));
  const isUnplaced = (key: string, options: unknown): boolean =>
    key === "x-parameter" && turnsOn(options, "noMcp") && !placed.has(options);
  if (usesKey(parameter, "$ref") || someProperty(parameter, isUnplaced)) return [fieldOf(parameter)];
  return marked.filter(({ parent }) => !parent?.options.noMcp);
}
