import type { Command, Parameter, Signature } from "@sigline/spec";
import {
  childRoute,
  type Field,
  fieldOf,
  fieldsOf,
  formatVariableOf,
  holdsBoolean,
  isNegatable,
  longFlagsOf,
  type Route,
  readsConfig,
  shortFlagsOf,
} from "@sigline/spec/model";
import { builtins, hasFormatSetting, isBuiltin } from "../../pipeline/flags/builtins.js";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import { type FlagTable, visibleFlags } from "../../pipeline/flags/table.js";
import type { Subject } from "../../terminal/wrap.js";
import { effectText } from "./effect.js";
import { defaultOf, factsOf } from "./facts.js";
import { placeholderOf, positionalTerm, valueNameOf, wordChoices, wordType, wordTypeText } from "./placeholder.js";
import { firstSentence } from "./prose.js";
import { describeType } from "./types.js";
import { valueText } from "./words.js";

/** A positional, a flag or a command, as one row of help. */
export interface HelpEntry {
  /** `-r`. */
  short?: string;
  /** `--region`, `<service>` or `deploy`, then its aliases. */
  names: string[];
  /** What follows the last name, with the space before it. */
  placeholder?: string;
  description?: string;
  /** `default: 2`, `env: PORT`, `required`. */
  facts: string[];
  /** The choices, if any of them has a description. */
  choices?: { value: string; description?: string }[];
  /** A sentence saying that the entry is deprecated or unavailable. */
  warning?: string;
  /** The title of the entry's own section, if it has one. */
  heading?: string;
  /** Absent for built-in flags and commands. */
  subject?: Subject;
}

/** Where parameters are being listed. */
export interface Listing {
  route: Route;
  signature: Signature;
  table: FlagTable;
}

export function positionalEntry(parameter: Parameter, scope: Listing): HelpEntry {
  const field = fieldOf(parameter);
  const { longs, shorts } = visibleFlags(scope.table, field);
  const flags = [...shorts.map((letter) => `-${letter}`), ...longs.map((name) => `--${name}`)];
  const entry = describedEntry(field, scope, scope.route.command.overloads ? "" : "string");
  if (flags.length > 0 && !parameter.passthrough) entry.facts.push(`or ${flags.join(", ")}`);
  return { ...entry, names: [positionalTerm(field)] };
}

/** A parameter's flag, unless it is a positional, and then its dotted flags. */
export function flagEntries(parameter: Parameter, scope: Listing): HelpEntry[] {
  const fields = fieldsOf(parameter).filter(
    (field) => !field.options.hidden && (field.parent || !(parameter.positional || parameter.undotted)),
  );
  return fields.flatMap((field) => {
    const { longs, shorts } = visibleFlags(scope.table, field);
    const [short, ...otherShorts] = shorts.map((letter) => `-${letter}`);
    const names = longs
      .filter((name, index) => index === 0 || !shorts.includes(name))
      .map((name, index) => (index === 0 && showsNegation(field, scope.table) ? `--[no-]${name}` : `--${name}`));
    const entry = describedEntry(field, scope, valueNameOf(field));
    if (short || names.length > 0)
      return { ...entry, short, names: [...otherShorts, ...names], placeholder: placeholderOf(field) };
    // A field without flags can be set only by a variable or a config file. A field whose flags are hidden is omitted.
    const hasFlags = longFlagsOf(field).length + shortFlagsOf(field).length > 0;
    return hasFlags ? [] : { ...entry, names: [field.flag], facts: ["no flag", ...entry.facts] };
  });
}

/** `--no-x` is worth showing where absence does not already mean false. */
export function showsNegation(field: Field, table: FlagTable): boolean {
  if (!isNegatable(field) || table.long(`no-${field.flag}`)?.field !== field) return false;
  if (!holdsBoolean(field.type, true) || wordTypeText(field) !== "") return true;
  const { defaultText } = field.options;
  return defaultOf(field) === true || (defaultText !== undefined && defaultText !== "false");
}

/** `shownType` is what the row's name already says about the type. */
function describedEntry(field: Field, { route, signature }: Listing, shownType: string): Omit<HelpEntry, "names"> {
  const members = wordType(field).shapes.flatMap(({ schema }) => schema["x-members"] ?? []);
  const choices = wordChoices(field).map((choice) => ({
    value: valueText(choice),
    description: members.find((member) => member.choice === choice)?.description,
  }));
  const listsChoices = choices.some(({ description }) => description);
  const isOnlyChoices = wordType(field).shapes.every(({ kind }) => kind === "choice");
  const type = field.parameter.positional && !field.parent ? describeType(wordType(field)) : wordTypeText(field);
  let typeFact =
    type === shownType || (type === "string" && shownType !== "") || field.options.count
      ? ""
      : type.replaceAll("|", " or ");
  if (typeFact && isOnlyChoices)
    typeFact = listsChoices ? "" : `one of: ${choices.map(({ value }) => value).join(", ")}`;
  if (field.parameter === builtins.fields) {
    const names = resultFields(signature).map(({ name }) => name);
    typeFact = names.length > 0 ? `any of: ${names.join(", ")}` : "";
  }
  const isOurs = isBuiltin(field.parameter);
  return {
    description: field.description,
    facts: [
      ...(typeFact ? [typeFact] : []),
      ...(isOurs ? settingFacts(field, route) : factsOf(field, route, signature)),
    ],
    choices: listsChoices ? choices : undefined,
    warning: deprecationOf(field.options),
    heading: headingOf(field),
    subject: isOurs ? undefined : { command: route.path, parameter: field.path.join(".") },
  };
}

/** Of the built-in flags, only `--format` can have a variable and a config key. */
function settingFacts({ parameter }: Field, route: Route): string[] {
  if (parameter !== builtins.format || !hasFormatSetting(route)) return [];
  const variable = formatVariableOf(route.spec);
  return [...(variable ? [`env: ${variable}`] : []), ...(readsConfig(route) ? ["config key: format"] : [])];
}

function headingOf({ options, parent }: Field): string | undefined {
  return options.heading ?? (parent && headingOf(parent));
}

export function commandEntry(command: Command, group: Route): HelpEntry {
  const effect = effectText(childRoute(group, command));
  return {
    names: [command.name, ...(command.aliases ?? [])],
    description: command.summary && firstSentence(command.summary),
    heading: command.heading,
    facts: [...(group.command.defaultCommand === command.name ? ["default"] : []), ...(effect ? [effect.fact] : [])],
    warning: deprecationOf(command),
    subject: { command: [...group.path, command.name] },
  };
}

export function warningOf(command: Command): string | undefined {
  return command.unavailable ? `Unavailable: ${command.unavailable.reason}` : deprecationOf(command);
}

function deprecationOf({ deprecated }: { deprecated?: boolean | string }): string | undefined {
  if (!deprecated) return undefined;
  return deprecated === true ? "Deprecated." : `Deprecated: ${deprecated}`;
}
