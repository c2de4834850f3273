import type { Json } from "../../format/json-schema.js";
import type { ParameterOptions } from "../../format/parameter.js";
import type { Field } from "../../model/fields.js";
import { turnsOn } from "../../model/search.js";
import { isFreeText, itemType, shapesOfKind } from "../../model/structure.js";
import type { Shape, ValueType } from "../../model/value-type.js";
import { isSame, labelOf, type Note } from "../change.js";
import { gapsBetween, holdsShape } from "./gaps.js";
import { newAliases, rereadings } from "./rereading.js";
import { fallbackOf, pathText, type TypePair, walkTogether } from "./walk.js";
import { choiceWords } from "./words.js";

/** Compares the values that a parameter takes, the words for them, and its defaults. */
export function compareInputs(old: Field, next: Field, required: [was: boolean, is: boolean], note: Note): void {
  const at = (path: string[]): string => pathText(labelOf(next), path);
  if (!isSame(old.type.root, next.type.root)) {
    for (const { path, values, undecided } of gapsBetween(old.type, next.type)) {
      if (undecided) note("major", "undecided", `Cannot tell whether ${at(path)} accepts all that it did: ${values}.`);
      else note("major", "input-narrowed", `${at(path)} no longer accepts ${values}.`);
    }
    for (const { path, values, undecided } of gapsBetween(next.type, old.type))
      note("minor", "input-widened", `${at(path)} ${undecided ? "may accept more:" : "now accepts"} ${values}.`);
  }

  const isSecret = [old, next].some(({ options, type }) => options.secret || turnsOn(type.root, "secret"));
  walkTogether(old.type, next.type, (pair) => {
    const label = at(pair.path);
    const isTop = pair.path.length === 0;
    const options = isTop
      ? [old.options, next.options]
      : [pair.old, pair.next].map(({ schema }) => schema["x-parameter"]);
    for (const reading of rereadings(pair.old, pair.next)) note("major", "word-reread", `${label} ${reading}.`);
    for (const alias of newAliases(pair.old, pair.next))
      note("minor", "input-widened", `${label} now accepts "${alias}".`);
    for (const shapes of pair.shapes) compareSplitting(label, shapes, options, note);
    compareDefaults(label, isTop ? { ...pair, required } : pair, options, isSecret, note);
  });
}

type Options = (ParameterOptions | undefined)[];

/** The separator at which one word is split into several values, if any. */
function splitterOf(shape: Shape, separator: string | undefined): string | undefined {
  if (shape.kind === "object") return separator;
  if (shape.kind === "tuple" || separator !== undefined) return separator ?? ",";
  const items = itemType(shape);
  return isFreeText(items) || shapesOfKind(items, "object", "list", "tuple").length > 0 ? undefined : ",";
}

function compareSplitting(label: string, [old, next]: [Shape, Shape], [was, is]: Options, note: Note): void {
  if (old.kind !== "list" && old.kind !== "tuple" && old.kind !== "object") return;
  const [before, after] = [splitterOf(old, was?.separator), splitterOf(next, is?.separator)];
  if (before !== after) {
    const change = after === undefined ? `no longer splits a word at "${before}"` : `now splits a word at "${after}"`;
    note("major", "separator-changed", `${label} ${change}.`);
  }
  if (old.kind !== "list") return;
  // Without its own separator, a list does not split a word that is a valid item.
  const mayHoldComma = (shape: Shape): boolean =>
    shape.kind === "choice"
      ? [...choiceWords([shape]).keys()].some((word) => word.includes(","))
      : !/^(null|number|bigint|boolean)$/.test(shape.kind);
  const isNew = (shape: Shape): boolean => !was?.separator !== !is?.separator || !holdsShape(itemType(old), shape);
  if (
    before === after &&
    after === "," &&
    !(was?.separator && is?.separator) &&
    itemType(next).shapes.some((one) => mayHoldComma(one) && isNew(one))
  )
    note("major", "separator-changed", `${label} may now take a word with commas as another number of items.`);

  const [wasSet, isSet] = [old, next].map(({ schema }) => schema["x-revive"] === "Set");
  if (wasSet !== isSet)
    note("major", "repeats-changed", `${label} now ${isSet ? "drops" : "keeps"} an item that is given twice.`);
}

function compareDefaults(label: string, pair: TypePair, [was, is]: Options, isSecret: boolean, note: Note): void {
  if (!pair.required) return;
  const defaultOf = (type: ValueType, isRequired: boolean, text?: string): { value?: Json; text?: string } => {
    const value = fallbackOf(type, isRequired);
    return value === undefined ? { text } : { value };
  };
  const [wasRequired, isRequired] = pair.required;
  const [before, after] = [
    defaultOf(pair.old, wasRequired, was?.defaultText),
    defaultOf(pair.next, isRequired, is?.defaultText),
  ];
  if (isSame(before, after) || (isRequired && after.value === undefined)) return;
  // No working command line omitted a required value, so its default matters only if it merges into an object.
  if (wasRequired && before.value === undefined && !(after.value && shapesOfKind(pair.next, "object").length > 0))
    return;

  const [from, to] = [before, after].map(({ value, text }) => text ?? JSON.stringify(value) ?? "none");
  const detail = isSecret ? "" : ` from ${from} to ${to}`;
  if (before.text === undefined && after.text === undefined)
    note("major", "default-changed", `The default of ${label} changed${detail}.`);
  else
    note("major", "undecided", `Cannot tell whether the default of ${label} is the same: its text changed${detail}.`);
}

/** Whether `next` accepts every word that was valid for `old`. */
export function takesAllWordsOf(old: Field, next: Field): boolean {
  let takesAll = true;
  compareInputs(old, next, [true, true], (level, code) => {
    takesAll &&= level !== "major" || code === "default-changed";
  });
  return takesAll;
}
