import type { Argument } from "@sigline/spec";
import { isSupplied } from "@sigline/spec/model";
import type { CallScope } from "./scope.js";

/** The arguments of one call. Trailing `undefined`s are dropped, since some functions count their arguments. */
export function argumentsOf(list: Argument[], scope: CallScope): unknown[] {
  const values = list.flatMap((argument) => {
    const value = valueFor(argument, scope);
    if (typeof argument !== "object" || argument === null || !("spread" in argument)) return [value];
    if (Array.isArray(value) || value instanceof Set) return [...value];
    return value === undefined ? [] : [value];
  });
  return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
}

function valueFor(argument: Argument, scope: CallScope): unknown {
  if (argument === null) return undefined;
  if (typeof argument === "string") return scope.values.get(argument);
  if ("spread" in argument) return scope.values.get(argument.spread);
  if ("signal" in argument) return scope.signal();
  if ("progress" in argument) return scope.report;
  if ("provider" in argument) return scope.provided?.get(argument.provider);
  if (argument.standardSchema) return scope.checkedObjects.get(argument);
  const entries = Object.entries(argument.object)
    .map(([key, inner]) => ({ key, inner, value: valueFor(inner, scope) }))
    .filter(({ value }) => value !== undefined);
  // An object with only a signal or provided values counts as absent, so that the function's own default applies.
  const isEmpty = entries.every(({ inner }) => isSupplied(inner));
  return argument.optional && isEmpty ? undefined : Object.fromEntries(entries.map(({ key, value }) => [key, value]));
}
