import type { SourceSpan } from "../diagnostics/report.js";
import { meansNoMcp } from "./no-mcp.js";
import { plainText, summaryLength, unwrapLines } from "./prose.js";
import { takeSections } from "./sections.js";
import {
  appliesTo,
  canonicalTagName,
  endsWithItsLine,
  isOtherTag,
  isOurTag,
  isSlipAfterText,
  meantTag,
} from "./tags.js";

export interface Tag extends SourceSpan {
  /** Without the `@`. */
  name: string;
  text: string;
}

/** What a function's comment says about one parameter. */
export interface ParameterDoc {
  text: string;
  /** From `[name=1]`. */
  defaultText?: string;
  /** The tags on the parameter's `@param` line. */
  tags: Tag[];
}

/** A doc comment. We parse it ourselves, since the compiler loses some comments and splits others at any `@`. */
export interface Comment extends SourceSpan {
  /** The first paragraph, on one line. */
  summary?: string;
  description?: string;
  tags: Tag[];
  /** By name, which is dotted for a property. */
  parameters: Map<string, ParameterDoc>;
}

const parameterTags = ["param", "arg", "argument", "property", "prop"];
const proseTags = ["summary", "description", "desc", "remarks", "file", "fileoverview", "overview"];

export function parseComment(span: SourceSpan): Comment {
  const { prose, tags, parameterTagsOf } = splitAtTags(span);
  const { text, parameters } = takeSections(prose);
  for (const tag of tags.filter(({ name }) => parameterTags.includes(name))) {
    const [name, doc] = parseParameterTag(tag.text);
    if (name) parameters.set(name, { tags: parameterTagsOf.get(tag) ?? [], ...doc });
  }
  const more = proseTags.flatMap((name) => tags.filter((tag) => tag.name === name).map((tag) => tag.text));
  // A single word after `@module` is the module's name, and longer text is its summary.
  const afterModule = tags.find(({ name, text }) => name === "module" && /\s/.test(text))?.text;
  const whole = plainText([afterModule, text, ...more].filter(Boolean).join("\n\n"));
  const end = summaryLength(whole);
  const summary = whole.slice(0, end).replace(/\s*\n\s*/g, " ") || undefined;
  const description = whole.slice(end).replace(/^\s*\n/, "") || undefined;
  return { summary, description, tags, parameters, ...span };
}

/** A comment's whole text, for a parameter. */
export function textOfComment(comment: Comment | undefined): string | undefined {
  return [comment?.summary, comment?.description].filter(Boolean).join("\n\n") || undefined;
}

interface CommentLine {
  text: string;
  start: number;
}

/** The lines of a comment without its frame of stars. */
function linesOf({ file, start, end }: SourceSpan): CommentLine[] {
  const body = file.text.slice(start + "/**".length, end - "*/".length).replace(/(?<=\s)\*+$/, "");
  const lines = [...body.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g)];
  const starless = lines.slice(1).filter(([text]) => !/^\s*(\*|$)/.test(text));
  const indent = starless.reduce((least, [text]) => Math.min(least, text.search(/\S/)), Number.POSITIVE_INFINITY);
  return lines.map(({ 0: text, index }, number) => {
    const frame = (number === 0 ? /^\s*/ : /^\s*\* ?/).exec(text)?.[0].length ?? Math.min(indent, text.length);
    return { text: text.slice(frame).trimEnd(), start: start + "/**".length + index + frame };
  });
}

