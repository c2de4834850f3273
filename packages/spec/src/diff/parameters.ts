import type { Parameter } from "../format/parameter.js";
import { type Field, fieldOf, isBare } from "../model/fields.js";
import { wordCount } from "../model/structure.js";
import { labelOf, type Note } from "./change.js";
import { statedFieldOf } from "./standard-schemas.js";
import { compareInputs } from "./values/inputs.js";
import { fallbackOf } from "./values/walk.js";

/** Whether a command line must give it. */
export function isNeeded(parameter: Parameter): boolean {
  return parameter.required === true && fallbackOf(fieldOf(parameter).type, true) === undefined;
}

export function compareRequired(old: Parameter, next: Parameter, note: Note): void {
  const label = labelOf(fieldOf(next));
  if (isNeeded(next) && !isNeeded(old)) note("major", "now-required", `${label} is now required.`);
  if (isNeeded(old) && !isNeeded(next)) note("minor", "now-optional", `${label} is now optional.`);
}

export function comparePrompts(old: Parameter, next: Parameter, note: Note): void {
  const label = labelOf(fieldOf(next));
  if (old.prompt && !next.prompt)
    note("major", "prompt-removed", `${label} is no longer asked for when it is missing.`);
  if (!old.prompt && next.prompt) note("minor", "prompt-added", `${label} is now asked for when it is missing.`);
}

export function compareParsers(old: Parameter, next: Parameter, note: Note): void {
  const label = labelOf(fieldOf(next));
  if (!old.parse !== !next.parse) {
    const message = `Cannot tell whether ${label} reads its words as before: it ${next.parse ? "gains" : "loses"} a parse function.`;
    note("major", "undecided", message);
  }
}

export function compareTypes(old: Parameter, next: Parameter, note: Note): void {
  compareInputs(statedFieldOf(old), statedFieldOf(next), [old.required === true, next.required === true], note);
}

/** Compares how many words a flag takes. */
export function compareSyntax(old: Field, next: Field, note: Note): void {
  const label = labelOf(next);
  const [oldCount, newCount] = [wordCount(old.type), wordCount(next.type)];
  if (!old.options.count !== !next.options.count)
    note(
      "major",
      "count-changed",
      `${label} ${next.options.count ? "now" : "no longer"} counts how often it is given.`,
    );
  else if (isBare(next) && !isBare(old))
    note("major", "now-bare", `${label} now works with no value, and so no longer takes the next word.`);
  else if (isBare(next) && next.type.shapes.length > 1 && old.type.shapes.length === 1)
    note("major", "value-added", `${label} may now have a value, so a spare word after it is taken for a mistake.`);
  else if (newCount.max > oldCount.max || newCount.min !== oldCount.min)
    note("major", "word-count-changed", `${label} now takes another number of words.`);
}
