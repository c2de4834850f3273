import type { Parameter, Signature } from "@sigline/spec";
import { lineageOf, needsOfCall, parametersOf, type Route } from "@sigline/spec/model";

/** The parameters that a call needs only for the providers that are `replaced`. */
export function waivedParameters(route: Route, signature: Signature, replaced: string[]): Parameter[] {
  const all = needsOfCall(lineageOf(route), signature).parameters;
  const left = needsOfCall(lineageOf(route), signature, replaced).parameters;
  return parametersOf(route, signature).filter(({ name }) => all.has(name) && !left.has(name));
}
