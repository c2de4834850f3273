import type { Command, Parameter, Spec } from "@sigline/spec";
import {
  childRoute,
  findCommand,
  own,
  type Route,
  rootRoute,
  signaturesOf,
  typeOfParameter,
} from "@sigline/spec/model";
import { assertValid } from "./cli.js";
import { type CommandPath, notFound, routeOrThrow, wordsOf } from "./path.js";

/** Fields to replace. `undefined` removes one. */
export interface Changes extends Partial<Omit<Spec, "sigline" | "parameters">> {
  /** A whole new list, or changes by parameter name. A parameter's `schema` is merged keyword by keyword. */
  parameters?: Parameter[] | Record<string, Partial<Parameter>>;
}

function merged<T extends object>(base: T, changes: object): T {
  return Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, value]) => value !== undefined)) as T;
}

/** A copy of the route's spec, with the route's command replaced by `command`. */
function replaced({ groups, command: old }: Route, command: Command): Spec {
  const chain = [...groups, old];
  const root = groups.reduceRight((child, group, depth): Command => {
    const before = chain[depth + 1] as Command;
    const commands = group.commands?.map((one) => (one === before ? child : one));
    return { ...group, commands, ...(group.defaultCommand === before.name && { defaultCommand: child.name }) };
  }, command);
  return root as Spec;
}

/** A copy of `spec` with the command at `path` changed. Throws if the result is not a valid spec. */
export function override(spec: Spec, path: CommandPath, changes: Changes): Spec {
  const route = routeOrThrow(spec, path);
  const { parameters, ...rest } = changes;
  if (!parameters || Array.isArray(parameters)) return assertValid(replaced(route, merged(route.command, changes)));

  const known = signaturesOf(route.command).flatMap((one) => one.parameters?.map(({ name }) => name) ?? []);
  const unknown = Object.keys(parameters).find((name) => !known.includes(name));
  if (unknown !== undefined) throw notFound("parameter", unknown, route, known);
  const change = (parameter: Parameter): Parameter => {
    const wanted = own(parameters, parameter.name) ?? {};
    return merged(parameter, {
      ...wanted,
      ...(wanted.schema && { schema: merged(typeOfParameter(parameter).source, wanted.schema) }),
    });
  };
  const command = merged(route.command, {
    parameters: route.command.parameters?.map(change),
    overloads: route.command.overloads?.map((one) => merged(one, { parameters: one.parameters?.map(change) })),
    ...rest,
  });
  return assertValid(replaced(route, command));
}

/**
 * A copy of `spec` that has `other` as the command at `path`, with any groups on the way made. With an empty path,
 * the commands of `other` join those of the root. Throws if a name is taken.
 */
export function mount(spec: Spec, path: CommandPath, other: Spec): Spec {
  const {
    sigline: _format,
    $schema: _schema,
    version: _version,
    config: _config,
    plugins: _plugins,
    envFiles: _files,
    formats: _formats,
    formatSettings: _formatSettings,
    configLayers: _configLayers,
    builtins: _builtins,
    usageStatus: _usageStatus,
    ...command
  } = other;
  const words = wordsOf(path);
  let route = rootRoute(spec);
  for (const word of words.slice(0, -1)) {
    const group = findCommand(route.command, word);
    if (!group) break;
    route = childRoute(route, group);
  }
  const [name, ...groups] = words.slice(route.path.length).reverse();
  const added =
    name === undefined
      ? commandsOf(command)
      : [groups.reduce((inner, group): Command => ({ name: group, commands: [inner] }), { ...command, name })];
  const { commands = [], parameters, handler } = route.command;
  const group = { ...route.command, commands: [...commands, ...added] };
  // A command that becomes a group stays runnable, and does not share its flags with its new subcommands.
  if (commands.length === 0 && (handler || route.path.length > 0)) {
    group.runnable = true;
    if (parameters) group.parameters = parameters.map((one) => ({ ...one, shared: false }));
  }
  return assertValid(replaced(route, group));
}

function commandsOf(root: Command): Command[] {
  const { name, commands, parameters = [], envPrefix, effect, noConfig, noMcp, providers, hooks } = root;
  if (!commands) return [root];
  if (parameters.length > 0) throw new Error(`"${name}" has flags that its commands share. Mount it under a name.`);
  if (providers ?? hooks) throw new Error(`"${name}" has providers or hooks for its commands. Mount it under a name.`);
  const defaults = { ...(envPrefix !== undefined && { envPrefix }), ...(effect && { effect }) };
  return commands.map((command) => ({
    ...defaults,
    ...command,
    ...(noConfig && { noConfig }),
    ...(noMcp && { noMcp }),
  }));
}
