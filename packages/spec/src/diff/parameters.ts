import type { Parameter } from "../format/parameter.js";
import { type Field, fieldOf, isBare } from "../model/fields.js";
import { fieldsKeptFromMcp } from "../model/no-mcp.js";
import { wordCount } from "../model/structure.js";
import { labelOf, type Note } from "./change.js";
import { statedFieldOf } from "./standard-schemas.js";
import { compareInputs } from "./values/inputs.js";
import { fallbackOf } from "./values/walk.js";

/** Whether a command line must give the parameter. */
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

export function compareImpliedYes(old: Parameter, next: Parameter, note: Note): void {
  const label = labelOf(fieldOf(next));
  if (old.impliesYes && !next.impliesYes) note("major", "implies-changed", `${label} no longer sets --yes.`);
  if (!old.impliesYes && next.impliesYes) note("minor", "implies-changed", `${label} now sets --yes.`);
}

export function compareMcpFields(old: Parameter, next: Parameter, note: Note): void {
  const [olds, news] = [fieldsKeptFromMcp(old), fieldsKeptFromMcp(next)];
  const isOutside = (field: Field, kept: Field[]): boolean =>
    !kept.some(({ path }) => path.every((key, depth) => key === field.path[depth]));
  for (const field of news.filter((one) => isOutside(one, olds)))
    note("major", "mcp-removed", `MCP clients can no longer give ${labelOf(field)}.`);
  for (const field of olds.filter((one) => isOutside(one, news)))
    note("minor", "mcp-added", `${labelOf(field)} is no longer kept from MCP clients.`);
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
