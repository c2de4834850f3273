import type { Json } from "../../format/json-schema.js";
import { discriminantOf, isFreeText, shapesOfKind } from "../../model/structure.js";
import { forEachTemporal } from "../../model/temporal.js";
import { choicesOf, type Shape, type ShapeKind, type ValueType, valueType } from "../../model/value-type.js";
import { isSame } from "../change.js";
import { holdsShape, nounOf } from "./gaps.js";
import { holdsValue } from "./holds-value.js";
import { choiceWords, isSequence, shapeMayRead } from "./words.js";

// A wider type can still read an old word as a different value. A union first gives a word to the narrowest member that
// prints it back unchanged, and only then tries other spellings. So `007` is a number until the union gains a string.

/** How the new type reads old words differently, each as the end of a sentence about the flag. */
export function rereadings(old: ValueType, next: ValueType): string[] {
  // A member that allows any value reads each word as text, so it does not cover any other member.
  const typed = { ...old, shapes: old.shapes.filter(({ kind }) => kind !== "any") };
  const newMembers = next.shapes.filter(
    (shape) => shape.kind !== "choice" && !holdsShape(shape.kind === "any" ? old : typed, shape),
  );
  // A removed member is already reported, so consider only the kept members.
  const kept = old.shapes.filter((shape) =>
    shape.kind === "choice" ? choicesOf(shape).some((one) => holdsValue(next, one)) : holdsShape(next, shape),
  );
  // Which words a member captures depends only on its kind.
  const takers = new Map(newMembers.map((shape) => [shape.kind, shape]));
  return [
    ...rereadChoices(old, next),
    ...[...takers.values()].flatMap((shape) => kept.flatMap((rival) => takeover(shape, rival) ?? []).slice(0, 1)),
    ...reorderedMembers(old, next),
    ...rereadJson(old, next),
  ];
}

function rereadJson(old: ValueType, next: ValueType): string[] {
  const readsJson = (type: ValueType): boolean => shapesOfKind(type, "any").some(({ schema }) => schema["x-json"]);
  if (readsJson(old) === readsJson(next) || !isFreeText(old) || !isFreeText(next)) return [];
  return [readsJson(next) ? "now reads a word that is JSON as that value" : "now reads a word that is JSON as text"];
}

/** New aliases for choices that both types have. */
export function newAliases(old: ValueType, next: ValueType): string[] {
  const known = choiceWords(old.shapes);
  return [...choiceWords(next.shapes)]
    .filter(([word, choice]) => typeof choice === "string" && word !== choice)
    .filter(([word, choice]) => !known.has(word) && holdsValue(old, choice))
    .map(([word]) => word);
}

function rereadChoices(old: ValueType, next: ValueType): string[] {
  const [oldWords, newWords] = [choiceWords(old.shapes), choiceWords(next.shapes)];
  const show = (choice: Json | undefined): string => JSON.stringify(choice);
  const found: string[] = [];
  for (const [word, choice] of oldWords) {
    if (!holdsValue(next, choice) || isSame(newWords.get(word), choice)) continue;
    if (newWords.has(word)) found.push(`now reads "${word}" as ${show(newWords.get(word))}, not ${show(choice)}`);
    else if (typeof choice === "string" && word !== choice) found.push(`no longer reads "${word}" as "${choice}"`);
  }
  // A number in JSON or a config file selects an alias with the same spelling, until that number becomes a choice
  // itself.
  for (const choice of shapesOfKind(next, "choice").flatMap(choicesOf))
    if (typeof choice !== "string" && oldWords.has(show(choice)) && !holdsValue(old, choice))
      found.push(`may now read as ${show(choice)} what was ${show(oldWords.get(show(choice)))}`);
  const others = old.shapes.filter(({ kind }) => kind !== "choice");
  // Letter case is ignored, unless a free text member takes the word as it is.
  const forgiven = new Map(isFreeText(old) ? [] : [...oldWords].map(([word, choice]) => [word.toLowerCase(), choice]));
  const oldChoices = new Set(old.shapes.flatMap(choicesOf));
  for (const [word, choice] of newWords) {
    if (oldWords.has(word)) continue;
    const readsItSo = (shape: Shape): boolean =>
      shape.kind === "string" || shape.kind === "any" ? word === choice : shape.kind === kindOfValue(choice);
    const wasOther =
      (forgiven.has(word.toLowerCase()) && !isSame(forgiven.get(word.toLowerCase()), choice)) ||
      others.some((shape) => !readsItSo(shape) && (isSequence(shape) || shapeMayRead(shape, word))) ||
      looseReadings(word).some((one) => typeof one !== typeof choice && oldChoices.has(one));
    if (wasOther) found.push(`may now read as ${show(choice)} a word that was another value`);
  }
  return found;
}

