import type { Json, Parameter } from "@sigline/spec";
import { type Field, fieldOf, own, parametersOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Call } from "../../core/outcome.js";
import { type Origin, rawOfJson, strengthOf } from "../../core/raw.js";
import type { GivenValues } from "./given.js";
import { isClaim } from "./parameters.js";

type Resolved = Pick<Call, "input" | "origins"> & { faults: Fault[] };

/** Where a parameter's value came from, if somebody gave it and did not turn it off. */
function givenOrigin(parameter: Parameter, { input, origins }: Resolved): Origin | undefined {
  const origin = origins.get(parameter.name);
  return origin && isClaim({ parameter, origin, json: own(input, parameter.name) as Json }) ? origin : undefined;
}

function nameOf({ flag, options, parameter }: Field): string {
  if (parameter.positional) return `<${options.valueName ?? flag}>`;
  return options.flag === false && options.short ? `-${options.short}` : `--${flag}`;
}

/**
 * Resolves again, with what the given parameters imply under all other origins, until nothing more follows. A value
 * that is overruled, or turned off, implies nothing, and only resolving tells which those are.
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

/** Whether a word of the line turns on a switch that answers `@confirm`. MCP's pins have that origin too, so it is only for lines. */
export function hasImpliedYes(call: Call): boolean {
  const isOn = (parameter: Parameter): boolean => givenOrigin(parameter, { ...call, faults: [] })?.kind === "argument";
  return parametersOf(call.route, call.signature).some((parameter) => parameter.impliesYes && isOn(parameter));
}

/** A fault for each parameter that a given one `requires`, and that has no value but its default. */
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
