import type { Parameter, Signature } from "@sigline/spec";
import { lineageOf, needsOfCall, parametersOf, type Route } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Surroundings, TabSurroundings } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call, FileVariables, Refusal } from "../../core/outcome.js";
import type { Config, ConfigRequest, Program } from "../../core/program.js";
import { fromStandardInput, pathResolverOf } from "./files.js";
import { withFormatSetting } from "./format-setting.js";
import { fromEnvironment, type GivenValues } from "./given.js";
import { resolveParameters } from "./parameters.js";
import { unmetRequirements, withImplied } from "./relations.js";

/** One signature, with the request's values for it. */
interface CallAttempt extends Pick<Call, "route" | "signature" | "json" | "output" | "execute"> {
  /** The values that override the environment, in rising priority. */
  given: GivenValues[];
  faults: Fault[];
  config?: ConfigRequest;
}

/** Merges the config file, the environment and the given values, then converts and validates each parameter. */
export function resolveCall(program: Program, attempt: CallAttempt, surroundings: TabSurroundings): Call | Refusal {
  const { route, signature, execute } = attempt;
  const parameters = parametersOf(route, signature);
  const { variables, config, format } = readSettings(program, attempt, surroundings);
  const { json, output } = format;
  const unread = [...(variables?.faults ?? []), ...config.faults];
  const given = [config.values, fromEnvironment(route, parameters, variables ?? surroundings), ...attempt.given];
  given.unshift(fromStandardInput(parameters, given, surroundings));
  const resolvePath = pathResolverOf(config, variables ?? surroundings);
  const stated = resolveParameters(program, attempt, parameters, given, resolvePath);
  const all = withImplied(parameters, stated, (implied) =>
    resolveParameters(program, attempt, parameters, [implied, ...given], resolvePath),
  );
  all.faults = all.faults.concat(unmetRequirements(parameters, all));
  const { faults: found, ...resolved } = all;
  // Do not also report a parameter as missing when its flag lacks a value, or a settings file cannot be read.
  const explained = new Set(attempt.faults.map((fault) => fault.code === "missing-value" && fault.field.parameter));
  // A parameter that only a replaced provider takes is not missing either.
  if (program.provided)
    for (const one of waivedParameters(route, signature, Object.keys(program.provided))) explained.add(one);
  const isEcho = (fault: Fault): boolean =>
    fault.code === "missing-parameter" && (explained.has(fault.place.field.parameter) || unread.length > 0);
  const faults = [...attempt.faults, ...unread, ...format.faults, ...found.filter((fault) => !isEcho(fault))];
  const warnings = [...(variables?.warnings ?? []), ...(config.warnings ?? [])];
  const { input, origins } = resolved;
  if (faults.length > 0) return { kind: "refusal", route, signature, faults, warnings, json, output, input, origins };
  return {
    kind: "call",
    route,
    signature,
    ...resolved,
    variables,
    config: config.sources,
    warnings,
    json,
    output,
    execute,
  };
}

type SettingsRequest = Pick<CallAttempt, "route" | "json" | "output" | "config">;

interface Settings {
  variables?: FileVariables;
  config: Config;
  format: ReturnType<typeof withFormatSetting>;
}

/** Reads the `.env` and config files, and the format that they or the environment set. */
export function readSettings(program: Program, request: SettingsRequest, surroundings: TabSurroundings): Settings {
  const { envFiles } = request.route.spec;
  const variables = envFiles && program.parts.envFiles?.().readEnvFiles(envFiles, surroundings);
  const config = readConfig(program, request, variables ? { env: variables.env, cwd: surroundings.cwd } : surroundings);
  return { variables, config, format: withFormatSetting(program, request, config, variables ?? surroundings) };
}

function readConfig(
  { parts }: Program,
  { route, config = { named: [] } }: SettingsRequest,
  surroundings: Surroundings,
): Config {
  if (!route.spec.config) return { values: new Map(), faults: [] };
  if (parts.config) return parts.config().readConfig(route, config, surroundings);
  return {
    values: new Map(),
    faults: config.named.length === 0 ? [] : [{ code: "usage", message: messages.noConfigFiles }],
  };
}

/** The parameters that only the `replaced` providers need. */
function waivedParameters(route: Route, signature: Signature, replaced: string[]): Parameter[] {
  const all = needsOfCall(lineageOf(route), signature).parameters;
  const left = needsOfCall(lineageOf(route), signature, replaced).parameters;
  return parametersOf(route, signature).filter(({ name }) => all.has(name) && !left.has(name));
}
