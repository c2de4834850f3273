import { UsageError } from "@sigline/runtime/run";
import type { Spec } from "@sigline/spec";
import {
  childRoute,
  isKeptFromMcp,
  isRunnable,
  type Route,
  rootRoute,
  routesFrom,
  routeTo,
  sourceNameOf,
} from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import { freeName, inAscii } from "./names.js";

function canRun({ command }: Route): boolean {
  return isRunnable(command) && command.defaultCommand === undefined && !command.unavailable;
}

/** A command and its subcommands, except those that are hidden or marked `@noMcp`. */
function visibleFrom(route: Route): Route[] {
  if (isKeptFromMcp(route)) return [];
  const below = route.command.commands?.filter(({ hidden }) => !hidden) ?? [];
  return [route, ...below.flatMap((command) => visibleFrom(childRoute(route, command)))];
}

/** `db reset` is `db_reset`. */
function plainName({ spec, path }: Route): string {
  return freeName(inAscii(path.join("_") || sourceNameOf(spec)).replace(/[^\w-]/g, "_"), () => false);
}

/** A tool name for every command. The names do not depend on which commands are served. */
function namesOf(spec: Spec): Map<string, Route> {
  const routes = routesFrom(rootRoute(spec)).filter(canRun);
  const named = new Map<string, Route>();
  // A command whose name is already a valid tool name keeps it.
  const keepsName = (route: Route): boolean => route.path.length === 1 && route.path[0] === plainName(route);
  const reserved = new Set(routes.filter(keepsName).map(plainName));
  for (const route of routes) {
    const isTaken = (name: string): boolean => !keepsName(route) && (named.has(name) || reserved.has(name));
    named.set(freeName(plainName(route), isTaken), route);
  }
  return named;
}

/** The commands to serve, by tool name. A word of `only` is a tool's name, or the path of a command or a group. */
export function toolRoutes(spec: Spec, only: string[] | undefined): Map<string, Route> {
  const named = namesOf(spec);
  const chosen = (word: string): Route[] => {
    const route = (word.trim() ? routeTo(spec, word.trim().split(/\s+/)) : undefined) ?? named.get(word);
    if (route && isKeptFromMcp(route))
      throw new UsageError(`--only names "${word}", which @noMcp keeps from agents.`, {
        hint: "Leave it out of --only, or remove the tag.",
      });
    if (route?.command.unavailable)
      throw new UsageError(`"${word}" is unavailable. ${route.command.unavailable.reason}`);
    if (route && visibleFrom(route).some(canRun)) return visibleFrom(route);
    if (route)
      throw new UsageError(`--only names "${word}", whose commands are all hidden or unavailable to agents.`, {
        hint: "To serve a hidden command, name the command itself.",
      });
    const meant = nearest(
      word,
      routesFrom(rootRoute(spec)).map(({ path }) => path.join(" ") || spec.name),
    );
    throw new UsageError(`--only names "${word}", which is no command of ${spec.name}.`, {
      hint: meant && `Did you mean "${meant}"?`,
    });
  };
  const commands = new Set((only?.flatMap(chosen) ?? visibleFrom(rootRoute(spec))).map(({ command }) => command));
  const served = new Map([...named].filter(([, route]) => commands.has(route.command)));
  if (served.size === 0)
    throw new Error(`${spec.name} has no command to serve: all are hidden or unavailable to agents.`);
  return served;
}
