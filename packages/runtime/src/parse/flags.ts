import type { Parameter, Signature } from "@sigline/spec";
import {
  camelCase,
  type Field,
  fieldOf,
  fieldsOf,
  isNegatable,
  kebabCase,
  longFlagsOf,
  parametersOf,
  propertyFields,
  type Route,
  shortFlagsOf,
} from "@sigline/spec/internal";
import { builtinsOf } from "./builtins.js";

/** What a flag on the command line means. */
export interface FlagMatch {
  field: Field;
  /** It is `--no-x`. */
  negated: boolean;
}

/** The flags that work at one place on a command line. */
export interface FlagTable {
  /** The command's own parameters, then the shared ones. */
  parameters: Parameter[];
  builtins: Parameter[];
  /** `name` has no dashes in front. */
  long(name: string): FlagMatch | undefined;
  short(letter: string): Field | undefined;
}

export function flagTable(route: Route, signature: Signature = route.command): FlagTable {
  return tableOf(parametersOf(route, signature), builtinsOf(route.spec));
}

export function tableOf(parameters: Parameter[], builtins: Parameter[]): FlagTable {
  const [longs, shorts] = [new Map<string, Field>(), new Map<string, Field>()];
  const claim = (owners: Map<string, Field>, names: string[], field: Field): void => {
    for (const name of names) if (!owners.has(name)) owners.set(name, field);
  };
  const fields = parameters.flatMap(fieldsOf);
  for (const field of fields) {
    claim(longs, longFlagsOf(field), field);
    claim(shorts, shortFlagsOf(field), field);
  }
  for (const field of builtins.map(fieldOf)) claim(shorts, shortFlagsOf(field), field);

  const find = (name: string): Field | undefined => {
    const declared = longs.get(name);
    if (declared) return declared;
    const dot = name.lastIndexOf(".");
    const parent = dot > 0 && dot < 4096 ? find(name.slice(0, dot)) : undefined;
    const candidates = parent ? propertyFields(parent) : parameters.map(fieldOf);
    const key = parent ? name.slice(dot + 1) : name;
    return candidates.find((field) => field.options.flag !== false && isSpelling(key, field));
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

/** Whether `key` names a field among its siblings: in kebab-case, snake_case or camelCase, or as it was declared. */
export function isSpelling(key: string, field: Field): boolean {
  const declared = field.options.flag || (field.path.at(-1) as string);
  const flag = field.options.flag || kebabCase(declared);
  return key === declared || key === flag || key === flag.replaceAll("-", "_") || key === camelCase(flag);
}

/** The flags of a field that no other field hides, without dashes. */
export function visibleFlags(table: FlagTable, field: Field): { longs: string[]; shorts: string[] } {
  return {
    longs: longFlagsOf(field).filter((name) => table.long(name)?.field === field),
    shorts: shortFlagsOf(field).filter((letter) => table.short(letter) === field),
  };
}
