import type { Parameter } from "@sigline/spec";
import { fieldOf, isVariadic, wordCount } from "@sigline/spec/model";
import { isBuiltin } from "../flags/builtins.js";
import type { FlagUse } from "../flags/flag-word.js";

/** The positionals that no flag has set. */
export function openPositionals(parameters: Parameter[], uses: Iterable<FlagUse>): Parameter[] {
  // By name: a shared flag that stands before the command's name sets the parameter that replaces it.
  const set = new Set<string>();
  for (const { field } of uses) if (!isBuiltin(field.parameter)) set.add(field.parameter.name);
  return parameters.filter(({ name, positional }) => positional && !set.has(name));
}

/** How many words these positionals can take. */
export function capacityOf(positionals: Parameter[]): number {
  const most = (parameter: Parameter): number =>
    isVariadic(parameter) ? Number.POSITIVE_INFINITY : wordCount(fieldOf(parameter).type).max;
  return positionals.reduce((sum, parameter) => sum + most(parameter), 0);
}
