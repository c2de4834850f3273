import type { Json } from "@sigline/spec";
import { canonicalJson, choicesOf, memoize, type Shape, wordOf } from "@sigline/spec/model";
import { type Conversion, jsonOfRaw, refuse, type Target } from "../../core/conversion.js";
import type { Raw } from "../../core/raw.js";
import { readJsonWord } from "./json-word.js";
import { readBoolean, readNumber } from "./literals.js";
import { untypedJson } from "./untyped.js";

const indexOf = /* @__PURE__ */ memoize((shape: Shape) => {
  const members = new Map(shape.schema["x-members"]?.map((member) => [member.choice as Json, member]));
  const byAlias = new Map<string, Json>();
  const byWord = new Map<string, Json>();
  const byJson = new Map<string, Json>();
  const byLowerCase = new Map<string, Set<Json>>();
  for (const choice of choicesOf(shape).toReversed()) {
    byWord.set(wordOf(choice), choice);
    if (typeof choice === "object" && choice !== null) byJson.set(canonicalJson(choice), choice);
    if (typeof choice !== "string") continue;
    const aliases = members.get(choice)?.aliases ?? [];
    for (const alias of aliases) byAlias.set(alias, choice);
    for (const lower of [choice, ...aliases].map((word) => word.toLowerCase()))
      byLowerCase.set(lower, (byLowerCase.get(lower) ?? new Set<Json>()).add(choice));
  }
  return { choices: new Set(choicesOf(shape)), members, byAlias, byWord, byJson, byLowerCase };
});

export function convertChoice(raw: Raw, shape: Shape, target: Target): Conversion {
  const found = findChoices(raw, shape, target);
  const [json] = found;
  if (json === undefined || found.length > 1)
    return refuse(raw, target, found.length > 1 ? { flaw: "ambiguous-case" } : {});
  const { value = json } = indexOf(shape).members.get(json) ?? {};
  // Copy the value, since a handler may mutate it and the spec is reused by the next run.
  const copy = typeof value === "object" ? structuredClone(value) : value;
  return { json, value: copy, origin: raw.origin, type: target.type };
}

/** The choices that fit best: as written, then by alias, then by value, then in any letter case. */
function findChoices(raw: Raw, shape: Shape, { exact, type }: Target): Json[] {
  const { choices, byAlias, byWord, byJson, byLowerCase } = indexOf(shape);
  const given = jsonOfRaw(raw);
  if (choices.has(given)) return [given];
  const word = wordOf(given);
  const aliased = byAlias.get(word);
  if (aliased !== undefined) return [aliased];

  const text = raw.kind === "scalar" ? raw.text : undefined;
  const printed = byWord.get(word);
  // A typed JSON value must match in type: 1 is not "1". In a union with a free string, `null` stays a string.
  const isMeant = printed === null ? text !== undefined && !exact : text !== undefined || typeof printed === "object";
  if (printed !== undefined && isMeant) return [printed];
  if (byJson.size > 0) {
    const parts = raw.kind === "scalar" ? (readJsonWord(raw, "{", type) ?? readJsonWord(raw, "[", type)) : raw;
    const readings = typeof parts === "object" ? [jsonOfRaw(parts), untypedJson(parts)] : [];
    const equal = readings.map((json) => byJson.get(canonicalJson(json))).find(Boolean);
    if (equal) return [equal];
  }
  if (text === undefined || exact) return [];

  const byValue = [readNumber(text), readBoolean(text)].find(
    (value) => value !== "inexact" && choices.has(value as Json),
  );
  return byValue === undefined ? [...(byLowerCase.get(text.toLowerCase()) ?? [])] : [byValue];
}
