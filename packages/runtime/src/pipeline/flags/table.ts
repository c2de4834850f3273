import type { Parameter, Signature } from "@sigline/spec";
import {
  type Field,
  fieldOf,
  fieldsOf,
  isNegatable,
  limits,
  longFlagsOf,
  offeredParameters,
  parametersOf,
  propertyFields,
  type Route,
  shortFlagsOf,
  spellingsOf,
} from "@sigline/spec/model";
import { builtinsOf } from "./builtins.js";

/** What a flag on the command line means. */
export interface FlagMatch {
  field: Field;
  /** The flag was written as `--no-x`. */
  negated: boolean;
}

/** The flags that are valid at one position on a command line. */
export interface FlagTable {
  /** The command's own parameters, then the shared ones. */
  parameters: Parameter[];
  builtins: Parameter[];
  /** `name` has no dashes in front. */
  long(name: string): FlagMatch | undefined;
  short(letter: string): Field | undefined;
}

export function flagTable(route: Route, signature: Signature = route.command): FlagTable {
  return tableOf(parametersOf(route, signature), builtinsOf(route.spec, route.command));
}

/** The flags allowed before a group's command name, when the command is not yet known. */
export function leadingTable(route: Route): FlagTable {
  return tableOf(offeredParameters(route), builtinsOf(route.spec));
}

export function tableOf(parameters: Parameter[], builtins: Parameter[]): FlagTable {
  const fields = parameters.flatMap(fieldsOf);
  const longs = indexBy(fields, longFlagsOf);
  const shorts = indexBy([...fields, ...builtins.map(fieldOf)], shortFlagsOf);
  // Alternative spellings, by parent field. Built lazily, since most lines use only the declared flags.
  const spellings = new Map<Field | undefined, Map<string, Field>>();

  const find = (name: string, depth = 0): Field | undefined => {
    const declared = longs.get(name);
    if (declared) return declared;
    const dot = name.lastIndexOf(".");
    const parent = dot > 0 && depth < limits.depth ? find(name.slice(0, dot), depth + 1) : undefined;
    let siblings = spellings.get(parent);
    if (!siblings) {
      const all = parent ? propertyFields(parent) : parameters.map(fieldOf);
      siblings = indexBy(all, (field) => (field.options.flag === false ? [] : spellingsOf(field)));
      spellings.set(parent, siblings);
    }
    return siblings.get(parent ? name.slice(dot + 1) : name);
  };
  const long = (name: string): FlagMatch | undefined => {
    const field = find(name);
    if (field) return { field, negated: false };
    const positive = /^no[-_]/.test(name) ? find(name.slice(3)) : undefined;
    if (positive && isNegatable(positive)) return { field: positive, negated: true };
    const builtin = builtins.map(fieldOf).find(({ flag }) => flag === name);
    return builtin && { field: builtin, negated: false };
  };
  return { parameters, builtins, long, short: (letter) => shorts.get(letter) };
}

/** If two fields have the same name, the first field wins. */
function indexBy(fields: Field[], namesOf: (field: Field) => string[]): Map<string, Field> {
  const index = new Map<string, Field>();
  for (const field of fields) for (const name of namesOf(field)) if (!index.has(name)) index.set(name, field);
  return index;
}

/** The flags of a field that no other field hides, without dashes. */
export function visibleFlags(table: FlagTable, field: Field): { longs: string[]; shorts: string[] } {
  return {
    longs: longFlagsOf(field).filter((name) => table.long(name)?.field === field),
    shorts: shortFlagsOf(field).filter((letter) => table.short(letter) === field),
  };
}