function splitAtTags(span: SourceSpan): { prose: string; tags: Tag[]; parameterTagsOf: Map<Tag, Tag[]> } {
  const prose = { text: "" };
  const tags: Tag[] = [];
  const parameterTagsOf = new Map<Tag, Tag[]>();
  let current: Tag | { text: string } = prose;
  let isFenced = false;
  for (const line of linesOf(span)) {
    const isFence = /^\s*(@example\s+)?(```|~~~)[^`]*$/.test(line.text);
    let position = 0;
    let parameter: Tag | undefined;
    const isMidSentence: boolean = current === prose && /[a-z,]\n$/i.test(prose.text.slice(-2));
    for (const { name, index } of isFenced ? [] : tagsInLine(line.text, isMidSentence)) {
      current.text += line.text.slice(position, index);
      position = index + name.length + 1;
      const tag: Tag = {
        file: span.file,
        start: line.start + index,
        end: line.start + position,
        name: canonicalTagName(name),
        text: "",
      };
      current = tag;
      if (parameter && appliesTo(tag.name === "noMcp" ? tag.name : name, "parameter"))
        parameterTagsOf.get(parameter)?.push(tag);
      else tags.push(tag);
      if (parameterTags.includes(name)) {
        parameter = tag;
        parameterTagsOf.set(tag, []);
      }
    }
    current.text += `${line.text.slice(position)}\n`;
    if (isFence) isFenced = !isFenced;
    if ("name" in current && endsWithItsLine(current)) current = prose;
  }
  for (const tag of [...tags, ...[...parameterTagsOf.values()].flat()]) tag.text = unescapeEnds(tag.text).trim();
  return { prose: unescapeEnds(prose.text), tags, parameterTagsOf };
}

/** A comment cannot contain its own closing characters, so users write a backslash between them. */
function unescapeEnds(text: string): string {
  return text.replaceAll("*\\/", "*/");
}

/** Where tags start in a line. `isMidSentence` is true if the previous line left a sentence unfinished. */
function tagsInLine(line: string, isMidSentence: boolean): { name: string; index: number }[] {
  const found: { name: string; index: number }[] = [];
  for (const { 1: name, index } of line.matchAll(/`[^`]*`|(?<=^|\s)@([a-zA-Z][\w-]*)/g)) {
    if (name === undefined) continue;
    const after = line.slice(index + name.length + 1);
    // Any text may follow `@noMcp`, but `@nomcp/core` is a package.
    if (meansNoMcp(name) && !/^\/\w/.test(after)) {
      found.push({ name, index });
      continue;
    }
    if (!/^($|[\s{])/.test(after)) continue;
    const previous = found.at(-1);
    const before = line.slice(previous ? previous.index + previous.name.length + 1 : 0, index).trim();
    const startsLine = !previous && before === "";
    const isAmongTags = startsLine || (previous && appliesTo(previous.name, "parameter") && /^\S*$/.test(before));
    // In prose, `@ana` may be a person and `@file` a way to name a file.
    const isTag =
      isOurTag(name, after) ||
      (startsLine && !isMidSentence) ||
      (isAmongTags && meantTag(name) !== undefined) ||
      (!startsLine && isSlipAfterText(name, before, after)) ||
      (isOtherTag(name) &&
        (startsLine || previous !== undefined || /[.!?]$/.test(before) || /^(param|returns)$/.test(name)));
    if (isTag) found.push({ name, index });
    // The rest of an example's line may contain anything.
    if (name === "example") break;
  }
  return found;
}

/** Reads what follows `@param`: `name text`, `name - text` or `{type} [name=1] text`. */
function parseParameterTag(text: string): [string, Omit<ParameterDoc, "tags">] {
  const afterType = text.slice(bracketLength(text, "{", "}")).trimStart();
  const length = bracketLength(afterType, "[", "]") || afterType.search(/\s|$/);
  const [name = "", ...value] = afterType
    .slice(0, length)
    .replace(/^\[(.*)\]$/s, "$1")
    .split("=");
  const prose = afterType.slice(length).replace(/^\s*[-–—:](\s+|$)/, "");
  const doc = { text: unwrapLines(plainText(prose)), defaultText: value.join("=").trim() || undefined };
  return [name.trim().replace(/^\.\.\.|:$/g, ""), doc];
}

/** The length of the bracketed group that `text` starts with, or 0. */
export function bracketLength(text: string, open: string, close: string): number {
  let depth = 0;
  for (let index = 0; text.startsWith(open) && index < text.length; index++) {
    if (text[index] === open) depth++;
    if (text[index] === close && --depth === 0) return index + 1;
  }
  return 0;
}
