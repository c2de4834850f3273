import type { Parameter } from "@sigline/spec";
import { isBare, isList, wordCount } from "@sigline/spec/model";
import { readBoolean } from "../convert/literals.js";
import type { FlagUse, FlagWord } from "../flags/flag-word.js";
import type { Token } from "./tokens.js";
import { capacityOf } from "./tokens.js";

/**
 * Decides who gets a plain word that directly follows a flag. A list or tuple flag takes the word once every positional
 * is filled. After a bare or unknown flag, a surplus word is assumed to be meant as that flag's value.
 */
export function settleStrays(tokens: Token[], positionals: Parameter[]): Token[] {
  const capacity = capacityOf(positionals);
  let surplus = tokens.filter(({ kind }) => kind === "word").length - capacity;
  let filled = 0;
  const settled: Token[] = [];
  let mayTake: FlagWord | undefined;
  for (const token of tokens) {
    const flag = mayTake;
    mayTake = token.kind === "flag" && !token.attached ? token : undefined;
    if (token.kind !== "word" || token.literal || !flag) {
      if (token.kind === "word") filled++;
      settled.push(token);
      continue;
    }
    const { word } = token;
    const use = flag.fault ? undefined : flag.uses.at(-1);
    if (use && filled >= capacity && takesMore(use)) {
      mayTake = adopt(flag, use, word, settled);
    } else if (use && isDetached(use, word, surplus > 0, filled >= capacity)) {
      flag.fault = { code: "detached-value", field: use.field, flag: use.flag, word };
    } else if (flag.fault?.code !== "unknown-flag" || surplus <= 0) {
      filled++;
      settled.push(token);
      continue;
    }
    surplus--;
  }
  return settled;
}

function takesMore({ field, negated, values }: FlagUse): boolean {
  return !negated && !isBare(field) && (isList(field.type) || values.length < wordCount(field.type).max);
}

/** Adds `word` to the flag's use, or to a new use if that is full. Returns the token that took the word. */
function adopt(flag: FlagWord, use: FlagUse, word: string, settled: Token[]): FlagWord {
  if (use.values.length < wordCount(use.field.type).max) {
    use.values.push(word);
    flag.words.push(word);
    return flag;
  }
  const next: FlagWord = { kind: "flag", words: [use.flag, word], uses: [{ ...use, values: [word] }], attached: false };
  settled.push(next);
  return next;
}

function isDetached({ field, negated, values }: FlagUse, word: string, hasSurplus: boolean, isFull: boolean): boolean {
  if (negated || !isBare(field) || values.length > 0) return false;
  if (field.options.count) return isFull && /^\d+$/.test(word);
  const takesOtherValues = field.type.shapes.length > 1;
  return (
    /^(true|false)$/i.test(word) || (hasSurplus && readBoolean(word) !== undefined) || (isFull && takesOtherValues)
  );
}
