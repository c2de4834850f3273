import type { Json } from "../../format/json-schema.js";
import { memoize } from "../../model/memoize.js";
import { itemType } from "../../model/structure.js";
import { forEachTemporal } from "../../model/temporal.js";
import { choicesOf, type Shape, type ShapeKind, type ValueType } from "../../model/value-type.js";

/** For each kind, a pattern that matches at least every word that the kind accepts. Other kinds may accept any word. */
const readable: Partial<Record<ShapeKind, RegExp>> = {
  null: /^null$/,
  number: /^[-+]?\.?\d[\w.]*([-+]\d+)?$/,
  bigint: /^[-+]?\d\w*$/,
  boolean: /^(true|false|1|0|yes|no|on|off)$/i,
  date: /^\d{4}-/,
  ...forEachTemporal(({ pattern }) => new RegExp(pattern, "i")),
  url: /^\W*[a-z][^:]*:/i,
  object: /[={]/,
};

/** Each word that selects a choice exactly, with that choice. */
export function choiceWords(shapes: Shape[]): Map<string, Json> {
  const words = new Map<string, Json>();
  for (const shape of shapes.filter(({ kind }) => kind === "choice")) {
    const choices = choicesOf(shape);
    const allowed = new Set(choices);
    const members = shape.schema["x-members"] ?? [];
    // The order in which a word is looked up.
    const entries: [string, Json][] = [
      ...choices.filter((one) => typeof one === "string").map((one): [string, Json] => [one, one]),
      ...members.flatMap(({ choice, aliases = [] }) => aliases.map((alias): [string, Json] => [alias, choice])),
      ...choices.filter((one) => typeof one !== "string").map((one): [string, Json] => [JSON.stringify(one), one]),
    ];
    for (const [word, choice] of entries) if (!words.has(word) && allowed.has(choice)) words.set(word, choice);
  }
  return words;
}

/** A number or boolean choice accepts any spelling of its kind. */
const wordsOf = /* @__PURE__ */ memoize((shape: Shape) => {
  const words = [...choiceWords([shape])];
  return {
    lowerCase: new Set(words.map(([word]) => word.toLowerCase())),
    kinds: (["number", "boolean"] as const).filter((kind) => words.some(([, choice]) => typeof choice === kind)),
  };
});

export const isSequence = ({ kind }: Shape): boolean => kind === "list" || kind === "tuple";

/** False only if this union member certainly rejects the word. */
export function shapeMayRead(shape: Shape, word: string): boolean {
  if (isSequence(shape))
    return /[,[]/.test(word) || itemType(shape).shapes.some((item) => isSequence(item) || shapeMayRead(item, word));
  if (shape.kind !== "choice") return readable[shape.kind]?.test(word) ?? true;
  const { lowerCase, kinds } = wordsOf(shape);
  return lowerCase.has(word.toLowerCase()) || kinds.some((kind) => readable[kind]?.test(word));
}

/** False only if the type certainly rejects the word. */
export function mayRead(type: ValueType, word: string): boolean {
  return type.shapes.some((shape) => shapeMayRead(shape, word));
}
