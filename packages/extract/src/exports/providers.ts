import ts from "typescript";
import { moduleOf } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { findProvidedTypes, saysContext } from "../types/provided.js";
import { moduleMembers } from "./classify.js";
import type { ExportEntry } from "./entry.js";
import { modulePathOf } from "./modules.js";
import { commentsOn, isSameValue } from "./value.js";

/** The source's module, with the `@context` functions of each group moved from its members to its providers. */
export function withProviders(context: ExtractContext, module: ExportEntry): ExportEntry {
  if (!findProvidedTypes(context)) return module;
  const symbol = ts.isSourceFile(module.at) ? moduleOf(context.checker, module.at) : undefined;
  // With a `main()` call, the file's other exports are not commands, but they can be providers.
  const hasShape = symbol && module.members.some(({ access }) => access.main);
  const access = { module: modulePathOf(context, module.at.getSourceFile()) };
  const exported = hasShape ? moduleMembers({ ...context, diagnostics: [] }, symbol, access).filter(isProvider) : [];
  return separated({ ...module, members: [...module.members, ...exported] });
}

function isProvider({ kind, trail }: ExportEntry): boolean {
  return kind === "function" && commentsOn(trail).some(saysContext);
}

function separated(group: ExportEntry): ExportEntry {
  const inner = group.members.filter((member) => !isProvider(member)).map(separated);
  // A default export stands for its module, so its providers belong to the module.
  const all = [...group.members.filter(isProvider), ...(inner.find(({ isDefault }) => isDefault)?.providers ?? [])];
  const members = inner
    .filter(({ kind, members }) => members.length > 0 || (kind !== "group" && kind !== "class"))
    .map((member) => (member.isDefault ? { ...member, providers: [] } : member));
  const providers = all.filter((one, index) => !all.slice(0, index).some((earlier) => isSameValue(earlier, one)));
  return { ...group, members, providers };
}
