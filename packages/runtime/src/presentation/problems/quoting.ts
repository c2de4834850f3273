import type { Json } from "@sigline/spec";
import type { Field } from "@sigline/spec/model";
import type { InputPlace } from "../../core/fault.js";
import type { Origin } from "../../core/raw.js";
import { stepsToSecret } from "../../core/secrets.js";
import { fieldTerm, longFlagTerm } from "../help/placeholder.js";
import { shortened } from "../help/words.js";
import type { Message } from "../message.js";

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

/** Names a field as the user typed it: a positional that was given by flag is named by that flag. */
export function givenTerm(field: Field, origin: Origin | undefined): Message {
  const isByFlag = origin?.kind === "argument" && origin.flag && field.options.flag !== false;
  return isByFlag ? longFlagTerm(field) : fieldTerm(field);
}

/** A field and the origin of its value: `--port (from the environment variable PORT)`. */
export function givenPhrase({ field, origin }: { field: Field; origin?: Origin | undefined }): Message {
  return [givenTerm(field, origin), originText(origin)];
}

/** A place and the origin of its value: `--tree at children[0].name (from app.config.json:3:5)`. */
export function placePhrase({ place, origin }: { place: InputPlace; origin?: Origin | undefined }): Message {
  return [placeTerm(place, origin), originText(origin)];
}

export function placeTerm(place: InputPlace, origin: Origin | undefined): Message {
  return [givenTerm(place.field, origin), innerPlace(place)];
}

function innerPlace(place: InputPlace): string {
  const { rest } = place;
  if (rest.length === 1 && typeof rest[0] === "number") return ` (item ${rest[0] + 1})`;
  const shown = stepsToSecret(place) ?? rest.length;
  const path = rest.map((key, at) => (typeof key === "number" ? `[${key}]` : `.${at < shown ? key : "***"}`)).join("");
  return path && ` at ${excerpt(path.replace(/^\./, ""))}`;
}

/** Where a value came from, with a leading space. Empty for the command line, which the user has just typed. */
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
