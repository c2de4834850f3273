import type { Signature } from "../format/command.js";
import { limits } from "../format/limits.js";
import { typeOfParameter } from "../model/fields.js";
import { nestsDeeperThan } from "../model/json.js";
import { parametersOf, type Route } from "../model/tree.js";
import type { SpecPath } from "./report.js";
import { checkSchema, misfitOf, type SchemaContext } from "./schemas.js";

/** Checks what each parameter `requires` and `implies`. `refer` reports a name that is not a parameter. */
export function checkRelations(
  route: Route,
  signature: Signature,
  path: SpecPath,
  refer: (name: string, path: SpecPath) => void,
  context: SchemaContext,
): void {
  for (const [index, { requires = [], implies = {} }] of signature.parameters?.entries() ?? []) {
    const own = [...path, "parameters", index];
    for (const [position, name] of requires.entries()) refer(name, [...own, "requires", position]);
    for (const [name, value] of Object.entries(implies)) {
      const at = [...own, "implies", name];
      refer(name, at);
      const target = parametersOf(route, signature).find((one) => one.name === name);
      // An invalid schema is reported at its own location.
      if (!target || (target.schema && !checkSchema(target.schema, [], { ...context, report() {} }))) continue;
      const { source } = typeOfParameter(target);
      const expected = nestsDeeperThan(value, limits.depth)
        ? `expected at most ${limits.depth} levels of nesting`
        : misfitOf(value, source, source, context);
      if (expected) context.report("invalid-value", at, `The value does not fit "${name}": ${expected}.`);
    }
  }
}
