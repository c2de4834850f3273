// Decides which function takes which parameters, and drops what exports, providers and tags cannot express.
import type { Command, Parameter, Signature, Spec } from "@sigline/spec";
import {
  childRoute,
  choicesOf,
  defaultCommandOf,
  fieldOf,
  fieldsOf,
  findCommand,
  hasOptionalValue,
  isBare,
  isGroup,
  isList,
  isRunnable,
  isShared,
  kebabCase,
  longFlagsOf,
  parametersOf,
  presentShapes,
  type Route,
  rootRoute,
  type Shape,
  shortFlagsOf,
  signaturesOf,
} from "@sigline/spec/model";
import type { Lose, Losses } from "../losses.js";
import { isTagWord } from "./comment.js";
import { isVariableName, variableName } from "./syntax.js";

/** One signature of a function. */
export interface PlannedSignature {
  source: Signature;
  /** The parameters that it declares. */
  own: Parameter[];
  /** The shared flags that it gets from providers. */
  provided: Parameter[];
}

export interface PlannedCommand {
  source: Command;
  /** The names below the root, as the spec has them. */
  path: string[];
  /** The command's name in the generated CLI. */
  word: string;
  isDefault: boolean;
  /** The flags of this group's provider. */
  shared: Parameter[];
  /** The flags of this group's provider and of the outer providers, nearest first. */
  inScope: Parameter[];
  /** None for a group that does not run by itself. */
  signatures: PlannedSignature[];
  commands: PlannedCommand[];
}

export const flagOf = (parameter: Parameter): string => fieldOf(parameter).flag;

export function isSwitch(parameter: Parameter): boolean {
  const shapes = presentShapes(fieldOf(parameter).type);
  return parameter.count === true || (shapes.length > 0 && shapes.every((shape) => holdsOnly("boolean", shape)));
}

function holdsOnly(kind: "boolean" | "number", shape: Shape): boolean {
  return shape.kind === "choice" ? choicesOf(shape).every((choice) => typeof choice === kind) : shape.kind === kind;
}

export const takesValue = (parameter: Parameter): boolean =>
  parameter.flag !== false && (!isBare(fieldOf(parameter)) || hasOptionalValue(fieldOf(parameter)));

export const holdsSwitch = (parameter: Parameter): boolean =>
  fieldsOf(parameter).some((field) => isBare(field) && !field.options.count);

export function loseAt(losses: Losses, path: string[], parameter: Parameter): Lose {
  return losses.at(...path, parameter.positional ? `<${flagOf(parameter)}>` : `--${flagOf(parameter)}`);
}

