import {
  argumentsIn,
  checkedObjectsIn,
  checksLines,
  fieldOf,
  hooksIn,
  lineageOf,
  needsOf,
  needsOfCall,
  parametersOf,
  type Taking,
} from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { Origin } from "../../core/raw.js";
import { argumentsOf } from "./arguments.js";
import { loadFunction } from "./functions.js";
import type { CallScope } from "./scope.js";

/**
 * Applies the `@parse` functions, then the Standard Schemas, and returns their faults. `taking` is the function to be
 * called, if that is not the command.
 */
export async function applyParsers(scope: CallScope, taking?: Taking): Promise<Fault[]> {
  const { program, call, values } = scope;
  const { route, signature, input } = call;
  const faults: Fault[] = [];
  for (const parameter of parametersOf(route, signature)) {
    const { name } = parameter;
    if (!parameter.parse || !values.has(name)) continue;
    const parse = await loadFunction(program, parameter.parse, route);
    try {
      const value = values.get(name);
      // Each word of a list is parsed by itself.
      values.set(
        name,
        await (Array.isArray(value) ? Promise.all(value.map(async (word) => parse(word))) : parse(value)),
      );
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      const origin = call.origins.get(name) as Origin;
      faults.push({ code: "parse-failed", field: fieldOf(parameter), origin, value: input[name] ?? null, message });
    }
  }
  return faults.length > 0 ? faults : applySchemas(scope, taking);
}

async function applySchemas(scope: CallScope, taking: Taking | undefined): Promise<Fault[]> {
  const { program, call } = scope;
  const { route, signature } = call;
  const lineage = lineageOf(route);
  const replaced = Object.keys(program.provided ?? {});
  const needs = taking ? needsOf(lineage, [taking], replaced) : needsOfCall(lineage, signature, replaced);
  const ofHooks = hooksIn(lineage).flatMap(({ hook }) => hook.arguments ?? []);
  const taken = taking?.arguments ?? [...ofHooks, ...argumentsIn(signature.handler)];
  const objects = checkedObjectsIn([...taken, ...[...needs.providers].flatMap(argumentsIn)]);
  // A schema checks an absent value only if the function takes that parameter. Without `arguments`, it takes all.
  const takesAll =
    !taking && !(signature.handler && ("arguments" in signature.handler || "steps" in signature.handler));
  const parameters = parametersOf(route, signature).filter(
    ({ name, standardSchema, file }) =>
      standardSchema &&
      !checksLines({ standardSchema, file }) &&
      (takesAll || needs.parameters.has(name) || call.values.has(name)),
  );
  if (parameters.length === 0 && objects.length === 0) return [];
  const { applyStandardSchemas } = await program.parts.standardSchemas();
  return applyStandardSchemas({ ...scope, parameters, objects, build: (one) => argumentsOf([one], scope)[0] });
}