const kindOfValue = (value: Json): string => (value === null ? "null" : typeof value);

/** The number and the boolean that a word may be taken for. */
function looseReadings(word: string): Json[] {
  const number = Number(word.replaceAll("_", ""));
  if (/^(true|1|yes|on)$/i.test(word)) return [number, true];
  return /^(false|0|no|off)$/i.test(word) ? [number, false] : [number];
}

const textKinds: ShapeKind[] = ["string", "any", "regexp", "bytes"];

/** Sample words of each kind that a member of another kind could capture. */
const typicalWords: Partial<Record<ShapeKind, string[]>> = {
  null: ["null"],
  number: ["1.0", "1"],
  bigint: ["01"],
  boolean: ["yes", "1"],
  date: ["2024-01-01"],
  ...forEachTemporal(({ example }) => [example]),
  url: ["HTTP://host"],
  object: ["key=value", "key=a:b"],
};

function typicalWordsOf(shape: Shape): string[] {
  if (shape.kind !== "choice") return typicalWords[shape.kind] ?? ["null", ...Object.values(typicalWords).flat()];
  return [...choiceWords([shape])].flatMap(([word, choice]) => {
    if (typeof choice === "string") return [word.toUpperCase(), word.toLowerCase()].filter((one) => one !== word);
    return typicalWords[kindOfValue(choice) as ShapeKind] ?? [];
  });
}

/** Describes how a new union member may capture words from an old member. */
function takeover(shape: Shape, rival: Shape): string | undefined {
  if (shape.kind === rival.kind || (shape.kind === "any" && rival.kind === "string")) return undefined;
  const generally = `may now read as ${nounOf(shape)} what it read as ${nounOf(rival)}`;
  // Lists also decide what a repeated flag means, and how many words a flag takes.
  if (isSequence(shape) || (isSequence(rival) && shape.kind !== "null")) return generally;
  if (shape.kind === "null")
    return !textKinds.includes(rival.kind) && shapeMayRead(rival, "null") ? generally : undefined;
  if (textKinds.includes(rival.kind))
    return rival.kind === "string" && textKinds.includes(shape.kind) ? undefined : generally;
  const isSameValue =
    rival.kind === "choice" &&
    choicesOf(rival).every((one) => kindOfValue(one) === shape.kind && typeof one !== "string");
  const word = isSameValue ? undefined : typicalWordsOf(rival).find((one) => shapeMayRead(shape, one));
  if (word === undefined) return undefined;
  return shape.kind === "string" ? `now keeps a word such as "${word}" as text, and converted it before` : generally;
}

/** Among several lists, or objects without a discriminant, the first member that fits reads the words. */
function reorderedMembers(old: ValueType, next: ValueType): string[] {
  const holds = (one: Shape | undefined, other: Shape): boolean =>
    one !== undefined && holdsShape(valueType(one.schema, one.root), other);
  const isReordered = (kind: ShapeKind): boolean => {
    const [olds, news] = [shapesOfKind(old, kind), shapesOfKind(next, kind)];
    if (news.length < 2 || (kind === "object" && discriminantOf(news) !== undefined)) return false;
    if (kind !== "object" && olds.length > 0 && news.length > olds.length) return true;
    const isLast = (at: number): boolean => kind === "object" && at === olds.length - 1;
    return !olds.every((shape, at) => holds(news[at], shape) && (isLast(at) || holds(shape, news[at] as Shape)));
  };
  const kinds: ShapeKind[] = ["list", "tuple", "object"];
  return kinds.some(isReordered) ? ["may now read the same words as another member of its union"] : [];
}
