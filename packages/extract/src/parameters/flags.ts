import type { Parameter } from "@sigline/spec";
import { type Field, fieldsOf, isScalarSchema, kebabCase, longFlagsOf, shortFlagsOf } from "@sigline/spec/model";
import type { ExtractContext } from "../compiler/context.js";
import { type LocatedWording, report, warn } from "../diagnostics/report.js";
import { aboutParameter } from "../diagnostics/wording.js";
import type { Draft } from "./inputs.js";

export function flagOf(parameter: Parameter): string {
  return parameter.flag || kebabCase(parameter.name);
}

/** Uses a copy: fields are cached by parameter, and this parameter may still change. */
function currentFieldsOf(parameter: Parameter): Field[] {
  return fieldsOf({ ...parameter, schema: isScalarSchema(parameter.schema) ? undefined : parameter.schema });
}

/** Finds two parameters with the same name or flag. */
export function findClash(drafts: Draft[]): LocatedWording | undefined {
  const owners = new Map<string, Field>();
  for (const { parameter, at } of drafts)
    for (const field of currentFieldsOf(parameter)) {
      const flags = longFlagsOf(field).map((flag) => ["flag", `--${flag}`] as const);
      for (const [kind, key] of field.parent ? flags : [...flags, ["name", `"${parameter.name}"`] as const]) {
        const owner = owners.get(key) ?? field;
        owners.set(key, owner);
        if (owner === field) continue;
        const [first, second] = [owner.path.join("."), field.path.join(".")];
        if (first === second) return { at, ...aboutParameter.sameName(first, field.flag) };
        return { at, ...aboutParameter.sameKey(first, second, kind, key) };
      }
    }
  return undefined;
}

/**
 * Assigns the short flags of a command's signatures: first those that tags ask for, then each flag's first letter. A
 * letter means the same in every overload.
 */
export function assignShorts(
  context: ExtractContext & { builtinShorts: ReadonlyMap<string, string> },
  signatures: Draft[][],
  shared: Parameter[],
  isAutomatic: boolean,
): void {
  const owners = new Map<string, string>([["h", "help"]]);
  for (const letter of context.builtinShorts.keys()) owners.set(letter, "");
  for (const field of shared.flatMap(currentFieldsOf)) for (const letter of shortFlagsOf(field)) owners.set(letter, "");
  for (const drafts of signatures)
    for (const [letter, flag] of askedShorts(context, drafts)) {
      owners.set(letter, flag);
      const builtin = context.builtinShorts.get(letter);
      const taker = builtin && drafts.find(({ parameter, declared }) => declared && hasShort(parameter, letter));
      if (taker) report(context, "note", taker.at, aboutParameter.builtinShort(flag, builtin, letter));
    }
  if (!isAutomatic) return;

  const parameters = signatures
    .flat()
    .filter(({ lateness }) => lateness !== Number.POSITIVE_INFINITY)
    .sort((one, other) => (one.lateness ?? 0) - (other.lateness ?? 0))
    .map(({ parameter }) => parameter);
  for (const parameter of parameters) {
    const flag = flagOf(parameter);
    const [letter = ""] = flag;
    // A digit would read as a negative number.
    if (parameter.short || parameter.flag === false || !/\p{L}/u.test(letter) || (owners.get(letter) ?? flag) !== flag)
      continue;
    if (letter === "h" && flag === "help") continue;
    owners.set(letter, flag);
    if (!parameter.aliases?.includes(letter)) parameter.short = letter;
  }
}

function hasShort(parameter: Parameter, letter: string): boolean {
  return currentFieldsOf(parameter).flatMap(shortFlagsOf).includes(letter);
}

/** The letters that tags claim, each with its flag. If two tags claim the same letter, the first wins. */
function askedShorts(context: ExtractContext, drafts: Draft[]): Map<string, string> {
  const owners = new Map<string, string>();
  const mayAsk = ({ parameter: { short, aliases, schema } }: Draft): unknown =>
    short ?? aliases ?? !isScalarSchema(schema);
  for (const { parameter, at } of drafts.filter(mayAsk))
    for (const field of currentFieldsOf(parameter))
      for (const letter of shortFlagsOf(field)) {
        const owner = owners.get(letter) ?? field.flag;
        owners.set(letter, owner);
        if (owner === field.flag) continue;
        warn(context, at, aboutParameter.sameShort(owner, field.flag, letter));
        dropShort(field, parameter, letter);
      }
  return owners;
}

function dropShort(field: Field, parameter: Parameter, letter: string): void {
  const { schema, source } = field.type;
  const holders = field.parent
    ? [schema, ...(source.anyOf ?? [])].flatMap((one) => one["x-parameter"] ?? [])
    : [parameter];
  for (const options of holders) {
    if (options.short === letter) delete options.short;
    if (options.aliases) options.aliases = options.aliases.filter((alias) => alias !== letter);
  }
}
