// Readers that turn a tag's text into a value in the spec. The rows of tag-table.ts refer to them.
import type { Completer, Json, ParameterOptions, Schema } from "@sigline/spec";
import { createAjv } from "@sigline/spec/ajv";
import { itemType, kebabCase, presentShapes, shapesOfKind, valueType, variableCase } from "@sigline/spec/model";
import type { TagMisuse, TagValue } from "../diagnostics/tag-wording.js";
import { plainText, unwrapLines } from "./prose.js";

/** One tag on one parameter or property. */
export interface TagUse {
  /** All that follows the tag's name. */
  text: string;
  /** The first line of `text`. */
  line: string;
  /** The words of `line`. */
  words: string[];
  parameterName: string;
  schema: Schema;
  /** The options set by earlier tags. */
  options: ParameterOptions;
  /** The same tag also appears earlier in the comment. */
  isRepeated: boolean;
  /** The exported function that the tag names, as a completer. */
  completer(): Completer | undefined;
  /** Warns that the value is not what the tag takes. */
  rejectValue(expected: TagValue): undefined;
  /** Warns that the tag does nothing here. */
  rejectTag(misuse: TagMisuse): undefined;
  /** Like `rejectTag`, but only a note, for a `later` tag. */
  noteMisuse(misuse: TagMisuse): undefined;
}

export type OptionReader = (use: TagUse) => ParameterOptions | undefined;

const withoutDashes = (word: string): string => word.replace(/^--?/, "");
const isFlag = (word: string): boolean => /^[^\s=-][^\s=]*$/.test(word);

export const readFlag: OptionReader = ({ text, line, rejectValue }) => {
  if (text === "") return undefined;
  const flag = withoutDashes(line);
  return isFlag(flag) ? { flag } : rejectValue("flag");
};

export const readShort: OptionReader = ({ line, rejectValue }) => {
  const short = withoutDashes(line);
  return [...short].length === 1 && isFlag(short) ? { short } : rejectValue("letter");
};

export const readAlias: OptionReader = ({ words, options, rejectValue }) => {
  const aliases = words.map(withoutDashes);
  if (aliases.length === 0 || !aliases.every(isFlag)) return rejectValue("flags");
  return { aliases: [...new Set([...(options.aliases ?? []), ...aliases])] };
};

export const readEnv: OptionReader = ({ line, parameterName, options, isRepeated, rejectValue }) => {
  const env = line.replace(/^\$/, "") || variableCase(kebabCase(parameterName));
  if (!/^[^\s=]+$/.test(env)) return rejectValue("variable");
  // Variables in the same comment add up, and together replace the variables of a type alias.
  if (isRepeated && options.env)
    return env === options.env ? undefined : { envFallbacks: [...new Set([...(options.envFallbacks ?? []), env])] };
  delete options.envFallbacks;
  return { env };
};

export const readCount: OptionReader = ({ schema, rejectTag }) => {
  const shapes = shapesOfKind(valueType(schema), "number", "choice");
  const isNumber = shapes.some((shape) => shape.kind === "number" || shape.schema.type === "number");
  return isNumber ? { count: true } : rejectTag("numbers");
};

export const readSeparator: OptionReader = ({ line, schema, rejectTag, rejectValue }) => {
  if (shapesOfKind(valueType(schema), "list", "tuple", "object").length === 0) return rejectTag("lists");
  const separator = /^(["'`])(.*)\1$/.exec(line)?.[2]?.replaceAll("\\t", "\t").replaceAll("\\n", "\n") ?? line;
  return separator ? { separator } : rejectValue("separator");
};

export const readComplete: OptionReader = ({ line, completer }) => {
  const complete = line === "file" || line === "dir" ? line : completer();
  return complete && { complete };
};

export const readDefault: OptionReader = ({ text, rejectValue }) => {
  const shown = plainText(text.replace(/^```\w*\n|\n```$/g, "")).split("\n", 1)[0] ?? "";
  if (shown === "") return rejectValue("text");
  const defaultText = shown.replace(/^`([^`]*)`$/, "$1").replace(/^(["'])([^"']+)\1$/, "$2");
  return defaultText === "undefined" ? undefined : { defaultText };
};

export const readPath: OptionReader = ({ line, schema, noteMisuse }) => {
  const shapes = presentShapes(valueType(schema)).flatMap((one) => (one.kind === "list" ? itemType(one).shapes : one));
  if (!shapes.every((one) => one.kind === "string")) return noteMisuse("strings");
  const kind = /^(file|dir)/.exec(line)?.[0] as "file" | "dir" | undefined;
  return { file: { use: "path", ...(kind && { kind }) } };
};

/** A heading without its closing colon. */
export function titleOf(line: string): string {
  return line.replace(/\s*:$/, "");
}

/** A tag's text, or true if it has none. */
export function adviceOf({ text }: { text: string }): string | true {
  return unwrapLines(plainText(text)) || true;
}

export type ConstrainedKind = "numbers" | "strings" | "lists" | "objects";

/** A tag that is a keyword of JSON Schema. */
export interface Constraint {
  appliesTo: ConstrainedKind;
  expected: TagValue;
  /** Undefined for a bad value. */
  parse(text: string): Json | undefined;
}

function parseNumber(text: string): number | undefined {
  const value = Number(text.replace(/(?<=\d)_(?=\d)/g, ""));
  return text !== "" && Number.isFinite(value) ? value : undefined;
}

export function numberWhere(isAllowed: (value: number) => boolean): Constraint["parse"] {
  return (text) => {
    const value = parseNumber(text);
    return value !== undefined && isAllowed(value) ? value : undefined;
  };
}

export function parsePattern(text: string): string | undefined {
  const pattern = /^\/(\^.*|.*\$)\/$/.exec(text)?.[1] ?? text;
  try {
    return text !== "" && new RegExp(pattern, "u") ? pattern : undefined;
  } catch {
    return undefined;
  }
}

let formats: string[] | undefined;

export function parseFormat(text: string): string | undefined {
  formats ??= Object.keys(createAjv().formats);
  return formats.includes(text) ? text : undefined;
}

export const bound: Constraint = { appliesTo: "numbers", expected: "number", parse: parseNumber };
export const countOf = (appliesTo: ConstrainedKind): Constraint => ({
  appliesTo,
  expected: "count",
  parse: numberWhere((value) => Number.isInteger(value) && value >= 0),
});
