import type { Hook } from "@sigline/spec";
import { nearest } from "@sigline/spec/wording";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { findTag, firstLine, isOurTag } from "../comments/tags.js";
import { moduleOf } from "../compiler/checker.js";
import { forEachNode } from "../compiler/syntax.js";
import { aboutHook } from "../diagnostics/context-wording.js";
import type { LocatedWording } from "../diagnostics/report.js";
import type { ExportEntry } from "../exports/entry.js";
import { helperNamedBy, helperSymbolOf, hookNamesIn } from "../exports/helpers.js";
import { setupOnWay } from "../exports/setup.js";
import { commentsOn, valueOfSymbol } from "../exports/value.js";
import { applyHiddenNoMcp } from "../parameters/hidden-no-mcp.js";
import { readInputs } from "../parameters/signature.js";
import { isFunction, takesAnything } from "../types/kinds.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { addFlags } from "./context-flags.js";
import { commandTags } from "./describe.js";
import { functionsBehind } from "./function.js";
import { anyHooksIn, hookTagsOf } from "./hook-tags.js";
import { brokenNeed, type Level } from "./level.js";
import { helperHasNoMcp } from "./no-mcp.js";
import type { CommandScope } from "./scope.js";
import { strayHookOf } from "./unread-guards.js";

/** Adds an entry's hooks and their flags to the current level, or records why a hook cannot be applied. */
export function readHooks(scope: CommandScope, entry: ExportEntry): void {
  const level = scope.levels.at(-1) as Level;
  if (!anyHooksIn(scope.program)) return;
  level.hookTags = hookTagsOf(scope, entry);
  level.refusal ??= strayHookOf(scope, entry);
  for (const tag of level.hookTags) {
    if (!isOurTag(tag.name, tag.text)) {
      if (isMeantAsHook(tag)) level.refusal ??= { at: tag, ...aboutHook.badText(firstLine(tag)) };
      continue;
    }
    for (const one of hookNamesIn(tag)) {
      const hook = readHook(scope, one);
      if ("module" in hook) level.hooks.push(hook);
      else level.refusal ??= hook;
    }
  }
}

/** `@around auth checks the login` is a badly written hook, and `@around the clock` is prose. */
function isMeantAsHook({ file, text }: Tag): boolean {
  const [word] = /[\p{L}\d$_]+/u.exec(text.replace(/^\{@link\w*/, "")) ?? [];
  let isDeclared = false;
  forEachNode(file, (node) => {
    const { name } = node as ts.NamedDeclaration;
    isDeclared ||= name !== undefined && ts.isIdentifier(name) && name.text === word && !ts.isParameter(node);
  });
  return isDeclared;
}

function readHook(outer: CommandScope, tag: Tag): Hook | LocatedWording {
  const { checker } = outer;
  const name = firstLine(tag);
  const [module, symbol] = [moduleOf(checker, tag.file), helperSymbolOf(outer, tag)];
  const scope = { ...outer, setup: outer.setup ?? (module && setupOnWay(outer, module, name)) };
  const reference = symbol && helperNamedBy(scope, tag);
  if (!symbol || !reference) {
    const meant = nearest(
      name,
      [...(module?.exports?.values() ?? [])].map((one) => one.name),
    );
    return {
      at: tag,
      ...(name ? aboutHook.noFunction(name, meant === name ? undefined : meant) : aboutHook.badText("")),
    };
  }

  const signature = checker.getTypeOfSymbol(symbol).getCallSignatures()[0] as ts.Signature;
  const [next, ...parameters] = signature.parameters;
  const nextType = next && checker.getTypeOfSymbol(next);
  if (!nextType || !(isFunction(scope, nextType) || takesAnything(scope, nextType)))
    return { at: tag, ...aboutHook.noNext(name) };
  const value = valueOfSymbol(scope, symbol);
  const { trail } = value;
  const [at = tag.file] = trail;
  const comments = commentsOn([...trail, signature.declaration]);
  const tags = commandTags(scope, comments);
  const guard = findTag(tags, "around", "confirm");
  if (guard) return { at: guard, ...aboutHook.misplaced(guard.name) };

  const afterNext: ts.Signature = Object.assign(Object.create(signature), { parameters });
  const inputs = attempt(scope, () => readInputs(scope, afterNext, comments, at));
  const refusal = (cause: LocatedWording): LocatedWording => ({ at: cause.at, ...aboutHook.broken(name, cause) });
  if (inputs instanceof Unsupported) return refusal(inputs.findingAt(at));
  // The hook's hidden declarations have `next` as their first parameter.
  applyHiddenNoMcp(
    scope,
    { ...inputs, arguments: [null, ...inputs.arguments] },
    functionsBehind(scope, value, [signature]),
  );
  const cause = brokenNeed(scope.levels, inputs.arguments);
  if (cause) return refusal(cause);
  const list = addFlags(scope, inputs, tags);
  const hook = { ...reference, ...(list.length > 0 && { arguments: list }) };
  if (helperHasNoMcp(scope, value)) scope.levels.at(-1)?.keptFromMcp.push(hook);
  return hook;
}
