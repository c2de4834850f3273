import { holdsSecret } from "@sigline/runtime/run";
import type { Command, Parameter, Spec } from "@sigline/spec";
import {
  childRoute,
  effectOf,
  envPrefixOf,
  type Field,
  fieldOf,
  fieldsOf,
  hasOptionalValue,
  isBare,
  isGroup,
  isNegatable,
  isOrdinaryPositional,
  isRunnable,
  isShared,
  longFlagsOf,
  parametersOf,
  presentShapes,
  providerFlags,
  type Route,
  rootRoute,
  turnsOn,
  variablesOf,
} from "@sigline/spec/model";
import { isPositional, positionalName, rulesOf, selectorsOf, spellingsOf } from "./from-relations.js";
import { defaultsOf, isSwitch, valueOfField } from "./from-type.js";
import { commandKeys, loseKeys, parameterKeys } from "./keys.js";
import type { Lose, Losses } from "./losses.js";
import type { Flag, Outline, Positional } from "./outline.js";

export function outlineOf(spec: Spec, losses: Losses): Outline {
  return { ...commandOutline(rootRoute(spec), losses), version: spec.version };
}

function commandOutline(route: Route, losses: Losses): Outline {
  const { command, path } = route;
  const parameters = command.parameters ?? [];
  loseKeys(command, commandKeys, losses.at(...path));
  const inReach = new Map(parametersOf(route).map((parameter) => [parameter.name, parameter]));
  const selectorOf = (name: string): string[] => selectorsOf(inReach.get(name) as Parameter);
  const positionals = parameters
    .filter(isPositional)
    .sort((a, b) => Number(isAfterDashes(a)) - Number(isAfterDashes(b)));
  const fields = parameters.flatMap((parameter) => fieldsOf(parameter).slice(isPositional(parameter) ? 1 : 0));
  return {
    name: command.name,
    aliases: command.aliases ?? [],
    help: command.summary,
    description: command.description,
    examples: command.examples ?? [],
    heading: command.heading,
    effect: effectOf(route),
    hidden: command.hidden,
    deprecated: command.deprecated,
    positionals: positionals.map((parameter) => positionalOf(fieldOf(parameter), route, losses)),
    flags: fields.flatMap((field) => flagOf(field, route, losses) ?? []),
    exclusive: command.exclusive?.map((list) => list.flatMap(selectorOf)) ?? [],
    ...rulesOf(command, inReach, losses.at(...path)),
    runnable: isGroup(command) && isRunnable(command),
    defaultCommand: command.defaultCommand,
    commands: command.commands?.map((one) => commandOutline(childRoute(route, one), losses)) ?? [],
  };
}

const isAfterDashes = (parameter: Parameter): boolean =>
  parameter.afterDashes === true || parameter["x-after-double-dash"] === true;

const headingOf = ({ options, parent }: Field): string | undefined => options.heading ?? (parent && headingOf(parent));

function commonKeys(field: Field, route: Route, lose: Lose): Omit<Positional, "value"> {
  loseKeys(field.options, parameterKeys, lose);
  if (typeof field.options.complete === "object") lose("completion functions");
  if (turnsOn(field.type.source, "x-json")) lose("that a word may be JSON");
  // A required object may be given through its dotted flags, which are required only together with the object.
  const isPlain = !field.parent && fieldsOf(field.parameter).length === 1;
  if (field.required && !isPlain) lose("that an object or its property is required");
  return {
    help: field.description,
    heading: headingOf(field),
    hidden: field.options.hidden,
    deprecated: field.options.deprecated,
    // In usage, a required global flag is required for every command.
    required:
      field.required &&
      isPlain &&
      !providerFlags([route.command]).has(field.parameter.name) &&
      field.type.schema.default === undefined,
    env: variablesOf(field, envPrefixOf(route, field.parameter))[0],
    defaults: holdsSecret(field) ? undefined : defaultsOf(field.type),
  };
}

function flagOf(field: Field, route: Route, losses: Losses): Flag | undefined {
  const spellings = spellingsOf(field);
  const lose = losses.at(...route.path, `--${field.flag}`);
  if (spellings.length === 0) {
    lose("a parameter with neither a flag nor a position");
    return undefined;
  }
  const takesValue = !field.options.count && !isSwitch(field.type);
  const negation = `no-${field.flag}`;
  const isDeclared = parametersOf(route).some((one) => longFlagsOf(fieldOf(one)).includes(negation));
  const hasNegation =
    isNegatable(field) && field.options.flag !== false && !field.flag.startsWith("no-") && !isDeclared;
  if (hasNegation && takesValue && presentShapes(field.type).length > 1)
    lose("the negation of a flag that takes a value");
  return {
    ...commonKeys(field, route, lose),
    spellings,
    value: takesValue
      ? valueOfField(field, field.options.valueName ?? (field.flag.split(".").at(-1) as string), lose)
      : undefined,
    valueIsOptional: takesValue && isBare(field),
    takesNext: field.options.takesNext && (!isBare(field) || hasOptionalValue(field)),
    takesAll: field.options.takesAll,
    count: field.options.count,
    negation: hasNegation && !takesValue ? `--${negation}` : undefined,
    shared: isGroup(route.command) && isShared(field.parameter),
  };
}

function positionalOf(field: Field, route: Route, losses: Losses): Positional {
  const { parameter } = field;
  const lose = losses.at(...route.path, `<${positionalName(field)}>`);
  if (parameter.positional && spellingsOf(field).length > 0) lose("the flag of a positional");
  const isLast = parameter === flagStopper(route.command);
  return {
    ...commonKeys(field, route, lose),
    value: valueOfField(field, positionalName(field), lose),
    doubleDash: isAfterDashes(parameter) ? "required" : isLast ? "automatic" : undefined,
  };
}

/** The positional after whose first word no more flags are read. */
function flagStopper({ parameters = [] }: Command): Parameter | undefined {
  const positionals = parameters.filter(isOrdinaryPositional);
  return positionals.at(-1)?.passthrough ? (positionals.at(-2) ?? positionals.at(-1)) : undefined;
}
