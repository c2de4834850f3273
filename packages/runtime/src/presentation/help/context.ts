import type { Parameter } from "@sigline/spec";
import {
  isRunnable,
  lineageOf,
  parametersOf,
  providerFlags,
  type Route,
  routesFrom,
  signaturesOf,
} from "@sigline/spec/model";

/** For each command that can run, here and below, whether it has a flag. Only a provider's can be missing from some. */
export function usersOf(route: Route, flag: Parameter): boolean[] {
  if (!providerFlags(lineageOf(route)).has(flag.name)) return [true];
  const takes = (below: Route): boolean =>
    signaturesOf(below.command).some((signature) => parametersOf(below, signature).includes(flag));
  return routesFrom(route)
    .filter(({ command }) => isRunnable(command) && !command.unavailable)
    .map(takes);
}
