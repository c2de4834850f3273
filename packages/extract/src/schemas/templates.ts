import type { Schema } from "@sigline/spec";
import ts from "typescript";
import type { Typed } from "../types/members.js";
import { nameOfType } from "../types/unsupported.js";
import type { SchemaGenerator } from "./generator.js";
import type { SchemaRule } from "./rule.js";

export const numberPattern = "[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?";
export const integerPattern = "-?\\d+";

/** Template literals such as `${number}px`, and `Uppercase<string>`: a pattern, with the type as its label. */
export const templateRule: SchemaRule = (typed, generator) =>
  isTemplate(typed.type) ? templateSchema([typed.type], typed, generator) : undefined;

export function isTemplate(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping)) !== 0;
}

/** One schema for all the templates in a union, since a few units and prefixes multiply into hundreds. */
export function templateSchema(types: ts.Type[], whole: Typed, { context }: SchemaGenerator): Schema {
  const alias = whole.type.aliasSymbol?.name ?? (whole.written?.aliases.at(-1) as ts.NamedDeclaration)?.name?.getText();
  const names = types.slice(0, 3).map((type) => nameOfType(context.checker, type).replaceAll("`", ""));
  const label = types.length > 3 ? (alias ?? `${names.join(" | ")} | …`) : names.join(" | ");
  return { type: "string", pattern: `^${alternation(types.map(piecesOf))}$`, "x-label": label };
}

/** A pattern for any of these lists of pieces, with a shared first piece written once. */
function alternation(lists: string[][]): string {
  const tails = new Map<string, Set<string>>();
  for (const [head = "", ...tail] of lists) tails.set(head, (tails.get(head) ?? new Set()).add(tail.join("")));
  const group = (patterns: string[]): string => (patterns.length > 1 ? `(?:${patterns.join("|")})` : patterns.join(""));
  return group([...tails].map(([head, rest]) => head + group([...rest])));
}

function piecesOf(type: ts.Type): string[] {
  if (type.flags & ts.TypeFlags.TemplateLiteral) {
    const { texts, types } = type as ts.TemplateLiteralType;
    const escaped = texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
    return escaped.flatMap((text, index) => [text, ...(types[index] ? piecesOf(types[index]) : [])]).filter(Boolean);
  }
  if (type.flags & ts.TypeFlags.StringMapping) return [casePatterns[type.symbol.name] ?? anyText];
  const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags;
  if (flags & ts.TypeFlags.Number) return [numberPattern];
  return [flags & ts.TypeFlags.BigInt ? integerPattern : anyText];
}

const anyText = "[\\s\\S]*";

const casePatterns: Record<string, string> = {
  Uppercase: "\\P{Ll}*",
  Lowercase: "\\P{Lu}*",
  Capitalize: `(?!\\p{Ll})${anyText}`,
  Uncapitalize: `(?!\\p{Lu})${anyText}`,
};

/** A schema for strings that fit every template of an intersection. */
export function intersectedTemplates(types: ts.Type[], { context }: SchemaGenerator): Schema {
  const [first, ...others] = types.map((type) => piecesOf(type).join(""));
  const label = types.map((type) => nameOfType(context.checker, type).replaceAll("`", "")).join(" & ");
  return { type: "string", pattern: `^${others.map((one) => `(?=${one}$)`).join("")}${first}$`, "x-label": label };
}
