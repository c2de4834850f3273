// `@noMcp` never fails open: it counts on anything that leads to a command, and on the command's providers and hooks.
import type { Command } from "@sigline/spec";
import { needsOfCall, signaturesOf } from "@sigline/spec/model";
import type ts from "typescript";
import { commentOf, holderOf } from "../comments/find.js";
import { anyNoMcpIn, hasNoMcp, mentionsNoMcp, noMcpBeside } from "../comments/no-mcp.js";
import type { ExportEntry } from "../exports/entry.js";
import type { TracedValue } from "../exports/value.js";
import { trailThroughWrappers } from "../exports/wrappers.js";
import { fromFileDownTo, nodesBehind, nodesLeadingTo } from "./hook-tags.js";
import type { CommandScope } from "./scope.js";

export function commandHasNoMcp(scope: CommandScope, entry: ExportEntry): boolean {
  if (!anyNoMcpIn(scope.program)) return false;
  return hasNoMcpOn(scope, [...nodesLeadingTo(scope, entry).flatMap(fromFileDownTo), ...nodesBehind(scope)]);
}

/** For a provider or a hook. Its file's comment is ignored, since that file may be a CLI of its own. */
export function helperHasNoMcp(scope: CommandScope, value: TracedValue): boolean {
  return anyNoMcpIn(scope.program) && hasNoMcpOn(scope, trailThroughWrappers(scope, value));
}

/** Whether a command runs a hook or needs a provider that has `@noMcp`. */
export function runsNoMcpHelper({ levels }: CommandScope, command: Command): boolean {
  const marked = levels.flatMap(({ keptFromMcp }) => keptFromMcp);
  if (marked.length === 0 || !command.handler) return false;
  const providers = signaturesOf(command).flatMap((signature) => [...needsOfCall(levels, signature).providers]);
  return [...levels.flatMap(({ hooks }) => hooks), ...providers].some((one) => marked.includes(one));
}

function hasNoMcpOn(scope: CommandScope, nodes: ts.Node[]): boolean {
  const tags = nodes
    .filter((node) => mentionsNoMcp(node.getSourceFile()))
    .flatMap((node) => {
      const ofFile = commentOf(node.getSourceFile());
      const isOwn = ({ start }: { start: number }): boolean => !ofFile || start < ofFile.start || start > ofFile.end;
      return [...(commentOf(node)?.tags ?? []), ...noMcpBeside(holderOf(node)).filter(isOwn)];
    });
  return hasNoMcp(scope, tags);
}
