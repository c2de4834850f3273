// Compares what only help, messages and completion show.
import type { Command } from "../format/command.js";
import type { Field } from "../model/fields.js";
import { isSame, labelOf, type Note } from "./change.js";

type Listed = Pick<Command, "hidden" | "deprecated">;

function compareListing(label: string, old: Listed, next: Listed, note: Note): void {
  if (!old.hidden !== !next.hidden)
    note("patch", "hidden-changed", `${label} is ${next.hidden ? "now" : "no longer"} hidden.`);
  if (next.deprecated && !old.deprecated) note("minor", "deprecated", `${label} is now deprecated.`);
  else if (old.deprecated && !next.deprecated) note("patch", "wording", `${label} is no longer deprecated.`);
}

/** The text of a deprecation. It counts as wording only if both sides are deprecated. */
export const noticeOf = (own: Listed, other: Listed): unknown =>
  own.deprecated && other.deprecated ? own.deprecated : false;

/** Picks a text that help shows. `other` is the same command or field in the other spec. */
type HelpText<Holder> = (own: Holder, other: Holder) => unknown;

/** Makes the comparer for one text in a command's help. */
export function commandHelp(textOf: HelpText<Command>): (old: Command, next: Command, note: Note) => void {
  return (old, next, note) => {
    if (!isSame([textOf(old, next)], [textOf(next, old)])) note("patch", "wording", "Its help is reworded.");
  };
}

/** Makes the comparer for one text in a field's help. */
export function fieldHelp(textOf: HelpText<Field>): (old: Field, next: Field, note: Note) => void {
  return (old, next, note) => {
    if (!isSame([textOf(old, next)], [textOf(next, old)]))
      note("patch", "wording", `The help of ${labelOf(next)} is reworded.`);
  };
}

export function compareCommandListing(old: Command, next: Command, note: Note): void {
  compareListing("It", old, next, note);
}

export function compareRenderers(old: Command, next: Command, note: Note): void {
  if (!old.render !== !next.render) note("patch", "render-changed", "Its output for people has another layout.");
}

export function compareColumns(old: Command, next: Command, note: Note): void {
  if (!isSame([old.columns], [next.columns]))
    note("patch", "columns-changed", "People see other fields of its result.");
}

export function compareFieldListing(old: Field, next: Field, note: Note): void {
  // A property inherits these marks from its object.
  if (!next.parent || next.parent.options.hidden === old.parent?.options.hidden)
    compareListing(labelOf(next), old.options, next.options, note);
}

export function compareSecrecy(old: Field, next: Field, note: Note): void {
  if (!old.options.secret !== !next.options.secret && !old.parent?.options.secret === !next.parent?.options.secret)
    note("patch", "secret-changed", `${labelOf(next)} is ${next.options.secret ? "now" : "no longer"} a secret.`);
}

/** The texts of a type that help shows: its label, and the descriptions of its choices. */
export function textsOfType({ type }: Field): unknown {
  const members = type.shapes.flatMap(({ schema }) => schema["x-members"] ?? []);
  return [type.schema["x-label"], members.flatMap((member) => member.description ?? [])];
}

export function compareCompletion(old: Field, next: Field, note: Note): void {
  const offerOf = ({ options }: Field): string | undefined =>
    typeof options.complete === "object" ? "function" : options.complete;
  if (offerOf(old) !== offerOf(next))
    note("patch", "completion-changed", `Tab offers other values for ${labelOf(next)}.`);
}
