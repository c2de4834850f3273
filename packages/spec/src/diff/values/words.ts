import type { Json } from "../../format/json-schema.js";
import { discriminantOf, itemType, presentShapes, shapesOfKind } from "../../model/structure.js";
import { choicesOf, type Shape, type ShapeKind, type ValueType } from "../../model/value-type.js";
import { isSame } from "../change.js";
import { holdsShape, holdsValue, nounOf } from "./gaps.js";

// A type that holds more values can still read an old word as another value: `007` as a number, or as text.

/** The order in which the members of a union get to read a word. */
const readingOrder: ShapeKind[] = [
  "choice",
  "null",
  "number",
  "bigint",
  "boolean",
  "date",
  "url",
  "regexp",
  "bytes",
  "string",
  "any",
];

/** What a kind may read: each pattern matches those words and some more. A kind that is not here may read any word. */
const readable: Partial<Record<ShapeKind, RegExp>> = {
  null: /^null$/i,
  number: /^[-+]?\.?\d/,
  bigint: /^[-+]?\d/,
  boolean: /^(true|false|1|0|yes|no|on|off)$/i,
  date: /^[-+]?\d/,
  url: /:/,
  object: /[={]/,
};

/** Words that tell which kinds can read the same word. */
const samples = ["1", "null", "true", "2024-01-01", "a:b"];

/** Each word that selects a choice, with the choice. */
function choiceWords(type: ValueType): Map<string, Json> {
  const words = new Map<string, Json>();
  const shapes = shapesOfKind(type, "choice");
  for (const choice of shapes.flatMap(choicesOf)) {
    const word = typeof choice === "string" ? choice : JSON.stringify(choice);
    if (!words.has(word)) words.set(word, choice);
  }
  for (const { choice, aliases = [] } of shapes.flatMap(({ schema }) => schema["x-members"] ?? []))
    for (const alias of aliases) if (!words.has(alias)) words.set(alias, choice);
  return words;
}

function shapeMayRead(shape: Shape, word: string): boolean {
  if (shape.kind === "list" || shape.kind === "tuple") return shapesMayRead(itemType(shape), word);
  return shape.kind !== "choice" && (readable[shape.kind]?.test(word) ?? true);
}

function shapesMayRead(type: ValueType, word: string): boolean {
  const isChoice = [...choiceWords(type).keys()].some((one) => one.toLowerCase() === word.toLowerCase());
  return (
    isChoice ||
    type.shapes.some((shape) => shape.kind === "list" || shape.kind === "tuple" || shapeMayRead(shape, word))
  );
}

/** False only where the type is sure to refuse the word. */
export function mayRead(type: ValueType, word: string): boolean {
  const scalars = { ...type, shapes: type.shapes.filter(({ kind }) => kind !== "list" && kind !== "tuple") };
  return shapesMayRead(scalars, word) || shapesOfKind(type, "list", "tuple").some((shape) => shapeMayRead(shape, word));
}

export function isFreeText(type: ValueType): boolean {
  return shapesOfKind(type, "string", "any").length > 0;
}

/** Words that only the new type takes for a choice that both have. */
export function newAliases(old: ValueType, next: ValueType): string[] {
  const known = choiceWords(old);
  return [...choiceWords(next)]
    .filter(
      ([word, choice]) => !known.has(word) && holdsValue(old, choice) && word !== choice && typeof choice === "string",
    )
    .map(([word]) => word);
}

/** How the new type reads old words differently, each as the end of a sentence about the flag. */
export function rereadings(old: ValueType, next: ValueType): string[] {
  return [...rereadChoices(old, next), ...rereadBesideText(old, next), ...rereadByNewMembers(old, next)];
}

function rereadChoices(old: ValueType, next: ValueType): string[] {
  const [oldWords, newWords] = [choiceWords(old), choiceWords(next)];
  const found: string[] = [];
  for (const [word, choice] of oldWords) {
    const now = newWords.has(word) ? newWords.get(word) : word;
    if (!holdsValue(next, choice) || (newWords.has(word) && isSame(now, choice))) continue;
    if (newWords.has(word)) found.push(`now reads "${word}" as ${JSON.stringify(now)}, not ${JSON.stringify(choice)}`);
    else if (typeof choice === "string" && word !== choice) found.push(`no longer reads "${word}" as "${choice}"`);
    else if (typeof choice === "string" && !isFreeText(next)) found.push(`no longer reads "${word}" as it did`);
  }
  const folded = new Map([...oldWords].map(([word, choice]) => [word.toLowerCase(), choice]));
  for (const [word, choice] of newWords) {
    if (oldWords.has(word)) continue;
    const forgiven = isFreeText(old) ? undefined : folded.get(word.toLowerCase());
    const readers = old.shapes.filter((shape) => shapeMayRead(shape, word));
    const staysText = word === choice && readers.every(({ kind }) => kind === "string" || kind === "any");
    const staysItself = typeof choice !== "string" && holdsValue(old, choice);
    if (forgiven !== undefined ? !isSame(forgiven, choice) : readers.length > 0 && !staysText && !staysItself)
      found.push(`now reads "${word}" as ${JSON.stringify(choice)}, which was another value`);
  }
  return found;
}

/** Beside free text, a word converts only if it would print back the same. */
function rereadBesideText(old: ValueType, next: ValueType): string[] {
  if (isFreeText(old) || !isFreeText(next)) return [];
  const loose: Partial<Record<ShapeKind, string>> = { null: "null", number: "1.0", bigint: "01", boolean: "yes" };
  const words = old.shapes.flatMap((shape) => {
    if (shape.kind !== "choice") return holdsShape(next, shape) ? [loose[shape.kind]] : [];
    return choicesOf(shape).flatMap((choice) => {
      if (typeof choice !== "string") return [loose[choice === null ? "null" : (typeof choice as ShapeKind)]];
      return [choice.toUpperCase(), choice.toLowerCase()].filter((word) => word !== choice);
    });
  });
  if (words.length === 0) return [];
  const example = words.find((word) => word !== undefined);
  return [
    example === undefined
      ? "now keeps as text some words that it converted"
      : `now keeps a word such as "${example}" as text, and converted it before`,
  ];
}

function rereadByNewMembers(old: ValueType, next: ValueType): string[] {
  const found: string[] = [];
  const isCompound = ({ kind }: Shape): boolean => !readingOrder.includes(kind);
  for (const shape of next.shapes) {
    if (shape.kind === "choice" || (shape.kind === "null" && isFreeText(old))) continue;
    const rivals = presentShapes(old).filter((one) => one.kind !== shape.kind && holdsShape(next, one));
    if (rivals.length === 0 || holdsShape(old, shape)) continue;
    const takesFrom = (rival: Shape): boolean => {
      if (isCompound(shape) || isCompound(rival)) return rival.kind !== "object" || shape.kind !== "null";
      if (shape.kind === "any" || readingOrder.indexOf(shape.kind) > readingOrder.indexOf(rival.kind)) return false;
      return samples.some((word) => shapeMayRead(shape, word) && shapeMayRead(rival, word));
    };
    const rival =
      shape.kind === "null" ? rivals.find(({ kind }) => kind === "regexp" || kind === "bytes") : rivals.find(takesFrom);
    if (rival)
      found.push(`may now read as ${shape.kind === "null" ? "null" : nounOf(shape)} what it read as ${nounOf(rival)}`);
  }
  // Of several lists, or of objects that no key tells apart, the first that fits reads the words.
  for (const kind of ["list", "tuple", "object"] as const) {
    const [olds, news] = [shapesOfKind(old, kind), shapesOfKind(next, kind)];
    if (news.length < 2 || (kind === "object" && discriminantOf(news) !== undefined)) continue;
    const only = (shape: Shape): ValueType => ({ ...old, source: shape.schema, root: shape.root, shapes: [shape] });
    const isKept = (shape: Shape, at: number): boolean =>
      news[at] !== undefined &&
      holdsShape(only(news[at]), shape) &&
      (at === olds.length - 1 || holdsShape(only(shape), news[at]));
    if (!olds.every(isKept)) found.push("may now read the same words as another member of its union");
  }
  return found;
}
