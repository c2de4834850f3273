import type { Json, Parameter } from "@sigline/spec";
import {
  envPrefixOf,
  type Field,
  fieldOf,
  fieldsOf,
  isList,
  own,
  type Route,
  variablesOf,
  wordCount,
} from "@sigline/spec/model";
import type { Surroundings } from "../../core/host.js";
import type { FileVariables, Pin } from "../../core/outcome.js";
import { type Origin, type Raw, type RawList, type RawScalar, rawOfJson } from "../../core/raw.js";
import { isBuiltin } from "../flags/builtins.js";
import type { FlagUse } from "../flags/flag-word.js";
import type { Parsed } from "../parse/parse.js";

/** One source's values by parameter name. Each list has the whole value first, then ever deeper properties. */
export type GivenValues = Map<string, Raw[]>;

function add(given: GivenValues, { path: [name = "", ...keys] }: Pick<Field, "path">, raw: Raw): void {
  const nested = keys.reduceRight(
    (inner, key): Raw => ({ kind: "map", origin: raw.origin, entries: [[key, inner]] }),
    raw,
  );
  if (!given.get(name)?.push(nested)) given.set(name, [nested]);
}

function rawOfWords(words: string[], origin: Origin): RawScalar | RawList {
  const items = words.map((text): RawScalar => ({ kind: "scalar", origin, text }));
  return items.length === 1 ? (items[0] as RawScalar) : { kind: "list", origin, items };
}

export function fromCommandLine({ flags, positionals }: Parsed): GivenValues {
  const given: GivenValues = new Map();
  for (const [parameter, words] of positionals) add(given, fieldOf(parameter), rawOfPositional(parameter, words));
  const declared = [...flags].filter(([field]) => !isBuiltin(field.parameter));
  for (const [field, all] of declared.sort(([a], [b]) => a.path.length - b.path.length))
    add(given, field, field.options.count ? rawOfCount(all) : rawOfUses(all));
  return given;
}

function rawOfPositional(parameter: Parameter, words: string[]): Raw {
  const origin: Origin = { kind: "argument" };
  if (!isList(fieldOf(parameter).type)) return rawOfWords(words, origin);
  const size = Math.min(wordCount(fieldOf(parameter).type).max, words.length);
  const uses: (RawScalar | RawList)[] = [];
  for (let start = 0; start < words.length; start += size)
    uses.push(rawOfWords(words.slice(start, start + size), origin));
  return { kind: "uses", origin, uses };
}

export function rawOfUses(all: FlagUse[]): Raw {
  const uses = all.map(({ flag, negated, values }): RawScalar | RawList => {
    const origin: Origin = { kind: "argument", flag };
    return values.length > 0 ? rawOfWords(values, origin) : { kind: "scalar", origin, value: !negated };
  });
  return { kind: "uses", origin: (uses.at(-1) as Raw).origin, uses };
}

/** `-vvv` is 3. `--verbose=2` sets the count, and later uses add to it. */
function rawOfCount(all: FlagUse[]): Raw {
  const origin: Origin = { kind: "argument", flag: all.at(-1)?.flag };
  const setAt = all.findLastIndex(({ values }) => values.length > 0);
  const start = all[setAt]?.values[0] ?? "0";
  const added = all.length - 1 - setAt;
  return { kind: "scalar", origin, text: /^-?\d+$/.test(start) ? String(Number(start) + added) : start };
}

export function fromInput(input: Record<string, Json>): GivenValues {
  return new Map(Object.entries(input).map(([name, value]) => [name, [rawOfJson(value, { kind: "input" })]]));
}

export function fromPins(pins: Pin[]): GivenValues {
  const origin: Origin = { kind: "argument" };
  const given: GivenValues = new Map();
  const paths = new Map(pins.map(({ path }) => [JSON.stringify(path), path]));
  for (const [text, path] of [...paths].sort(([, a], [, b]) => a.length - b.length)) {
    const uses = pins.filter((pin) => JSON.stringify(pin.path) === text).map(({ word }) => rawOfWords([word], origin));
    add(given, { path }, { kind: "uses", origin, uses });
  }
  return given;
}

export function fromEnvironment(
  route: Route,
  parameters: Parameter[],
  { env, places }: Surroundings & Partial<Pick<FileVariables, "places">>,
): GivenValues {
  const given: GivenValues = new Map();
  for (const parameter of parameters) {
    const prefix = envPrefixOf(route, parameter);
    for (const field of fieldsOf(parameter)) {
      const variable = variablesOf(field, prefix).find((name) => own(env, name));
      const text = variable === undefined ? undefined : own(env, variable);
      if (!variable || !text) continue;
      add(given, field, { kind: "scalar", origin: { kind: "environment", variable, ...places?.[variable] }, text });
    }
  }
  return given;
}
