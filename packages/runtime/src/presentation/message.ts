import type { Field } from "@sigline/spec/model";
import type { FieldNamer } from "../core/outcome.js";

/** A field in a message. `name` is what a command line calls it. */
export interface FieldTerm {
  field: Field;
  name: string;
}

/** Text with fields kept as data, so that each front end can name them in its own way. */
export type Message = string | FieldTerm | Message[];

/** A template whose terms keep their types: phrase`Missing ${fieldTerm(field)}.` */
export function phrase(texts: TemplateStringsArray, ...terms: Message[]): Message {
  return texts.flatMap((text, index) => [text, terms[index] ?? ""]);
}

/** `a, b or c`. Past `most` items, the others are only counted. */
export function listOf(items: Message[], conjunction: "and" | "or", most = Number.POSITIVE_INFINITY): Message {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.map((item, index) => [index === 0 ? "" : index < shown.length - 1 ? ", " : ` ${conjunction} `, item]);
}

export function messageText(message: Message, nameOf?: FieldNamer): string {
  if (typeof message === "string") return message;
  if (Array.isArray(message)) return message.map((term) => messageText(term, nameOf)).join("");
  return nameOf?.(message.field) ?? message.name;
}
