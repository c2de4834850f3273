import type { Completer, Json } from "@sigline/spec";
import { lineageOf, needsOf, offeredParameters, type Route, readsConfig, routeTo } from "@sigline/spec/model";
import { failed } from "../../core/conversion.js";
import type { OwningHost } from "../../core/host.js";
import type { Call } from "../../core/outcome.js";
import type { Config, Program } from "../../core/program.js";
import { secretsOf } from "../../core/secrets.js";
import { argumentsOf } from "../../pipeline/call/arguments.js";
import { runLifeCycle } from "../../pipeline/call/life-cycle.js";
import { applyParsers } from "../../pipeline/call/parsers.js";
import { pathResolverOf, resolvePaths } from "../../pipeline/resolve/files.js";
import { fromEnvironment, fromInput } from "../../pipeline/resolve/given.js";
import { createResolver } from "../../pipeline/resolve/resolver.js";
import { besideHandler, provide } from "./providers.js";

interface Tab {
  program: Program;
  route: Route;
  /** The input so far. */
  input: Record<string, Json>;
  host: Partial<OwningHost>;
}

/**
 * Calls `use` with a completer's arguments, then cleans up. Undefined if a provider lacks a value: Tab never prompts.
 */
export async function withProvided<T>(
  { arguments: list = [] }: Completer,
  own: unknown[],
  tab: Tab,
  use: (values: unknown[]) => Promise<T>,
): Promise<T | undefined> {
  const { program, route, host } = tab;
  const taking = { arguments: list, depth: route.groups.length };
  const needed = needsOf(lineageOf(route), [taking], Object.keys(program.provided ?? {})).parameters;
  const call = callWith(needed, tab);
  if (!call) return undefined;
  for (const secret of secretsOf(call)) host.secrets?.add(secret);
  let offered: T | undefined;
  // Tab prints no errors.
  await runLifeCycle({ program, call, host, report: async () => 1 }, async (scope) => {
    if ((await applyParsers(scope, taking)).length > 0) return 0;
    const values = argumentsOf(list, besideHandler(await provide(scope, taking)));
    offered = await use(list.map((argument, index) => (argument === null ? own[index] : values[index])));
    return 0;
  });
  return offered;
}

/** Builds a call from an unfinished line, with only the `needed` parameters. */
function callWith(needed: Set<string>, { program, route, input, host }: Tab): Call | undefined {
  const parameters = offeredParameters(route).filter(({ name }) => needed.has(name));
  // Read the group's config, since the command itself may not have these parameters.
  const group = routeTo(program.spec, route.path.slice(0, -1)) as Route;
  const part = readsConfig(route) ? program.parts.config?.() : undefined;
  const config: Config = part?.readConfig(group, { named: [] }, host) ?? { values: new Map(), faults: [] };
  const weaker = [config.values, fromEnvironment(route, parameters, host)];
  const lacking = weaker.map((given) => new Map([...given].filter(([name]) => !Object.hasOwn(input, name))));
  const resolver = createResolver(parameters, [...lacking, fromInput(input)], program.validatorFor);
  const call: Call = {
    kind: "call",
    route,
    signature: { parameters },
    input: { ...input },
    values: new Map(),
    origins: new Map(),
    json: false,
    deprecated: [],
    config: config.sources,
    execute: (context, body) => body(context),
  };
  for (const parameter of parameters) {
    const { name } = parameter;
    const conversion = resolver.resolve(name);
    if (!conversion) continue;
    if (failed(conversion)) return undefined;
    resolvePaths(parameter, conversion, pathResolverOf(config, host));
    call.input[name] = conversion.json;
    call.values.set(name, conversion.value);
    call.origins.set(name, conversion.origin);
  }
  return call;
}
