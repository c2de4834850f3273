import type { Parameter } from "../format/parameter.js";
import { builtinNames, hasBuiltin, shortsOfBuiltin } from "../model/builtins.js";
import { type Field, fieldOf, isNegatable, longFlagsOf, shortFlagsOf, spellingsOf } from "../model/fields.js";
import { isOrdinaryPositional } from "../model/tree.js";
import { labelOf } from "./change.js";
import { keyOf, type Pairing, type Side } from "./pairing.js";

/** What a flag does. A flag with no field is built in. */
interface FlagMeaning {
  field?: Field;
  negated?: boolean;
  /** The flag that help shows, if this is only another spelling of that flag. */
  spellingOf?: string;
}

/** Every valid flag, with its dashes, in the parser's order of precedence. */
function meaningsOf({ route, fields }: Side): Map<string, FlagMeaning> {
  const meanings = new Map<string, FlagMeaning>();
  const claim = (flag: string, meaning: FlagMeaning): void => {
    if (!meanings.has(flag)) meanings.set(flag, meaning);
  };
  for (const field of fields.values()) {
    for (const name of longFlagsOf(field)) claim(`--${name}`, { field });
    for (const letter of shortFlagsOf(field)) claim(`-${letter}`, { field });
  }
  for (const field of fields.values()) {
    const prefix = field.parent ? `--${field.parent.flag}.` : "--";
    if (field.options.flag === false) continue;
    for (const name of spellingsOf(field)) claim(prefix + name, { field, spellingOf: `--${field.flag}` });
  }
  for (const [flag, { field, spellingOf }] of [...meanings]) {
    if (!field || !flag.startsWith("--") || !isNegatable(field)) continue;
    const negation = `--no-${(spellingOf ?? flag).slice(2)}`;
    claim(`--no-${flag.slice(2)}`, { field, negated: true, spellingOf: spellingOf && negation });
    claim(`--no_${flag.slice(2)}`, { field, negated: true, spellingOf: negation });
  }
  const { spec } = route;
  for (const name of builtinNames.filter((one) => hasBuiltin(spec, one))) {
    claim(`--${name}`, {});
    for (const letter of shortsOfBuiltin(spec, name)) claim(`-${letter}`, {});
  }
  if (spec.config !== undefined) for (const flag of ["--config", "--no-config"]) claim(flag, {});
  return meanings;
}

function isSameMeaning(old: FlagMeaning | undefined, next: FlagMeaning | undefined): boolean {
  if (!old || !next || !old.negated !== !next.negated) return false;
  return (old.field && keyOf(old.field)) === (next.field && keyOf(next.field));
}

function describe({ field, negated }: FlagMeaning): string {
  if (!field) return "the built-in flag";
  return `${negated ? "the negation of " : ""}"${field.path.join(".")}"`;
}

/** Checks that each flag still sets the same field. */
export function compareFlags(pairing: Pairing): void {
  const { before, after } = pairing;
  const [olds, news] = [meaningsOf(before), meaningsOf(after)];
  const isKept = (flag: string): boolean => isSameMeaning(olds.get(flag), news.get(flag));

  for (const [flag, old] of olds) {
    const next = news.get(flag);
    if (isKept(flag) || (old.spellingOf && !isKept(old.spellingOf))) continue;
    if (next?.field) {
      const taker = next.field.parameter.name;
      const note = pairing.noteOn(old.field?.parameter.name ?? taker, taker);
      const code = old.field ? "flag-moved" : "builtin-hidden";
      note("major", code, `${flag} is now ${describe(next)}, and was ${describe(old)}.`);
      continue;
    }
    // A removed field, negation or built-in flag is reported elsewhere.
    const field = old.field && after.fields.get(keyOf(old.field));
    if (!field || (old.negated && !(isNegatable(field) && isKept(`--${flag.slice("--no-".length)}`)))) continue;
    pairing.noteOn(field.parameter.name)("major", "flag-removed", `${flag} no longer sets ${describe(old)}.`);
  }

  const passthrough = earlyPassthrough(before);
  for (const [flag, { field, negated, spellingOf }] of news) {
    if (olds.has(flag) || (spellingOf && !olds.has(spellingOf))) continue;
    const note = field ? pairing.noteOn(field.parameter.name) : pairing.note;
    if (passthrough)
      pairing.note("major", "word-taken", `${flag} is now a flag, and could be a word for <${passthrough}>.`);
    if (/^-\d$/.test(flag) && [...before.parameters.values()].some(({ positional }) => positional))
      pairing.note("major", "word-taken", `${flag} is now a flag, and was a negative number.`);
    const isOverloads = (one: Field): boolean => longFlagsOf(one).includes(flag.slice(2));
    if (
      !field &&
      before.route.command.overloads?.some(({ parameters = [] }) => parameters.map(fieldOf).some(isOverloads))
    )
      note("major", "flag-moved", `${flag} is now built in, and was a flag of a later overload.`);
    if (!field || negated || spellingOf || !before.fields.has(keyOf(field))) continue;
    const target = flag === labelOf(field) ? describe({ field }) : labelOf(field);
    note("minor", "flag-added", `${flag} is a new flag for ${target}.`);
  }
}

/** A passthrough that an unknown flag can start, because flags can fill all positionals before it. */
function earlyPassthrough({ parameters }: Side): string | undefined {
  const positionals = [...parameters.values()].filter(isOrdinaryPositional);
  const hasFlag = (one: Parameter): boolean =>
    one.flag !== false || one.short !== undefined || one.aliases !== undefined;
  return positionals.at(-1)?.passthrough && positionals.slice(0, -1).every(hasFlag)
    ? positionals.at(-1)?.name
    : undefined;
}
