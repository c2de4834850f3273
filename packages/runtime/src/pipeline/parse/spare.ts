import type { Parameter, Signature } from "@sigline/spec";
import { fieldOf, isList, itemType, presentShapes, shapesOfKind, wordCount } from "@sigline/spec/model";
import { type FlagUse, isWholeTuple } from "../flags/flag-word.js";
import { bind, type WordBinding } from "./bind.js";

/**
 * Binds a line whose signature has `spare` parameters. They take, in declaration order, the words that the positionals
 * do not need. `open` lists the positionals that were not set by flag.
 */
export function bindWithSpare(uses: FlagUse[], open: Parameter[], words: string[], signature: Signature): WordBinding {
  const isSet = ({ name }: Parameter): boolean => uses.some(({ field }) => field.parameter.name === name);
  const line = signature.parameters?.filter((one) => open.includes(one) || (one.spare && !isSet(one))) ?? [];
  const shares = new Map<Parameter, string[]>();
  const others: string[] = [];
  let left = words;
  for (const [index, parameter] of line.entries()) {
    const later = line.slice(index + 1);
    const free = left.length - later.reduce((sum, one) => sum + fewestWords(one, left), 0);
    const offered = left.slice(0, Math.max(free, parameter.spare ? 0 : fewestWords(parameter, left)));
    const share = offered.slice(0, countFor(parameter, offered, later, isRest(parameter, signature)));
    if (!parameter.spare) for (const word of share) others.push(word);
    else if (share.length > 0) shares.set(parameter, share);
    left = left.slice(share.length);
  }
  const binding = bind(uses, open, others);
  return { ...binding, positionals: new Map([...binding.positionals, ...shares]), extra: [...binding.extra, ...left] };
}

function fewestWords(parameter: Parameter, words: string[]): number {
  if (!parameter.required || parameter.spare) return 0;
  return words.some(isWholeTuple) ? 1 : wordCount(fieldOf(parameter).type).min;
}

/** How many of the words a parameter takes. */
function countFor(parameter: Parameter, [first, second]: string[], later: Parameter[], isRest: boolean): number {
  if (first === undefined) return 0;
  const { type } = fieldOf(parameter);
  if (isSwitch(parameter)) return isBooleanWord(first) ? 1 : 0;
  if (!isList(type)) return isWholeTuple(first) ? 1 : wordCount(type).max;
  const follower = later.find((one) => one.spare && (!isSwitch(one) || isBooleanWord(second)));
  // A spare list takes only one word if a positional list follows it.
  if (parameter.spare && later.some((one) => one.positional && isList(fieldOf(one).type))) return 1;
  const isWhole = !isRest && follower && isWholeList(first, parameter) && (!isJsonList(second) || holdsList(follower));
  return isWhole ? 1 : Number.POSITIVE_INFINITY;
}

const isBooleanWord = (word: string | undefined): boolean => word === "true" || word === "false";

function isSwitch(parameter: Parameter): boolean {
  return presentShapes(fieldOf(parameter).type).every(({ schema }) => schema.type === "boolean");
}

function holdsList(parameter: Parameter): boolean {
  return shapesOfKind(fieldOf(parameter).type, "list", "tuple", "any").length > 0;
}

function isJsonList(word = ""): boolean {
  try {
    return Array.isArray(JSON.parse(word));
  } catch {
    return false;
  }
}

/** In a list of lists, `[1,2]` is one item. */
function isWholeList(word: string, parameter: Parameter): boolean {
  const items = presentShapes(fieldOf(parameter).type).flatMap((list) => presentShapes(itemType(list)));
  const isNested = items.every(({ kind }) => kind === "list" || kind === "tuple");
  return isJsonList(word) && (!isNested || /^\s*\[\s*[[\]]/.test(word));
}

function isRest({ name }: Parameter, { handler }: Signature): boolean {
  const passed = (handler && "module" in handler && handler.arguments) || [];
  return passed.some((one) => typeof one === "object" && one && "spread" in one && one.spread === name);
}
