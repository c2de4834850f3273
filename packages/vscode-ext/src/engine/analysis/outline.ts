import { usageLine } from "@sigline/runtime/help";
import type { Spec } from "@sigline/spec";
import { isRunnable, parametersOf, type Route, rootRoute, routesFrom } from "@sigline/spec/model";
import type { AnalysedCli, CommandEntry, Place } from "../../protocol.js";

/** What the editor needs to know of a valid spec. */
export function cliOf(spec: Spec, places: Place[], version?: string): AnalysedCli {
  const commands = routesFrom(rootRoute(spec)).map((route): CommandEntry => {
    const { summary, hidden, deprecated } = route.command;
    const usage = usageLine(route);
    return { path: route.path, usage, summary, readiness: readinessOf(route), hidden, deprecated: Boolean(deprecated) };
  });
  return { spec: JSON.stringify(spec), version, name: spec.name, commands, places };
}

function readinessOf(route: Route): CommandEntry["readiness"] {
  const { command } = route;
  if (command.unavailable) return "unavailable";
  if (!isRunnable(command)) return "group";
  const needsMember = command.unions?.some(({ optional }) => !optional);
  const needsValue = parametersOf(route).some(({ required, prompt }) => required && !prompt);
  return needsMember || needsValue ? "needs-input" : "ready";
}
