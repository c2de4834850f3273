// Compares what happens when a command runs: its effect, its hooks, its confirmation, and who may run it.
import { hooksIn, lineageOf } from "../model/context.js";
import { fieldsOf, shortFlagsOf } from "../model/fields.js";
import { isKeptFromMcp } from "../model/no-mcp.js";
import { type Effect, effectOf, parametersOf, type Route, signaturesOf } from "../model/tree.js";
import type { Note } from "./change.js";

const byGravity: Effect[] = ["read", "write", "destructive"];

/** An MCP client may allow a command because of its effect, so a more severe effect is a breaking change. */
export function compareEffects(before: Route, after: Route, note: Note): void {
  const [old, next] = [effectOf(before), effectOf(after)];
  if (old === next) return;
  if (!old) note("patch", "effect-changed", `It now states its effect: ${next}.`);
  else if (!next) note("patch", "effect-changed", `It no longer states its effect, which was ${old}.`);
  else {
    const level = byGravity.indexOf(next) > byGravity.indexOf(old) ? "major" : "patch";
    note(level, "effect-changed", `Its effect is now ${next}, not ${old}.`);
  }
}

export function compareMcpCommands(before: Route, after: Route, note: Note): void {
  const [was, is] = [isKeptFromMcp(before), isKeptFromMcp(after)];
  if (is && !was) note("major", "mcp-removed", "MCP clients can no longer call it.");
  if (was && !is) note("minor", "mcp-added", "MCP clients can now call it.");
}

/** A hook may be a guard, so adding or removing a hook is reported. Swapping its function is not, as for a handler. */
export function compareHooks(before: Route, after: Route, note: Note): void {
  const [old, next] = [hooksIn(lineageOf(before)).length, hooksIn(lineageOf(after)).length];
  if (old !== next) note("patch", "hooks-changed", `The number of hooks around it is now ${next}, not ${old}.`);
}

/** Adding a confirmation breaks scripts that lack `--yes`, and removing it breaks scripts that pass `--yes`. */
export function compareConfirmations(before: Route, after: Route, note: Note): void {
  const [old, next] = [before.command.confirm, after.command.confirm];
  if (!old && next) note("major", "confirm-added", "It now asks first, and needs --yes without a terminal.");
  if (old && !next) note("major", "confirm-removed", "It no longer asks first, and --yes is removed.");
  if (!old || !next) return;
  if (old.question !== next.question) note("patch", "confirm-changed", "Its question is reworded.");
  const [oldShort, newShort] = [shortOfYes(before), shortOfYes(after)];
  if (oldShort === newShort) return;
  if (oldShort) note("major", "short-removed", `-${oldShort} no longer stands for --yes.`);
  else note("minor", "short-added", `-${newShort} now stands for --yes.`);
}

function shortOfYes(route: Route): string | undefined {
  const parameters = signaturesOf(route.command).flatMap((signature) => parametersOf(route, signature));
  const short = route.command.confirm?.short;
  return short && parameters.flatMap(fieldsOf).flatMap(shortFlagsOf).includes(short) ? undefined : short;
}
