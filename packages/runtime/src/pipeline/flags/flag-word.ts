import { type Field, hasOptionalValue, isBare, isList, wordCount } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import { isNumberText } from "../convert/literals.js";
import type { FlagMatch, FlagTable } from "./table.js";

/** One use of one flag. */
export interface FlagUse extends FlagMatch {
  /** The flag as typed, with its dashes. */
  flag: string;
  values: string[];
}

/** A word that begins with a dash, with the words that it takes. */
export interface FlagWord {
  kind: "flag";
  words: string[];
  /** More than one for `-abc`. */
  uses: FlagUse[];
  /** The value is part of the word: `--name=x` or `-nx`. */
  attached: boolean;
  fault?: Fault;
}

/** Negative numbers (`-5`, `-1,2`), `-` and `- item` are values, not flags. */
function isFlagLike(word: string): boolean {
  if (word.length < 2 || !word.startsWith("-") || /^-+\s/.test(word)) return false;
  return word[1] === "-" || !word.split(",").every((piece) => isNumberText(piece.trim()));
}

/** Outside a flag's value, `-1` is a flag if a parameter declares that short flag. */
export function startsFlag(word: string, table: FlagTable): boolean {
  return word !== "--" && (isFlagLike(word) || (/^-\d$/.test(word) && table.short(word.slice(1)) !== undefined));
}

/** Whether a word is a whole tuple in JSON, rather than the tuple's first member. */
export function isWholeTuple(word: string): boolean {
  return /^\[.*,.*\]$/s.test(word);
}

export function readFlagWord(words: readonly string[], index: number, table: FlagTable): FlagWord {
  const word = words[index] as string;
  const read: FlagWord = { kind: "flag", words: [word], uses: [], attached: false };
  if (word.startsWith("--")) {
    const equals = word.indexOf("=");
    const flag = equals < 0 ? word : word.slice(0, equals);
    const match = table.long(flag.slice(2));
    if (!match) return { ...read, attached: equals >= 0, fault: { code: "unknown-flag", flag } };
    const values = equals < 0 ? [] : [word.slice(equals + 1)];
    return withValues(read, { field: match.field, negated: match.negated, flag, values }, words, index, table);
  }
  for (let offset = 1; offset < word.length; ) {
    const letter = String.fromCodePoint(word.codePointAt(offset) as number);
    offset += letter.length;
    const [flag, field] = [`-${letter}`, table.short(letter)];
    // One unknown letter rejects the whole group, so that `-host` does not show help.
    if (!field) return { ...read, uses: [], fault: { code: "unknown-flag", flag, ...(word !== flag && { word }) } };
    const use: FlagUse = { field, negated: false, flag, values: [] };
    if (!isBare(field) || word[offset] === "=" || mayTakeNext(field)) {
      if (offset < word.length) use.values.push(word.slice(word[offset] === "=" ? offset + 1 : offset));
      return withValues(read, use, words, index, table);
    }
    if (offset === word.length) return withValues(read, use, words, index, table);
    read.uses.push(use);
  }
  return read;
}

function withValues(read: FlagWord, use: FlagUse, words: readonly string[], index: number, table: FlagTable): FlagWord {
  const { field, flag, negated, values } = use;
  read.attached = values.length > 0;
  if (negated && read.attached) return { ...read, fault: { code: "unexpected-value", field, flag } };
  while (!negated && values.length < valuesNeeded(field, values, read.attached)) {
    const next = words[index + read.words.length];
    if (next === undefined || (isFlagLike(next) && !field.options.takesNext))
      return { ...read, fault: { code: "missing-value", field, flag, ...(next !== undefined && { next }) } };
    values.push(next);
    read.words.push(next);
  }
  read.uses.push(use);
  if (!negated) takeMore(read, use, words, index, table);
  return read;
}

function mayTakeNext(field: Field): boolean {
  return field.options.takesNext === true && hasOptionalValue(field);
}

function takesBoolean({ options }: Field): boolean {
  return options.takesBoolean === true && !options.count;
}

/** Consumes a flag's optional words: an optional value, or more items of a list. */
function takeMore(read: FlagWord, use: FlagUse, words: readonly string[], index: number, table: FlagTable): void {
  const { field, values } = use;
  const upcoming = (count: number): string[] =>
    words.slice(index + read.words.length, index + read.words.length + count);
  const isValue = (word: string): boolean =>
    mayTakeNext(field) ? !word.startsWith("-") : takesBoolean(field) && /^(true|false)$/.test(word);
  if (values.length === 0) {
    values.push(...upcoming(1).filter(isValue));
    read.words.push(...values);
  }
  if (!field.options.takesAll || !isList(field.type)) return;
  const size = wordCount(field.type).min;
  const endsList = (word: string): boolean => word === "--" || startsFlag(word, table);
  for (let item = upcoming(size); item.length === size && !item.some(endsList); item = upcoming(size)) {
    read.uses.push({ ...use, values: item });
    read.words.push(...item);
  }
}

function valuesNeeded(field: Field, [first]: string[], attached: boolean): number {
  if (isBare(field)) return 0;
  const holdsAll = first !== undefined && (isWholeTuple(first) || (attached && first.includes(",")));
  return holdsAll ? 1 : wordCount(field.type).min;
}
