import type { Json, Parameter, Signature } from "@sigline/spec";
import { type Field, fieldOf, fieldsOf, instancesOf, limits } from "@sigline/spec/model";
import { type Conversion, type Converted, failed } from "../../core/conversion.js";
import type { Fault } from "../../core/fault.js";
import type { Call } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import { type Origin, strengthOf } from "../../core/raw.js";
import { type PathResolver, resolvePaths } from "./files.js";
import type { GivenValues } from "./given.js";
import { resolveUnion } from "./members.js";
import { createResolver } from "./resolver.js";

/** Resolves every parameter, applying the unions and exclusions that relate parameters to each other. */
export function resolveParameters(
  program: Program,
  { route, signature }: Pick<Call, "route" | "signature">,
  parameters: Parameter[],
  given: GivenValues[],
  resolvePath: PathResolver,
): Pick<Call, "input" | "values" | "origins" | "deprecated"> & { faults: Fault[] } {
  const resolver = createResolver(parameters, given, (check) => program.validatorFor(check));
  const names = new Set(parameters.map(({ name }) => name));
  // A group's rules also apply to its commands, for the parameters that the group shares.
  const rules = [signature, ...route.groups];
  const inUnions = new Map<string, Conversion | undefined>();
  for (const union of rules.flatMap((one) => one.unions ?? [])) {
    const named = [union.discriminant ?? [], ...union.members.map((member) => member.parameters)].flat();
    if (named.every((name) => names.has(name)))
      for (const [name, one] of resolveUnion(union, resolver)) inUnions.set(name, one);
  }
  const conversions = new Map<string, Conversion | undefined>();
  for (const name of names) conversions.set(name, inUnions.has(name) ? inUnions.get(name) : resolver.resolve(name));

  let faults: Fault[] = [];
  for (const list of rules.flatMap((one) => one.exclusive ?? [])) {
    const claims = list.flatMap((name) => {
      const one = conversions.get(name);
      return one && !failed(one) ? [{ parameter: resolver.parameter(name), origin: one.origin, json: one.json }] : [];
    });
    const { overruled, fault } = settleExclusive(claims);
    for (const { name } of overruled) conversions.set(name, resolver.resolve(name, { overruled: true }));
    if (fault) faults.push(fault);
  }

  const converted = new Map<string, Converted>();
  for (const [name, conversion] of conversions) {
    if (conversion && failed(conversion)) faults = faults.concat(conversion);
    else if (conversion) converted.set(name, conversion);
  }
  for (const [name, one] of converted) resolvePaths(resolver.parameter(name), one, resolvePath);
  faults = faults.concat(overlongRests(signature, converted, resolver.parameter));
  const origins = new Map<string, Origin>();
  for (const [name, one] of converted) recordOrigins(name, one, origins);
  const isUsed = ({ path }: Field): boolean => (origins.get(path.join("."))?.kind ?? "default") !== "default";
  return {
    input: Object.fromEntries([...converted].map(([name, { json }]) => [name, json])),
    values: new Map([...converted].map(([name, { value }]) => [name, value])),
    origins,
    deprecated: parameters.flatMap(fieldsOf).filter((field) => field.options.deprecated && isUsed(field)),
    faults,
  };
}

function recordOrigins(path: string, { origin, inner }: Converted, origins: Map<string, Origin>): void {
  origins.set(path, origin);
  if (inner instanceof Map) for (const [key, one] of inner) recordOrigins(`${path}.${key}`, one, origins);
}

function overlongRests(
  { handler }: Signature,
  converted: Map<string, Converted>,
  parameter: (name: string) => Parameter,
): Fault[] {
  if (!handler || "exec" in handler) return [];
  const all = [handler, ...instancesOf(handler), ...(handler.steps ?? [])].flatMap((one) => one?.arguments ?? []);
  return all.flatMap((argument): Fault[] => {
    if (typeof argument !== "object" || !argument || !("spread" in argument)) return [];
    const json = converted.get(argument.spread)?.json;
    if (!Array.isArray(json) || json.length <= limits.restValues) return [];
    const field = fieldOf(parameter(argument.spread));
    return [{ code: "too-many", limit: limits.restValues, count: json.length, field }];
  });
}

interface Claim {
  parameter: Parameter;
  origin: Origin;
  json: Json;
}

/** Whether the user asked for a value. A default does not count, and neither does turning a flag off. */
export function isClaim({ parameter, origin, json }: Claim): boolean {
  return origin.kind !== "default" && json !== false && !(parameter.count && json === 0);
}

/** Among exclusive parameters, the highest-priority source wins. Two values from that source are a fault. */
function settleExclusive(claims: Claim[]): { overruled: Parameter[]; fault?: Fault } {
  const active = claims.filter(isClaim);
  const strength = Math.max(...active.map(({ origin }) => strengthOf(origin)));
  const strongest = active.filter(({ origin }) => strengthOf(origin) === strength);
  const overruled = active.filter((claim) => !strongest.includes(claim)).map(({ parameter }) => parameter);
  if (strongest.length < 2) return { overruled };
  const given = strongest.map(({ parameter, origin }) => ({ field: fieldOf(parameter), origin }));
  return { overruled, fault: { code: "exclusive", given } };
}
