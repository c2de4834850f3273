import type { Json } from "@sigline/spec";
import type { Shape } from "@sigline/spec/model";
import { type Conversion, jsonOfRaw, refuse, type Target } from "../../core/conversion.js";
import type { Flaw } from "../../core/fault.js";
import { type Raw, type RawScalar, rawOfJson } from "../../core/raw.js";
import { readJsonWord } from "./json-word.js";

export function convertUntyped(given: Raw, { schema }: Shape, target: Target): Conversion {
  // Values from a config file are already typed by the file's format.
  const isWord = given.kind === "scalar" && given.value === undefined && given.origin.kind !== "config";
  const raw = schema["x-json"] && isWord ? asJsonOrText(given, target) : given;
  if (typeof raw === "string") return refuse(given, target, { flaw: raw });
  return { json: untypedJson(raw), value: untypedValue(raw), origin: raw.origin, type: target.type };
}

/** A number, a boolean or null must print back the same, so that `007`, `1.10` and a long id stay text. */
function asJsonOrText(word: RawScalar, { type }: Target): Raw | Flaw {
  const { text = "", origin } = word;
  const nested = readJsonWord(word, "{", type) ?? readJsonWord(word, "[", type);
  if (nested) return nested === "bad-json" ? word : nested;
  try {
    const value: Json = JSON.parse(text);
    return typeof value === "string" || JSON.stringify(value) === text ? rawOfJson(value, origin) : word;
  } catch {
    return word;
  }
}

/** An untyped word stays text, and a config value keeps the type that the file's format gives it. */
function untypedValue(given: Raw): Json {
  return jsonOfRaw(given, scalarOf);
}

/** Like `untypedValue`, but an infinity or NaN stays as written, since JSON cannot hold it. */
export function untypedJson(given: Raw): Json {
  return jsonOfRaw(given, (raw) => {
    const value = scalarOf(raw);
    return typeof value === "number" && !Number.isFinite(value) ? (raw.text ?? value) : value;
  });
}

function scalarOf({ text, value, untyped, origin }: RawScalar): Json {
  if (text === undefined || value !== undefined) return value ?? null;
  if (untyped !== undefined || origin.kind !== "config") return untyped ?? text;
  // A piece of a config file's value, such as the 1 of `a=1`.
  return [true, false, Number(text)].find((one) => JSON.stringify(one) === text) ?? text;
}
