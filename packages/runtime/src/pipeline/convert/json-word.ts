import type { Json } from "@sigline/spec";
import { innerTypes } from "@sigline/spec/checks";
import { limits, nestsDeeperThan, type ValueType } from "@sigline/spec/model";
import type { Flaw } from "../../core/fault.js";
import { type Raw, type RawScalar, rawOfJson } from "../../core/raw.js";
import { readNumber } from "./literals.js";

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** Reads a word that begins with `opener` as JSON. Undefined for any other word. */
export function readJsonWord({ text, origin }: RawScalar, opener: "[" | "{", type: ValueType): Raw | Flaw | undefined {
  if (!text?.trimStart().startsWith(opener)) return undefined;
  let value: Json;
  try {
    value = JSON.parse(text);
  } catch {
    return "bad-json";
  }
  if (nestsDeeperThan(value, limits.depth)) return "too-deep";
  // JSON.parse silently rounds large integers. Quoting them keeps their digits for a bigint.
  const quoted = text.replace(stringOrNumber, (token) => (readNumber(token) === "inexact" ? `"${token}"` : token));
  if (quoted === text) return rawOfJson(value, origin);
  return holdsBigint(type) ? rawOfJson(JSON.parse(quoted), origin) : "inexact-number";
}

function holdsBigint(type: ValueType): boolean {
  const types = new Set([type]);
  for (const { shapes } of types) for (const inner of shapes.flatMap(innerTypes)) types.add(inner);
  return [...types].some(({ shapes }) => shapes.some(({ kind }) => kind === "bigint"));
}