export function planOf(spec: Spec, losses: Losses): PlannedCommand {
  const written = new Map<Parameter, Parameter>();

  const plan = (route: Route, word: string, outer: Parameter[]): PlannedCommand => {
    const { command, path } = route;
    const lose = losses.at(...path);
    const asWritten = (parameter: Parameter): Parameter => written.get(parameter) as Parameter;
    for (const { parameters = [] } of signaturesOf(command)) {
      const flags = new Set(parameters.flatMap(fieldsOf).flatMap(longFlagsOf));
      for (const one of parameters) written.set(one, expressible(one, flags, loseAt(losses, path, one)));
    }

    const declared = isGroup(command) ? (command.parameters ?? []).filter(isShared).map(asWritten) : [];
    // A provider's flag must not hide an outer provider's, so each command below declares such a flag itself.
    const shared = declared.filter((one) => !outer.some((other) => isRival(one, other)));
    for (const one of declared.filter((one) => !shared.includes(one)))
      loseAt(losses, path, one)("that a group shares a flag which replaces an outer one: each command now has it");
    const inScope = [...shared, ...outer];

    const runs = isRunnable(command) && !defaultCommandOf(command);
    if (!runs && (command.parameters ?? []).some((one) => !isShared(one)))
      lose("the unshared parameters of a group that never runs by itself");
    else if (!runs && isRunnable(command)) lose("that a group with a default command could run by itself");
    if (!runs && command.unions?.length) lose("which flags belong together");
    if (isGroup(command) && command.overloads?.length) lose("the overloads of a group");
    const sources = !runs ? [] : isGroup(command) ? [command] : signaturesOf(command);
    const signatures = sources.map((source): PlannedSignature => {
      const offered = parametersOf(route, source).map(asWritten);
      const own: Parameter[] = [];
      const provided: Parameter[] = [];
      for (const one of offered) {
        const isProvided = inScope.includes(one);
        const isInherited = !source.parameters?.some((other) => asWritten(other) === one);
        if (isInherited && own.some((other) => (isProvided ? isRival(one, other) : sharesFlag(one, other))))
          loseAt(losses, path, one)("a shared flag beside a command's own flag of that name");
        else (isProvided ? provided : own).push(one);
      }
      return { source, own, provided };
    });

    const words = new Set(command.commands?.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
    const commands = (command.commands ?? []).map((child) => {
      const inner = childRoute(route, child);
      return plan(inner, wordOf(child.name, words, losses.at(...inner.path)), inScope);
    });
    const isDefault = route.groups.length > 0 && defaultCommandOf(route.groups.at(-1) as Command) === command;
    return { source: command, path, word, isDefault, shared, inScope, signatures, commands };
  };

  const root = plan(rootRoute(spec), spec.name, []);
  if (root.signatures.length === 0) return root;
  // The root's function is the default export. Beside other exports, that is a command with the function's name.
  const wanted = variableName(spec.name);
  const isTaken = (one: string): boolean =>
    findCommand(spec, one) !== undefined || root.commands.some((other) => other.word === one);
  const word = freeWord(isVariableName(wanted) ? kebabCase(wanted) : "main", isTaken);
  if (isGroup(spec))
    losses.at()(`that the CLI itself runs beside its commands: that is now the default command "${word}"`);
  return { ...root, word };
}

const isRival = (one: Parameter, other: Parameter): boolean => one.name === other.name || flagOf(one) === flagOf(other);

function sharesFlag(one: Parameter, other: Parameter): boolean {
  const flagsOf = (parameter: Parameter): string[] =>
    fieldsOf(parameter).flatMap((field) => [...longFlagsOf(field), ...shortFlagsOf(field)]);
  return flagsOf(one).some((flag) => flagsOf(other).includes(flag));
}

function freeWord(wanted: string, isTaken: (word: string) => boolean): string {
  let word = wanted;
  for (let number = 2; isTaken(word); number++) word = `${wanted}${number}`;
  return word;
}

/** An export gives a command its name in kebab-case, so any other name becomes an alias. */
function wordOf(name: string, taken: Set<string>, lose: Lose): string {
  if (kebabCase(name) === name && !name.startsWith("_")) return name;
  const word = freeWord(/^[_=-]*$/.test(name) ? "command" : kebabCase(name), (one) => taken.has(one));
  taken.add(word);
  lose(`a command's name that is not in kebab-case${isTagWord(name) ? ", which is now an alias" : ""}`);
  return word;
}

/**
 * Reduces a parameter to what a signature can declare. `flags` are the long flags of the parameter and its siblings.
 */
function expressible(parameter: Parameter, flags: Set<string>, lose: Lose): Parameter {
  const result = { ...parameter };
  const { type } = fieldOf(parameter);
  if (result.count && !type.shapes.some((shape) => holdsOnly("number", shape))) {
    lose("that a flag which is no number is counted");
    result.count = undefined;
  }
  if (result.positional && isSwitch({ ...result })) {
    lose("that a switch is a positional");
    Object.assign(result, { positional: undefined, afterDashes: undefined });
  }
  if (result.afterDashes && !isList(type)) {
    lose("that a single value must follow --");
    result.afterDashes = undefined;
  }
  const hasOtherFlags = Boolean(result.short ?? result.aliases?.length);
  if (result.afterDashes && (result.flag !== false || hasOtherFlags)) {
    lose("the flags of a list that follows --");
    Object.assign(result, { flag: false, short: undefined, aliases: undefined });
  } else if (result.flag === false && (!result.positional || hasOtherFlags)) {
    lose("that a parameter has no long flag");
    result.flag = freeWord(kebabCase(result.name), (one) => flags.has(one));
    flags.add(result.flag);
  }
  // Drop these keys where they have no effect, or the extractor would print a note.
  const hasValue = takesValue({ ...result });
  const applies = { takesNext: hasValue, takesAll: hasValue && isList(type), takesBoolean: holdsSwitch({ ...result }) };
  for (const key of ["takesNext", "takesAll", "takesBoolean"] as const) {
    if (!result[key] || applies[key]) continue;
    lose(`"${key}" where it has no effect`);
    result[key] = undefined;
  }
  return result;
}

export function commandsFrom(command: PlannedCommand): PlannedCommand[] {
  return [command, ...command.commands.flatMap(commandsFrom)];
}
