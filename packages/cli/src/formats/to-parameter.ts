import type { Json, Parameter, Schema } from "@sigline/spec";
import { kebabCase } from "@sigline/spec/model";
import type { Lose } from "./losses.js";
import type { Flag, OutlineValue, Positional } from "./outline.js";

export function flagParameter(name: string, flag: Flag, lose: Lose): Parameter {
  const [long, ...longs] = flag.spellings.filter((one) => one.startsWith("--")).map((one) => one.slice(2));
  const [short, ...shorts] = flag.spellings.filter((one) => !one.startsWith("--")).map((one) => one.slice(1));
  const aliases = [...longs, ...shorts];
  return {
    name,
    flag: long === kebabCase(name) ? undefined : (long ?? false),
    short,
    aliases: aliases.length > 0 ? aliases : undefined,
    count: flag.count || undefined,
    takesNext:
      (flag.value && flag.takesNext && !(flag.valueIsOptional && (flag.value.range || flag.value.words))) || undefined,
    takesAll: (flag.value?.range && flag.takesAll) || undefined,
    ...commonKeys(flag, lose),
    valueName: flag.value?.name,
    schema: flagSchema(flag, lose),
  };
}

export function positionalParameter(name: string, positional: Positional, lose: Lose): Parameter {
  const { value, required, defaults, doubleDash } = positional;
  const range = value.range && { ...value.range, min: value.range.min ?? (required ? 1 : undefined) };
  return {
    name,
    positional: true,
    flag: false,
    ...commonKeys(positional, lose),
    valueName: value.name === name ? undefined : value.name,
    schema: valueSchema({ ...value, range }, defaults, lose),
    afterDashes: doubleDash === "required" || undefined,
  };
}

function commonKeys(one: Flag | Positional, lose: Lose): Partial<Parameter> {
  const isVariable = one.env === undefined || /^[^\s=]+$/.test(one.env);
  if (!isVariable) lose("an environment variable with a space or = in its name");
  if (one.value?.separator && !one.value.range) lose("a delimiter on a single value");
  return {
    description: one.help,
    heading: one.heading,
    required: (one.required && !one.defaults) || undefined,
    env: isVariable ? one.env : undefined,
    hidden: one.hidden || undefined,
    deprecated: one.deprecated,
    separator: (one.value?.range && one.value.separator) || undefined,
    complete: one.value?.complete,
  };
}

function flagSchema({ value, valueIsOptional, count, defaults }: Flag, lose: Lose): Schema {
  const [word] = defaults ?? [];
  const checked = (isValid: boolean, json: Json): Json | undefined => {
    if (word !== undefined && !isValid) lose("a default that its own flag would refuse");
    return isValid ? json : undefined;
  };
  if (count) return { type: "integer", minimum: 0, default: checked(/^\d{1,9}$/.test(word ?? ""), Number(word)) };
  if (!value) return { type: "boolean", default: checked(word === "true" || word === "false", word === "true") };
  const { default: fallback, ...schema } = valueSchema(value, defaults, lose);
  if (valueIsOptional && (value.range || value.words)) lose("that a flag with several values may have none");
  else if (valueIsOptional) return { anyOf: [{ const: true }, schema], default: fallback };
  return { ...schema, default: fallback };
}

function valueSchema(value: OutlineValue, written: string[] | undefined, lose: Lose): Schema {
  const { choices = [], range, words, separator } = value;
  const defaults = range && separator ? written?.flatMap((word) => word.split(separator)) : written;
  const allowed = [...new Set(choices.map(({ word }) => word))];
  const members = choices
    .filter(({ aliases, help }) => aliases?.length || help)
    .map(({ word, aliases, help }) => ({
      choice: word,
      aliases: aliases?.length ? aliases : undefined,
      description: help,
    }));
  const item: Schema = {
    type: "string",
    enum: allowed.length > 0 ? allowed : undefined,
    "x-members": members.length > 0 ? members : undefined,
  };

  const [least = 0, most = Number.POSITIVE_INFINITY] = range ? [range.min, range.max] : [words ?? 1, words ?? 1];
  const isAllowed = (word: string): boolean => allowed.length === 0 || allowed.includes(word);
  const fits = defaults?.every(isAllowed) && defaults.length >= least && defaults.length <= most && !(range && words);
  if (defaults && !fits) lose("a default that its own flag would refuse");
  const fallback = fits ? defaults : undefined;

  const one: Schema = words
    ? { type: "array", items: Array(words).fill(item), minItems: words, maxItems: words }
    : item;
  if (!range) return { ...one, default: words ? fallback : fallback?.[0] };
  return { type: "array", items: one, minItems: range.min || undefined, maxItems: range.max, default: fallback };
}
