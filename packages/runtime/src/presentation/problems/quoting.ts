import type { Json } from "@sigline/spec";
import type { Field } from "@sigline/spec/model";
import type { InputPlace } from "../../core/fault.js";
import type { FieldNamer } from "../../core/outcome.js";
import type { Origin } from "../../core/raw.js";
import { stepsToSecret } from "../../core/secrets.js";
import { fieldName } from "../help/placeholder.js";
import { shortened } from "../help/words.js";

const longestValue = 80;

/** A value that a user gave, as a message shows it: text in quotes, and anything huge cut short. */
export function quoted(value: Json): string {
  if (typeof value !== "string") return shortened(JSON.stringify(value), longestValue);
  return `"${excerpt(value)}"`;
}

/** The start of a user's text, on one line. */
export function excerpt(text: string): string {
  return shortened(text, longestValue).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
}

export function didYouMean(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `Did you mean ${suggestion}?`;
}

/** A field as it was typed: by its flag, if a positional was given by that. */
export function givenName(field: Field, origin: Origin | undefined, nameOf: FieldNamer | undefined): string {
  return origin?.kind === "argument" && origin.flag && field.options.flag !== false
    ? `--${field.flag}`
    : fieldName(field, nameOf);
}

/** `--tree at children[0].name`. */
export function placeName(
  { field, rest }: InputPlace,
  origin: Origin | undefined,
  nameOf: FieldNamer | undefined,
): string {
  const shown = stepsToSecret({ field, rest }) ?? rest.length;
  const path = rest.map((key, at) => (typeof key === "number" ? `[${key}]` : `.${at < shown ? key : "***"}`)).join("");
  const name = givenName(field, origin, nameOf);
  if (rest.length === 1 && typeof rest[0] === "number") return `${name} (item ${rest[0] + 1})`;
  return path ? `${name} at ${excerpt(path.replace(/^\./, ""))}` : name;
}

/** Where a value came from, with a space before it. Nothing for the command line, which the user has just typed. */
export function originText(origin: Origin | undefined): string {
  switch (origin?.kind) {
    case "environment":
      if (origin.file) return ` (from ${origin.variable} in ${origin.file}:${origin.line})`;
      return ` (from the environment variable ${origin.variable})`;
    case "config":
      return ` (from ${filePlace(origin)})`;
    case "implied":
      return ` (implied by ${origin.by})`;
    case "default":
      return " (its default)";
    default:
      return "";
  }
}

export function filePlace({ file, line, column }: Extract<Origin, { kind: "config" }>): string {
  return `${file}:${line}:${column}`;
}
