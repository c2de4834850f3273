import type { Parameter } from "@sigline/spec";
import { afterDashesParameter, fieldOf, isOrdinaryPositional, isVariadic, wordCount } from "@sigline/spec/model";
import { isBuiltin } from "../flags/builtins.js";
import { type FlagUse, type FlagWord, readFlagWord, startsFlag } from "../flags/flag-word.js";
import type { FlagTable } from "../flags/table.js";

export interface PlainWord {
  kind: "word";
  word: string;
  /** The word is after `--` or in a passthrough, so it is never a flag. */
  literal: boolean;
}

export type Token = FlagWord | PlainWord | { kind: "dashes" };

export function usesOf(tokens: Token[]): FlagUse[] {
  return tokens.flatMap((token) => (token.kind === "flag" ? token.uses : []));
}

/** Sorts the words after a command's name into flags with their values, and the rest. */
export function tokenize(words: readonly string[], table: FlagTable): Token[] {
  const tokens: Token[] = [];
  const passesThrough = table.parameters.some(({ passthrough }) => passthrough);
  let open = table.parameters.filter((one) => isOrdinaryPositional(one) && !one.passthrough);
  // If a parameter has `@afterDashes`, the first `--` also ends a passthrough.
  let awaitsDashes = afterDashesParameter(table.parameters) !== undefined;
  let [literal, plainWords] = [false, 0];
  for (let index = 0; index < words.length; ) {
    const word = words[index] as string;
    const flag: FlagWord | undefined =
      !literal && startsFlag(word, table) ? readFlagWord(words, index, table) : undefined;
    // Once the positionals are full, an unknown flag also starts the passthrough.
    const isForeign = passesThrough && flag?.fault?.code === "unknown-flag" && plainWords >= capacityOf(open);
    if (flag && !isForeign) {
      tokens.push(flag);
      if (passesThrough) open = openPositionals(open, flag.uses);
      index += flag.words.length;
      continue;
    }
    const isDashes: boolean = word === "--" && (!literal || awaitsDashes);
    if (isDashes) awaitsDashes = false;
    tokens.push(isDashes ? { kind: "dashes" } : { kind: "word", word, literal: literal || isForeign });
    literal ||= isDashes || (passesThrough && ++plainWords >= capacityOf(open));
    index++;
  }
  return tokens;
}

/** The positionals that no flag has set. */
export function openPositionals(parameters: Parameter[], uses: Iterable<FlagUse>): Parameter[] {
  // Compare by name, since a command's own parameter may replace a shared flag given before the command's name.
  const set = new Set<string>();
  for (const { field } of uses) if (!isBuiltin(field.parameter)) set.add(field.parameter.name);
  return parameters.filter(({ name, positional }) => positional && !set.has(name));
}

/** How many words these positionals can take. */
export function capacityOf(positionals: Parameter[]): number {
  const most = (parameter: Parameter): number =>
    isVariadic(parameter) ? Number.POSITIVE_INFINITY : wordCount(fieldOf(parameter).type).max;
  return positionals.reduce((sum, parameter) => sum + most(parameter), 0);
}
