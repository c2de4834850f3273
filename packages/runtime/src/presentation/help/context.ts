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

/** For each runnable command at or below the route, whether it has the flag. Only a provider's flag can be missing. */
export function usersOf(route: Route, flag: Parameter): boolean[] {
  if (!providerFlags(lineageOf(route)).has(flag.name)) return [true];
  const takes = (below: Route): boolean =>
    signaturesOf(below.command).some((signature) => parametersOf(below, signature).includes(flag));
  return routesFrom(route)
    .filter(({ command }) => isRunnable(command) && !command.unavailable)
    .map(takes);
}
