import type { FunctionReference } from "@sigline/spec";
import { memoize } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { firstLine, isOurTag, rejectValue, warnOfTag } from "../comments/tags.js";
import { moduleOf } from "../compiler/checker.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { forEachNode, targetOf } from "../compiler/syntax.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { modulePathOf, referenceAtHome } from "./modules.js";
import { withSetup } from "./setup.js";

// A helper is an exported function that `@parse`, `@complete`, `@render` or `@around` names. It is not a command.

/** The export that a tag names, in the module that contains the tag. */
export function helperSymbolOf({ checker }: ExtractContext, tag: Tag): ts.Symbol | undefined {
  const module = moduleOf(checker, tag.file);
  const symbol = module && checker.tryGetMemberInModuleExports(firstLine(tag), module);
  return symbol && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0 ? symbol : undefined;
}

export function helperNamedBy(context: ExtractContext, tag: Tag): FunctionReference | undefined {
  const name = firstLine(tag);
  const symbol = helperSymbolOf(context, tag);
  if (symbol && isOwn(context, tag.file))
    return withSetup(
      context,
      referenceAtHome(context, symbol) ?? { module: modulePathOf(context, tag.file), export: name },
      context.setup,
    );
  if (symbol && context.source.specifier !== undefined && context.source.file === tag.file.fileName)
    return { module: context.source.specifier, export: name };
  if (name === "") return rejectValue(context, tag, "function");
  const exported = [...(moduleOf(context.checker, tag.file)?.exports?.values() ?? [])].map((one) => one.name);
  const meant = nearest(name, tag.name === "complete" ? ["file", "dir", ...exported] : exported);
  return warnOfTag(context, tag, aboutTag.noFunction(tag.name, name, meant === name ? undefined : meant));
}

/** One tag for each hook of `@around first, second - why`. */
export function hookNamesIn(tag: Tag): Tag[] {
  const [names = ""] = firstLine(tag).split(/\s+[-–—]\s/);
  return names.split(/\s*,\s*/).map((text) => ({ ...tag, text }));
}

const helpersByProgram = new WeakMap<ts.Program, Set<ts.Symbol>>();

export function isHelper(context: ExtractContext, symbol: ts.Symbol): boolean {
  const { program, checker, source } = context;
  let helpers = helpersByProgram.get(program);
  if (!helpers) {
    const files = program.getSourceFiles().filter((file) => isOwn(context, file) || file.fileName === source.file);
    const named = files.flatMap(helperTagsIn).flatMap((tag) => helperSymbolOf(context, tag) ?? []);
    helpers = new Set(named.map((one) => targetOf(checker, one)));
    helpersByProgram.set(program, helpers);
  }
  return helpers.has(targetOf(checker, symbol));
}

const helperTagsIn = memoize((file: ts.SourceFile): Tag[] => {
  if (!/@(parse|complete|render|around)\b/.test(file.text)) return [];
  const tags = [...(commentOf(file)?.tags.filter(({ name }) => name === "around") ?? [])];
  forEachNode(file, (node) => {
    const comment =
      (node as ts.NamedDeclaration).name ||
      ts.isFunctionLike(node) ||
      ts.isExportAssignment(node) ||
      ts.isExportDeclaration(node)
        ? commentOf(node)
        : undefined;
    if (comment) tags.push(...comment.tags, ...[...comment.parameters.values()].flatMap((doc) => doc.tags));
  });
  const hooks = tags.filter(({ name, text }) => name === "around" && isOurTag(name, text)).flatMap(hookNamesIn);
  const others = tags.filter(
    (tag) =>
      tag.name === "parse" ||
      tag.name === "render" ||
      (tag.name === "complete" && !/^(file|dir)$/.test(firstLine(tag))),
  );
  return [...others, ...hooks];
});
