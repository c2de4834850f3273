import type { Command, Spec } from "@sigline/spec";
import {
  childRoute,
  defaultCommandOf,
  findCommand,
  isGroup,
  isRunnable,
  isShared,
  type Route,
  rootRoute,
  takesWords,
} from "@sigline/spec/model";
import type { Fault } from "../core/fault.js";
import { isBuiltin } from "./flags/builtins.js";
import { type FlagUse, type FlagWord, readFlagWord, startsFlag } from "./flags/flag-word.js";
import { flagTable, leadingTable } from "./flags/table.js";

/** Which command a line is for, and the words that are left for it. */
export interface Routing {
  route: Route;
  /** The shared flags that stood before the command's name. */
  leading: FlagWord[];
  words: readonly string[];
  /** Set if the command was chosen as this group's default, rather than by name. */
  defaultOf?: Route;
  /** The group whose commands the next word could name. */
  nameable?: Route;
  /** The line is `help [command…]`, and `route` is what it asks about. */
  asksHelp?: boolean;
  fault?: Fault;
}

export function routeWords(spec: Spec, words: readonly string[]): Routing {
  const routing: Routing = { route: rootRoute(spec), leading: [], words };
  let hasDroppedDashes = false;
  while (isGroup(routing.route.command)) {
    const { route } = routing;
    const fallback = defaultCommandOf(route.command);
    const { flags, next } = readLeadingFlags(route, routing.words, fallback);
    const word = routing.words[next];
    const named = word === undefined ? undefined : findCommand(route.command, word);
    if (word === undefined && !flags.at(-1)?.fault) routing.nameable ??= route;

    if (named) {
      routing.route = childRoute(route, named);
      routing.leading = routing.leading.concat(flags.map(refuseUnshared));
      routing.words = routing.words.slice(next + 1);
      routing.defaultOf = undefined;
    } else if (word === "--" && !hasDroppedDashes && isIdleDashes(route, flags)) {
      hasDroppedDashes = true;
      routing.words = routing.words.toSpliced(next, 1);
    } else if (word === "help") {
      return routeHelp(route, routing.words.slice(next + 1));
    } else if (fallback && !(word === undefined && asksForHelp(flags, route))) {
      routing.route = childRoute(route, fallback);
      routing.defaultOf ??= route;
    } else {
      return { ...routing, fault: faultAtGroup(route.command, word) };
    }
  }
  return routing;
}

/** Reads a group's flags up to the word that may name a command. A flag of the default command ends the search. */
function readLeadingFlags(
  route: Route,
  words: readonly string[],
  fallback: Command | undefined,
): { flags: FlagWord[]; next: number } {
  const flags: FlagWord[] = [];
  let next = 0;
  if (!words[0]?.startsWith("-")) return { flags, next };
  const table = leadingTable(route);
  const fallbackTable = fallback && leadingTable(childRoute(route, fallback));
  while (next < words.length && startsFlag(words[next] as string, table)) {
    const flag = readFlagWord(words, next, table);
    const isUnknown = flag.fault?.code === "unknown-flag";
    const inFallback = fallbackTable && readFlagWord(words, next, fallbackTable);
    if (inFallback && (isUnknown || inFallback.uses.some(({ field }, at) => field !== flag.uses[at]?.field))) break;
    if (isUnknown && isRunnable(route.command)) break;
    flags.push(flag);
    next += flag.words.length;
    // Skip the word after an unknown flag if a command's name comes next: the word is probably the flag's value.
    const names = (index: number): boolean => findCommand(route.command, words[index] ?? "") !== undefined;
    if (isUnknown && !flag.attached && !words[next]?.startsWith("-") && !names(next) && names(next + 1)) next++;
  }
  return { flags, next };
}

/** pnpm passes on the `--` of `pnpm run tool -- search x`. Ignore it if the group itself takes no words. */
function isIdleDashes({ command }: Route, flags: FlagWord[]): boolean {
  const answers = ({ field }: FlagUse): boolean =>
    isBuiltin(field.parameter) && /^(help|version|completion)$/.test(field.flag);
  return !takesWords(command) && !flags.some(({ uses, fault }) => fault || uses.some(answers));
}

function refuseUnshared(flag: FlagWord): FlagWord {
  const unshared = flag.uses.find(({ field }) => !isShared(field.parameter));
  return unshared ? { ...flag, uses: [], fault: { code: "unknown-flag", flag: unshared.flag } } : flag;
}

// `tool --help` shows the tool's help, even though `tool` alone runs the default command.
function asksForHelp(flags: FlagWord[], route: Route): boolean {
  const help = flags.length > 0 ? flagTable(route).builtins.find(({ name }) => name === "help") : undefined;
  return flags.some(({ uses }) => uses.some(({ field }) => field.parameter === help));
}

function faultAtGroup(group: Command, word: string | undefined): Fault | undefined {
  const couldBeName = word !== undefined && !word.startsWith("-");
  if (couldBeName && !group.parameters?.some(({ positional }) => positional)) return { code: "unknown-command", word };
  return isRunnable(group) ? undefined : { code: "missing-command" };
}

function routeHelp(start: Route, words: readonly string[]): Routing {
  let route = start;
  for (const word of words.filter((one) => !one.startsWith("-"))) {
    if (!isGroup(route.command) || (word === "help" && !findCommand(route.command, word))) break;
    const command = findCommand(route.command, word);
    if (!command) return { route, leading: [], words: [], fault: { code: "unknown-command", word } };
    route = childRoute(route, command);
  }
  return { route, leading: [], words: [], asksHelp: true, nameable: isGroup(route.command) ? route : undefined };
}
