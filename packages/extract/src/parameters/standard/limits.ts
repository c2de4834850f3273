import type { Schema } from "@sigline/spec";
import { own } from "@sigline/spec/model";
import ts from "typescript";
import type { ExtractContext } from "../../compiler/context.js";
import { evaluate, valueBehind } from "../constants.js";

type Limits = NonNullable<Schema["x-limits"]>;

const atLeast = ["minimum", "minLength", "minItems"];
const atMost = ["maximum", "maxLength", "maxItems"];

/** For each zod or valibot step that takes a number, the keywords that it sets. */
const withNumber: Record<string, string[]> = {
  min: atLeast,
  max: atMost,
  minLength: atLeast.slice(1),
  maxLength: atMost.slice(1),
  length: [...atLeast.slice(1), ...atMost.slice(1)],
  gte: ["minimum"],
  minimum: ["minimum"],
  minValue: ["minimum"],
  lte: ["maximum"],
  maximum: ["maximum"],
  maxValue: ["maximum"],
  gt: ["exclusiveMinimum"],
  gtValue: ["exclusiveMinimum"],
  lt: ["exclusiveMaximum"],
  ltValue: ["exclusiveMaximum"],
  multipleOf: ["multipleOf"],
  step: ["multipleOf"],
};

const notEmpty: Limits = { minLength: 1, minItems: 1 };
const integer: Limits = { type: "integer" };

const fixed: Record<string, Limits> = {
  int: integer,
  int32: integer,
  integer,
  safeInteger: integer,
  positive: { exclusiveMinimum: 0 },
  nonnegative: { minimum: 0 },
  negative: { exclusiveMaximum: 0 },
  nonpositive: { maximum: 0 },
  nonempty: notEmpty,
  nonEmpty: notEmpty,
  email: { format: "email" },
  url: { format: "uri" },
  httpUrl: { format: "uri" },
  uuid: { format: "uuid" },
  ipv4: { format: "ipv4" },
  ipv6: { format: "ipv6" },
  hostname: { format: "hostname" },
  date: { format: "date" },
  isoDate: { format: "date" },
  datetime: { format: "date-time" },
  isoTimestamp: { format: "date-time" },
};

/** The limits that one step states, such as `.min(18)` or `v.email()`. */
export function limitsFrom(
  { checker }: ExtractContext,
  step: string,
  given: ts.Expression | undefined,
): Limits | undefined {
  if (step === "regex") return given && patternOf(valueBehind(checker, given));
  const keywords = own(withNumber, step);
  const number = keywords && given && evaluate(checker, given);
  if (!keywords || typeof number !== "number") return own(fixed, step);
  const isCount = Number.isInteger(number) && number >= 0;
  const usable = keywords.filter((one) => (one === "multipleOf" ? number > 0 : isCount || !/Length|Items/.test(one)));
  return Object.fromEntries(usable.map((keyword) => [keyword, number]));
}

/** JSON Schema patterns have no flags, so only a regular expression that needs none can be used. */
function patternOf(node: ts.Expression): Limits | undefined {
  const pattern = ts.isRegularExpressionLiteral(node) ? /^\/(.*)\/u?$/s.exec(node.text)?.[1] : undefined;
  try {
    return pattern && new RegExp(pattern, "u") ? { pattern } : undefined;
  } catch {
    return undefined;
  }
}

const keywordsOfType: Record<string, RegExp> = {
  number: /^(type|multipleOf|.*imum)$/,
  string: /^(.*Length|pattern|format)$/,
  array: /Items$/,
};

/** The limits that apply to a schema's type. */
export function limitsFor(schema: Schema, limits: Limits = {}): Pick<Schema, "x-limits"> {
  const keywords = schema.enum || schema["x-revive"] ? undefined : own(keywordsOfType, String(schema.type));
  const entries = Object.entries(limits).filter(([keyword]) => keywords?.test(keyword));
  return entries.length > 0 ? { "x-limits": Object.fromEntries(entries) } : {};
}
