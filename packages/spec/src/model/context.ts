// Which providers and hooks a command has, and which flags they bring with them.

import type { Command, Signature } from "../format/command.js";
import type { Hook, Provider } from "../format/context.js";
import type { Argument, Handler } from "../format/handler.js";
import type { Parameter } from "../format/parameter.js";
import { instancesOf } from "./handlers.js";
import type { Route } from "./tree.js";

/** The commands from the root down to one command. */
export type Lineage = readonly Pick<Command, "providers" | "hooks">[];

/** A list of arguments, with the level from which its providers are looked up. */
export interface Taking {
  arguments?: Argument[];
  /** The lineage index of the command that declares the arguments. */
  depth: number;
  /** The provider that takes the arguments. Its own name then refers to an outer provider. */
  taker?: Provider;
}

export interface CallNeeds {
  providers: Set<Provider>;
  /** The names of parameters. */
  parameters: Set<string>;
}

export function lineageOf({ groups, command }: { groups: Command[]; command: Command }): Command[] {
  return [...groups, command];
}

export function hasContext(lineage: Lineage): boolean {
  return lineage.some(({ providers, hooks }) => providers ?? hooks);
}

/** The hooks in a lineage, outermost first. */
export function hooksIn(lineage: Lineage): { hook: Hook; depth: number }[] {
  return lineage.flatMap(({ hooks = [] }, depth) => hooks.map((hook) => ({ hook, depth })));
}

/** One entry for each provider that runs for every command, outermost first. */
export function alwaysTaken(lineage: Lineage): Taking[] {
  return lineage.flatMap(({ providers = [] }, depth) =>
    providers.filter(({ always }) => always).map(({ name }) => ({ arguments: [{ provider: name }], depth })),
  );
}

export function findProvider(
  lineage: Lineage,
  name: string,
  { depth: start, taker }: Taking,
): { provider: Provider; depth: number } | undefined {
  for (let depth = start; depth >= 0; depth--) {
    const provider = lineage[depth]?.providers?.find((one) => one.name === name && one !== taker);
    if (provider) return { provider, depth };
  }
  return undefined;
}

/** Every argument of a call: the constructor's, then the function's or its steps'. */
export function argumentsIn(callee: Handler | Provider | undefined): Argument[] {
  if (!callee || "exec" in callee) return [];
  const steps = "steps" in callee ? (callee.steps ?? []) : [];
  return [...instancesOf(callee), callee, ...steps].flatMap((one) => one?.arguments ?? []);
}

/** The parameters and the providers that arguments name, inside objects too. */
export function namedBy(list: Argument[] = []): { parameter?: string; provider?: string }[] {
  return list.flatMap((argument) => {
    if (typeof argument === "string") return { parameter: argument };
    if (!argument || "signal" in argument || "progress" in argument) return [];
    if ("provider" in argument) return { provider: argument.provider };
    return "spread" in argument ? { parameter: argument.spread } : namedBy(Object.values(argument.object));
  });
}

/** The providers and parameters that these arguments need, transitively. A `replaced` provider needs nothing. */
export function needsOf(lineage: Lineage, takings: Taking[], replaced: string[] = []): CallNeeds {
  const needs: CallNeeds = { providers: new Set(), parameters: new Set() };
  const queue = [...takings];
  for (const taking of queue)
    for (const { parameter, provider: name } of namedBy(taking.arguments)) {
      if (parameter !== undefined) needs.parameters.add(parameter);
      const found = name === undefined || replaced.includes(name) ? undefined : findProvider(lineage, name, taking);
      if (!found || needs.providers.has(found.provider)) continue;
      needs.providers.add(found.provider);
      queue.push({ arguments: argumentsIn(found.provider), depth: found.depth, taker: found.provider });
    }
  return needs;
}

/** What a call of the lineage's last command needs: for its hooks, its handler and the providers that always run. */
export function needsOfCall(lineage: Lineage, { handler }: Signature, replaced?: string[]): CallNeeds {
  const hooks = hooksIn(lineage).map(({ hook, depth }) => ({ arguments: hook.arguments, depth }));
  const own = { arguments: argumentsIn(handler), depth: lineage.length - 1 };
  return needsOf(lineage, [...alwaysTaken(lineage), ...hooks, own], replaced);
}

/** The names of the parameters that providers take. */
export function providerFlags(lineage: Lineage): Set<string> {
  const named = lineage.flatMap(({ providers = [] }) => providers.flatMap((provider) => namedBy(provider.arguments)));
  return new Set(named.flatMap(({ parameter }) => parameter ?? []));
}

/** Removes the parameters that belong only to providers which a call of `signature` does not need. */
export function withoutIdleFlags(parameters: Parameter[], lineage: Lineage, signature: Signature): Parameter[] {
  const flags = providerFlags(lineage);
  if (flags.size === 0) return parameters;
  const needed = needsOfCall(lineage, signature).parameters;
  const ownFlags = providerFlags(lineage.slice(-1));
  const isIdle = (parameter: Parameter): boolean =>
    (signature.parameters?.includes(parameter) ? ownFlags : flags).has(parameter.name) && !needed.has(parameter.name);
  return parameters.filter((parameter) => !isIdle(parameter));
}

/** A dependency cycle from a provider back to itself, if there is one. */
export function cycleThrough(lineage: Lineage, start: Provider): Provider[] | undefined {
  const ways = new Map<Provider, Provider[]>([[start, [start]]]);
  const depth = lineage.length - 1;
  for (const [taker, way] of ways)
    for (const { provider: name } of namedBy(argumentsIn(taker))) {
      if (name === undefined) continue;
      const found = findProvider(lineage, name, { depth, taker });
      // Without an outer provider of that name, a provider that takes its own name depends on itself.
      const next = found ? found.depth === depth && found.provider : name === taker.name && taker;
      if (next === start) return way;
      if (next && !ways.has(next)) ways.set(next, [...way, next]);
    }
  return undefined;
}

function holdsProgress(argument: Argument): boolean {
  if (typeof argument !== "object" || argument === null) return false;
  return "progress" in argument || ("object" in argument && Object.values(argument.object).some(holdsProgress));
}

/** Whether any function that a call may run reports its progress. */
export function takesProgress({ route, signature }: { route: Route; signature: Signature }): boolean {
  const lineage = lineageOf(route);
  const callees = [signature.handler, ...needsOfCall(lineage, signature).providers];
  const ofHooks = hooksIn(lineage).flatMap(({ hook }) => hook.arguments ?? []);
  return [...callees.flatMap(argumentsIn), ...ofHooks].some(holdsProgress);
}
