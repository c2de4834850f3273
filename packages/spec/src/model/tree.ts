import type { Command, Signature, Spec } from "../format/command.js";
import type { Parameter } from "../format/parameter.js";
import { lineageOf, withoutIdleFlags } from "./context.js";
import { fieldOf } from "./fields.js";
import { isList } from "./structure.js";

/** A command with its place in the tree. */
export interface Route {
  spec: Spec;
  /** The groups above the command, from the root down. Empty for the root. */
  groups: Command[];
  command: Command;
  /** The names below the root. */
  path: string[];
}

export function rootRoute(spec: Spec): Route {
  return { spec, groups: [], command: spec, path: [] };
}

export function childRoute(route: Route, command: Command): Route {
  return { spec: route.spec, groups: [...route.groups, route.command], command, path: [...route.path, command.name] };
}

/** The command of `group` that has `word` as its name or an alias. */
export function findCommand(group: Command, word: string): Command | undefined {
  return group.commands?.find((command) => wordsOfCommand(command).includes(word));
}

export function defaultCommandOf(group: Command): Command | undefined {
  return group.defaultCommand === undefined ? undefined : findCommand(group, group.defaultCommand);
}

/** Every word that selects a command. */
export function wordsOfCommand({ name, aliases = [], hiddenAliases = [] }: Command): string[] {
  return [name, ...aliases, ...hiddenAliases];
}

/** The command at `path`, given as names or aliases. */
export function routeTo(spec: Spec, path: readonly string[]): Route | undefined {
  let route = rootRoute(spec);
  for (const word of path) {
    const command = findCommand(route.command, word);
    if (!command) return undefined;
    route = childRoute(route, command);
  }
  return route;
}

/** `route` and everything below it, each group before its commands. */
export function routesFrom(route: Route): Route[] {
  return [route, ...(route.command.commands ?? []).flatMap((command) => routesFrom(childRoute(route, command)))];
}

export function isGroup(command: Command): boolean {
  return (command.commands?.length ?? 0) > 0;
}

/** Whether the command can end a command line. */
export function isRunnable(command: Command): boolean {
  if (!isGroup(command) || command.handler || command.runnable) return true;
  return command.parameters?.some((parameter) => parameter.positional) ?? false;
}

/** Whether any line reaches the command's own signatures. A default command takes every line that names no command. */
export function runsByItself(command: Command): boolean {
  return isRunnable(command) && command.defaultCommand === undefined;
}

/** The command's own signature, then its overloads. */
export function signaturesOf(command: Command): Signature[] {
  return [command, ...(command.overloads ?? [])];
}

export function isShared(parameter: Parameter): boolean {
  return parameter.shared !== false && !parameter.positional;
}

/**
 * The parameters that outer groups share with a signature, nearest group first. A nearer parameter hides a namesake.
 */
export function sharedParameters(route: Route, signature: Signature = route.command): Parameter[] {
  const names = new Set(signature.parameters?.map(({ name }) => name));
  const offered = route.groups.toReversed().flatMap((group) => group.parameters?.filter(isShared) ?? []);
  return offered.filter(({ name }) => !names.has(name) && names.add(name));
}

/** The signature's own parameters, then the shared parameters. If two have the same flag, the first wins. */
export function offeredParameters(route: Route, signature: Signature = route.command): Parameter[] {
  return [...(signature.parameters ?? []), ...sharedParameters(route, signature)];
}

/** Every parameter of the input: the offered parameters, minus the flags of providers that the call does not need. */
export function parametersOf(route: Route, signature: Signature = route.command): Parameter[] {
  const offered = offeredParameters(route, signature);
  if (isRunnable(route.command)) return withoutIdleFlags(offered, lineageOf(route), signature);
  return offered;
}

export type Effect = NonNullable<Command["effect"]>;

/** The command's own effect, or `destructive` if it has `confirm`, or else the nearest group's effect. */
export function effectOf({ groups, command }: Route): Effect | undefined {
  return command.effect ?? (command.confirm ? "destructive" : groups.findLast(({ effect }) => effect)?.effect);
}

export function isVariadic(parameter: Parameter): boolean {
  return parameter.positional === true && isList(fieldOf(parameter).type);
}

/** The prefix for a parameter's variable: its own, its declaring command's, or the nearest group's. */
export function envPrefixOf(route: Route, parameter: Parameter): string | undefined {
  const owner = route.groups.findIndex((group) => group.parameters?.includes(parameter));
  const chain = owner < 0 ? [...route.groups, route.command] : route.groups.slice(0, owner + 1);
  return [...chain, parameter].findLast(({ envPrefix }) => envPrefix !== undefined)?.envPrefix || undefined;
}

/** Whether the CLI has config files, and neither the command nor a group above it has `noConfig`. */
export function readsConfig({ spec, groups, command }: Route): boolean {
  return spec.config !== undefined && ![...groups, command].some(({ noConfig }) => noConfig);
}

/** Whether a word that names no command can be a value here, or goes on to a default command that may take it. */
export function takesWords(command: Command): boolean {
  if (signaturesOf(command).some(({ parameters }) => parameters?.some(({ positional }) => positional))) return true;
  const fallback = defaultCommandOf(command);
  return fallback !== undefined && (isGroup(fallback) || takesWords(fallback));
}

/** Whether a parameter is a positional that takes ordinary words, not only the words after `--`. */
export function isOrdinaryPositional({ positional, afterDashes }: Parameter): boolean {
  return positional === true && !afterDashes;
}

/** The positional that takes the words after `--`, if there is one. */
export function afterDashesParameter(parameters: Parameter[] = []): Parameter | undefined {
  return parameters.find(({ afterDashes }) => afterDashes);
}
