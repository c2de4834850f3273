import type { Json, Parameter } from "@sigline/spec";
import { type Field, fieldOf, own, parametersOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Call } from "../../core/outcome.js";
import { type Origin, rawOfJson, strengthOf } from "../../core/raw.js";
import type { GivenValues } from "./given.js";
import { isClaim } from "./parameters.js";

type Resolved = Pick<Call, "input" | "origins"> & { faults: Fault[] };

/** The origin of a parameter's value, if the user gave the value and did not turn the flag off. */
function givenOrigin(parameter: Parameter, { input, origins }: Resolved): Origin | undefined {
  const origin = origins.get(parameter.name);
  return origin && isClaim({ parameter, origin, json: own(input, parameter.name) as Json }) ? origin : undefined;
}

function nameOf({ flag, options, parameter }: Field): string {
  if (parameter.positional) return `<${options.valueName ?? flag}>`;
  return options.flag === false && options.short ? `-${options.short}` : `--${flag}`;
}

/**
 * Adds implied values at the lowest priority and resolves again, until nothing new is implied. An overridden or
 * turned-off value implies nothing, and that is known only after resolving.
 */
export function withImplied<Result extends Resolved>(
  parameters: Parameter[],
  first: Result,
  resolve: (implied: GivenValues) => Result,
): Result {
  const implied: GivenValues = new Map();
  for (let result = first; ; result = resolve(implied)) {
    const known = implied.size;
    const sources = parameters.flatMap((parameter) => {
      const origin = parameter.implies && givenOrigin(parameter, result);
      return origin ? [{ parameter, strength: strengthOf(origin) }] : [];
    });
    for (const { parameter } of sources.sort((a, b) => b.strength - a.strength))
      for (const [name, value] of Object.entries(parameter.implies ?? {}))
        if (!implied.has(name))
          implied.set(name, [rawOfJson(value, { kind: "implied", by: nameOf(fieldOf(parameter)) })]);
    if (implied.size === known) return result;
  }
}

/** Whether a switch on the command line answers `@confirm`. Not for MCP inputs, whose pins have the same origin. */
export function hasImpliedYes(call: Call): boolean {
  const isOn = (parameter: Parameter): boolean => givenOrigin(parameter, { ...call, faults: [] })?.kind === "argument";
  return parametersOf(call.route, call.signature).some((parameter) => parameter.impliesYes && isOn(parameter));
}

/** A fault for each parameter that a given parameter `requires`, but that has no value except its default. */
export function unmetRequirements(parameters: Parameter[], resolved: Resolved): Fault[] {
  const byName = new Map(parameters.map((one) => [one.name, one]));
  // A parameter that is invalid or missing has a fault already.
  const reported = new Set(
    resolved.faults.map((fault) => ("place" in fault ? fault.place.field.parameter : undefined)),
  );
  return parameters.flatMap((parameter) => {
    const origin = parameter.requires && givenOrigin(parameter, resolved);
    return (origin ? (parameter.requires ?? []) : []).flatMap((name): Fault[] => {
      const needed = byName.get(name);
      if (!origin || !needed || reported.has(needed) || givenOrigin(needed, resolved)) return [];
      reported.add(needed);
      const neededBy = { field: fieldOf(parameter), origin };
      return [{ code: "missing-parameter", place: { field: fieldOf(needed), rest: [] }, neededBy }];
    });
  });
}
