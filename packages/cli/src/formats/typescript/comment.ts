// Writes doc comments that the extractor reads back unchanged. A spec's text can never close a comment early.
import { printable } from "@sigline/spec/text";
import { tagRows } from "../../sources/extractor.js";
import type { Lose } from "../losses.js";
import { lineWidth } from "./syntax.js";

export interface WrittenTag {
  name: string;
  /** As written in the comment. */
  value?: string;
}

const rowsByName = new Map(tagRows.map((row) => [row.doc.name, row]));

/** The tags that are keywords of JSON Schema, each with the kind of value that it limits. */
export const constraintTags: { name: string; appliesTo: string }[] = tagRows.flatMap(({ doc, constraint }) =>
  constraint ? { name: doc.name, appliesTo: constraint.appliesTo } : [],
);

export function isAllowedIn(place: "file" | "command", { name }: WrittenTag): boolean {
  return rowsByName.get(name)?.doc.places.includes(place) ?? false;
}

const withoutCommentEnd = (text: string): string => printable(text).replaceAll("*/", "*\\/");
const escapedProse = (text: string): string =>
  withoutCommentEnd(text).replace(/(?<=^|[\s{])@(?=[a-z])|(?<=\\)@/gi, "\\@");
const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Whether text can follow a tag unescaped: it is one line, and nothing in it starts a tag. */
function isTagValue(text: string): boolean {
  return text !== "" && text === printable(text).trim() && !/\n|(^|\s)@[a-z]/i.test(text);
}

/** Whether text can be one of several words after a tag. */
export function isTagWord(text: string): boolean {
  return isTagValue(text) && !/[\s,`]/.test(text);
}

/** A tag whose value is read verbatim, or no tag if the extractor would reject the value. */
export function valueTag(name: string, value: string, lose: Lose): WrittenTag[] {
  const { later, constraint } = rowsByName.get(name) ?? {};
  const fits = (later?.form.test(value) ?? true) && (!constraint || constraint.parse(value) !== undefined);
  if (fits && isTagValue(value)) return [{ name, value: withoutCommentEnd(value) }];
  lose(`a value that @${name} cannot have`);
  return [];
}

/** A tag with free text. `true` gives the tag alone. */
export function proseTag(name: string, text: string | boolean): WrittenTag {
  return { name, value: typeof text === "string" ? escapedProse(oneLine(text)) : undefined };
}

/** One `@example` per line. An `@` in an example needs no escape, but a code fence would hide the tags after it. */
export function exampleTags(example: string): WrittenTag[] {
  const lines = example.replace(/\s*\\\r?\n\s*/g, " ").split("\n");
  return lines
    .map((line) => withoutCommentEnd(line.trim()))
    .filter((line) => line !== "" && !fence.test(line))
    .map((value) => ({ name: "example", value }));
}

const fence = /^\s*(```|~~~)[^`]*$/;

/** A line that the extractor would read as a Python-style section heading, and remove from the text. */
const sectionStart =
  /^\s*((Args|Arguments|(Other )?Param(eter)?s|Keyword Args|Options|Returns|Yields|Raises|Throws):?$|:\w)/;

const linesOf = (text = ""): string[] =>
  text.trim() ? escapedProse(text.replace(/\r\n?/g, "\n").trimEnd()).split("\n") : [];

/** Breaks a long line, but only before a word that cannot start a list or a fence. */
function wrapped(line: string): string[] {
  const lines: string[] = [];
  for (const piece of line.split(/(?<=\S) (?=[\p{L}("']|`[^`])/u)) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= lineWidth - "   * ".length) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

function proseLines(flowing?: string, verbatim?: string): string[] {
  const first = flowing?.includes("```") ? linesOf(flowing) : linesOf(flowing).flatMap(wrapped);
  const lines = paragraphs(first, linesOf(verbatim));
  if (lines.filter((line) => fence.test(line)).length % 2 === 1) lines.push("```");
  return lines.some((line) => sectionStart.test(line)) ? ["@description", ...lines] : lines;
}

const paragraphs = (first: string[], second: string[]): string[] =>
  first.length > 0 && second.length > 0 ? [...first, "", ...second] : [...first, ...second];

const tagText = ({ name, value }: WrittenTag): string => (value ? `@${name} ${value}` : `@${name}`);

function framed(lines: string[]): string[] {
  const [only] = lines;
  if (only === undefined) return [];
  if (lines.length === 1 && only.length <= lineWidth - "  /**  */".length) return [`/** ${only} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** The comment of a command or of the file. Help keeps the line breaks of a description, so it is not wrapped. */
export function commandComment(text: { summary?: string; description?: string }, tags: WrittenTag[]): string[] {
  return framed([...proseLines(text.summary, text.description), ...tags.map(tagText)]);
}

/** The comment of a parameter, a property or a type: one line, if its text and tags are short. */
export function valueComment(text: string | undefined, tags: WrittenTag[]): string[] {
  const lines = [...proseLines(text), ...tags.map(tagText)];
  const isFew = lines.length === tags.length || (lines.length === tags.length + 1 && tags.length <= 2);
  const isShort = isFew && tags.every(({ value = "" }) => !/[\s`]/.test(value));
  const inline = isShort && lines.length > 0 ? framed([lines.join(" ")]) : [];
  return inline.length === 1 ? inline : framed(lines);
}
