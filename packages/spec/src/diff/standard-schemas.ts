import type { Parameter } from "../format/parameter.js";
import { argumentsIn, lineageOf } from "../model/context.js";
import { type Field, fieldOf } from "../model/fields.js";
import { usesKey } from "../model/search.js";
import { checkedObjectsIn, parametersIn, withStatedLimits } from "../model/standard-schemas.js";
import { signaturesOf } from "../model/tree.js";
import { labelOf } from "./change.js";
import type { Pairing, Side } from "./pairing.js";

/** A parameter's field, with its Standard Schema's limits merged into its type. */
export function statedFieldOf(parameter: Parameter): Field {
  const { schema } = parameter;
  const hasStatedLimits = schema && usesKey(schema, "x-limits");
  return fieldOf(hasStatedLimits ? { ...parameter, schema: withStatedLimits(schema) } : parameter);
}

/** A schema's refinements are code, so this can only report which values gain or lose a schema. */
export function compareStandardSchemas(pairing: Pairing): void {
  const { before, after } = pairing;
  const [wereInObjects, areInObjects] = [namesInCheckedObjects(before), namesInCheckedObjects(after)];
  for (const [name, next] of after.parameters) {
    const old = before.parameters.get(name);
    if (!old) continue;
    const was = old.standardSchema !== undefined || wereInObjects.has(name);
    const is = next.standardSchema !== undefined || areInObjects.has(name);
    if (was === is) continue;
    const message = `Cannot tell whether ${labelOf(fieldOf(next))} takes its values as before: it ${is ? "gains" : "loses"} a schema.`;
    pairing.noteOn(name)("major", "undecided", message);
  }
}

function namesInCheckedObjects({ route }: Side): Set<string> {
  const besides = lineageOf(route).flatMap(({ providers = [], hooks = [] }) => [...providers, ...hooks]);
  const ofHandlers = signaturesOf(route.command).flatMap(({ handler }) => argumentsIn(handler));
  const objects = checkedObjectsIn([...ofHandlers, ...besides.flatMap((one) => one.arguments ?? [])]);
  return new Set(objects.flatMap((object) => parametersIn(object).map(({ name }) => name)));
}
