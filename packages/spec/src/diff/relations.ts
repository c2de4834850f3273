import type { Parameter } from "../format/parameter.js";
import { type Field, fieldOf, hasOptionalValue, isBare } from "../model/fields.js";
import { own } from "../model/json.js";
import { isGroup } from "../model/tree.js";
import { isSame, labelOf, type Note } from "./change.js";
import type { Pairing } from "./pairing.js";

/** Compares `requires` and `implies`. A new parameter's own rules cannot break an existing command line. */
export function compareRelations(pairing: Pairing): void {
  const { before, after } = pairing;
  for (const [name, old] of before.parameters) {
    const next = after.parameters.get(name);
    if (!next) continue;
    const label = labelOf(fieldOf(next));
    const labelFor = (other: string): string => {
      const parameter = after.parameters.get(other) ?? before.parameters.get(other);
      return parameter ? labelOf(fieldOf(parameter)) : other;
    };
    const note = pairing.noteOn(name);
    for (const other of onlyIn(next, old)) note("major", "requires-added", `${label} now needs ${labelFor(other)}.`);
    for (const other of onlyIn(old, next))
      note("minor", "requires-removed", `${label} no longer needs ${labelFor(other)}.`);
    for (const other of Object.keys({ ...old.implies, ...next.implies })) {
      const [was, is] = [own(old.implies, other), own(next.implies, other)];
      if (isSame(was, is)) continue;
      const target = after.parameters.get(other);
      const isHarmless = was === undefined && !before.parameters.has(other) && !target?.requires && !target?.implies;
      const what = is === undefined ? "no longer sets" : was === undefined ? "now sets" : "gives another value to";
      note(isHarmless ? "minor" : "major", "implies-changed", `${label} ${what} ${labelFor(other)}.`);
    }
  }
}

function onlyIn({ requires = [] }: Parameter, other: Parameter): string[] {
  return requires.filter((name) => !other.requires?.includes(name));
}

/** Compares which of the words after a flag are its values. */
export function compareTaking(old: Field, next: Field, note: Note): void {
  const label = labelOf(next);
  const takesNext = (field: Field): boolean =>
    field.options.takesNext === true && (!isBare(field) || hasOptionalValue(field));
  if (takesNext(old) !== takesNext(next)) {
    const now = takesNext(next) ? "now" : "no longer";
    if (isBare(next)) note("major", "takes-next-changed", `${label} ${now} takes the next word as its value.`);
    else {
      const message = `${label} ${now} takes a next word that starts with "-".`;
      note(takesNext(next) ? "minor" : "major", "takes-next-changed", message);
    }
  }
  if (!old.options.takesBoolean !== !next.options.takesBoolean) {
    const message = `${label} ${next.options.takesBoolean ? "now" : "no longer"} takes true or false as the next word.`;
    note(next.options.takesBoolean ? "minor" : "major", "takes-boolean-changed", message);
  }
  if (!old.options.takesAll !== !next.options.takesAll) {
    const message = `${label} ${next.options.takesAll ? "now" : "no longer"} takes all words up to the next flag.`;
    note("major", "takes-all-changed", message);
  }
}

/** Checks that the words after `--` still go to the same parameter. */
export function compareAfterDashes({ before, after, note }: Pairing): void {
  const [olds, news] = [before, after].map(({ parameters }) =>
    [...parameters.values()].filter(({ afterDashes }) => afterDashes).map(({ name }) => name),
  ) as [string[], string[]];
  if (isSame(olds, news)) return;
  // Before, those words went to the positionals, or named a command.
  const breaks =
    isGroup(before.route.command) ||
    [...before.parameters.values()].some(({ name, positional }) => positional || news.includes(name));
  const listed = (names: string[]): string => names.map((name) => `<${name}>`).join(" ");
  const message =
    news.length > 0
      ? `The words after "--" now go to ${listed(news)}.`
      : `The words after "--" no longer go to ${listed(olds)}.`;
  note(breaks ? "major" : "minor", "after-dashes-changed", message);
}
