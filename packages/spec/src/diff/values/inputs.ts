import type { Json } from "../../format/json-schema.js";
import type { Field } from "../../model/fields.js";
import { itemType } from "../../model/structure.js";
import type { Shape, ValueType } from "../../model/value-type.js";
import { isSame, labelOf, type Note } from "../change.js";
import { gapsBetween } from "./gaps.js";
import { type Place, pathText, walkTogether } from "./walk.js";
import { isFreeText, newAliases, rereadings } from "./words.js";

type Need = NonNullable<Place["need"]>;

/** Compares the values that a parameter takes, the words for them, and its defaults. */
export function compareInputs(old: Field, next: Field, need: Need, note: Note): void {
  const at = (path: string[]): string => pathText(labelOf(next), path);
  const isSecret = [old, next].some(
    ({ options, type }) => options.secret || JSON.stringify(type.root).includes('"secret":true'),
  );
  if (!isSame(old.type.root, next.type.root)) {
    for (const { path, values, undecided } of gapsBetween(old.type, next.type)) {
      if (undecided) note("major", "undecided", `Cannot tell whether ${at(path)} accepts all that it did: ${values}.`);
      else note("major", "input-narrowed", `${at(path)} no longer accepts ${values}.`);
    }
    for (const { path, values, undecided } of gapsBetween(next.type, old.type))
      note(
        "minor",
        "input-widened",
        undecided ? `${at(path)} may accept more: ${values}.` : `${at(path)} now accepts ${values}.`,
      );
  }

  walkTogether(old.type, next.type, (place) => {
    const label = at(place.path);
    const isTop = place.path.length === 0;
    const [was, is] = isTop
      ? [old.options, next.options]
      : [place.old, place.next].map(({ schema }) => schema["x-parameter"]);
    for (const reading of rereadings(place.old, place.next)) note("major", "word-reread", `${label} ${reading}.`);
    for (const alias of newAliases(place.old, place.next))
      note("minor", "input-widened", `${label} now accepts "${alias}".`);
    for (const [before, after] of place.shapes)
      if (before.kind === "list") compareLists(label, [before, was?.separator], [after, is?.separator], note);

    const { wasNeeded, isNeeded } = (isTop ? need : place.need) ?? {};
    if (!isNeeded)
      compareDefaults(
        label,
        [place.old, was?.defaultText],
        [place.next, is?.defaultText],
        { wasNeeded, isSecret },
        note,
      );
  });
}

type List = [shape: Shape, separator: string | undefined];

function compareLists(label: string, old: List, next: List, note: Note): void {
  const splitter = ([shape, separator]: List): string | undefined =>
    separator ?? (isFreeText(itemType(shape)) ? undefined : ",");
  const [was, is] = [splitter(old), splitter(next)];
  if (was !== is) {
    const change = is === undefined ? `no longer splits a word at "${was}"` : `now splits a word at "${is}"`;
    note("major", "separator-changed", `${label} ${change}.`);
  }
  const [wasSet, isSet] = [old, next].map(([{ schema }]) => schema["x-revive"] === "Set");
  if (wasSet !== isSet)
    note("major", "repeats-changed", `${label} now ${isSet ? "drops" : "keeps"} an item that is given twice.`);
}

type Default = [type: ValueType, text: string | undefined];

function compareDefaults(
  label: string,
  old: Default,
  next: Default,
  facts: { wasNeeded?: boolean; isSecret: boolean },
  note: Note,
): void {
  const defaultOf = ([{ schema }, text]: Default): { value?: Json; text?: string } =>
    schema.default === undefined ? { text } : { value: schema.default };
  const [was, is] = [defaultOf(old), defaultOf(next)];
  // No command line that worked left out a value that was needed.
  if (isSame(was, is) || facts.wasNeeded) return;
  const [from, to] = [was, is].map(({ value, text }) => text ?? JSON.stringify(value) ?? "none");
  const detail = facts.isSecret ? "" : ` from ${from} to ${to}`;
  if ((was.value !== undefined && is.text === undefined) || (is.value !== undefined && was.text === undefined))
    note("major", "default-changed", `The default of ${label} changed${detail}.`);
  else
    note("major", "undecided", `Cannot tell whether the default of ${label} is the same: its text changed${detail}.`);
}

/** Whether `next` takes every value that was written for `old`. */
export function takesAllWordsOf(old: Field, next: Field): boolean {
  return gapsBetween(old.type, next.type).length === 0;
}
