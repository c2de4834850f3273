import type { Json } from "@sigline/spec";
import { limits, nestsDeeperThan } from "@sigline/spec/internal";
import type { Flaw } from "../fault.js";
import { type Raw, type RawScalar, rawOfJson } from "../resolve/raw.js";
import { readNumber } from "./number.js";

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** Reads a word that begins with `opener` as JSON. Undefined for any other word. */
export function readJsonWord({ text, origin }: RawScalar, opener: "[" | "{"): Raw | Flaw | undefined {
  if (!text?.trimStart().startsWith(opener)) return undefined;
  let value: Json;
  try {
    value = JSON.parse(text);
  } catch {
    return "bad-json";
  }
  if (nestsDeeperThan(value, limits.depth)) return "too-deep";
  // JSON.parse rounds in silence.
  for (const [token] of text.matchAll(stringOrNumber)) if (readNumber(token) === "inexact") return "inexact-number";
  return rawOfJson(value, origin);
}
