import type { Json } from "@sigline/spec";
import { choicesOf, type Shape } from "@sigline/spec/internal";
import type { Raw } from "../resolve/raw.js";
import { readBoolean } from "./boolean.js";
import { type Conversion, jsonOfRaw, refuse, type Target } from "./conversion.js";
import { readNumber } from "./number.js";

export function convertChoice(raw: Raw, shape: Shape, target: Target): Conversion {
  const found = findChoices(raw, shape, target.exact === true);
  const [json] = found;
  if (json === undefined || found.length > 1)
    return refuse(raw, target, found.length > 1 ? { flaw: "ambiguous-case" } : {});
  const member = shape.schema["x-members"]?.find(({ choice }) => choice === json);
  return { json, value: member?.value === undefined ? json : member.value, origin: raw.origin, type: target.type };
}

/** The choices that fit best: as written, then by alias, then by value, then in any letter case. */
function findChoices(raw: Raw, shape: Shape, exact: boolean): Json[] {
  const choices = choicesOf(shape);
  const aliasesOf = (choice: Json): string[] =>
    shape.schema["x-members"]?.find((member) => member.choice === choice)?.aliases ?? [];
  const text = raw.kind === "scalar" ? raw.text : undefined;
  const given = jsonOfRaw(raw);
  const word = typeof given === "string" ? given : JSON.stringify(given);

  const same = choices.find((choice) =>
    typeof choice === "object" && choice !== null ? JSON.stringify(choice) === word : choice === given,
  );
  const found = same === undefined ? choices.find((choice) => aliasesOf(choice).includes(word)) : same;
  if (found !== undefined) return [found];
  if (text === undefined) return [];
  const printed = choices.find((choice) => String(choice) === text && !(exact && choice === null));
  if (printed !== undefined) return [printed];
  if (exact) return [];

  const byValue = [readNumber(text), readBoolean(text)].find(
    (value) => value !== undefined && value !== "inexact" && choices.includes(value),
  );
  if (byValue !== undefined) return [byValue];
  const lower = text.toLowerCase();
  return choices.filter(
    (choice) => typeof choice === "string" && [choice, ...aliasesOf(choice)].some((one) => one.toLowerCase() === lower),
  );
}
