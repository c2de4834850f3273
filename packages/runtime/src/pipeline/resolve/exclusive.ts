import type { Json, Parameter } from "@sigline/spec";
import { fieldOf } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import { type Origin, strengthOf } from "../../core/raw.js";

export interface Claim {
  parameter: Parameter;
  origin: Origin;
  json: Json;
}

/** Whether somebody asked for a value. A default is no claim, and neither is turning a flag off. */
export function isClaim({ parameter, origin, json }: Claim): boolean {
  return origin.kind !== "default" && json !== false && !(parameter.count && json === 0);
}

/** Of parameters that exclude each other, the one from the strongest origin stands. Two from that origin are a fault. */
export function settleExclusive(claims: Claim[]): { overruled: Parameter[]; fault?: Fault } {
  const active = claims.filter(isClaim);
  const strength = Math.max(...active.map(({ origin }) => strengthOf(origin)));
  const strongest = active.filter(({ origin }) => strengthOf(origin) === strength);
  const overruled = active.filter((claim) => !strongest.includes(claim)).map(({ parameter }) => parameter);
  if (strongest.length < 2) return { overruled };
  const given = strongest.map(({ parameter, origin }) => ({ field: fieldOf(parameter), origin }));
  return { overruled, fault: { code: "exclusive", given } };
}
