// A guard never fails open, so an `@around` applies to everything inside its declaration, however that is exported.
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { Comment, Tag } from "../comments/comment.js";
import { firstLine, meantTag } from "../comments/tags.js";
import { moduleOf } from "../compiler/checker.js";
import { isOwn } from "../compiler/context.js";
import { wayOf } from "../compiler/imports.js";
import { warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { commentsOn } from "../exports/value.js";
import { trailThroughWrappers } from "../exports/wrappers.js";
import { spreadInto } from "./confirmation.js";
import type { CommandScope } from "./scope.js";
import { stepsOf } from "./sequence.js";

/** Also matches misspellings of `@around`. */
const mayHaveHooks = memoize((file: ts.SourceFile): boolean =>
  /(?<![\w"'/])@(?!group)[a-z]{0,3}(rou|ound|oru|ruo)/i.test(file.text),
);
export const anyHooksIn: (program: ts.Program) => boolean = memoize((program: ts.Program) =>
  program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && mayHaveHooks(file)),
);

/** The declarations and exports that lead to an entry's code. A guard on any of them applies to the entry. */
export function nodesLeadingTo(scope: CommandScope, entry: ExportEntry): ts.Node[] {
  const steps =
    entry.kind === "sequence" ? [...spreadInto(scope, entry, []), ...(stepsOf(scope, entry, []) ?? [])] : [];
  const isClass = entry.kind === "class";
  const signatures = isClass ? entry.type.getConstructSignatures() : entry.type.getCallSignatures();
  return [
    ...(scope.command.length === 0 ? [scope.file] : []),
    ...starsTo(scope, entry),
    ...[entry, ...steps].flatMap((value) => trailThroughWrappers(scope, value)),
    ...signatures.flatMap(({ declaration }) => declaration ?? []),
  ];
}

/** An entry's `@around` tags that no outer group has handled, outermost first. */
export function hookTagsOf(scope: CommandScope, entry: ExportEntry): Tag[] {
  const nodes = nodesLeadingTo(scope, entry).filter((node) => mayHaveHooks(node.getSourceFile()));
  const done = scope.levels.flatMap(({ hookTags }) => hookTags);
  const comments = commentsOn(nodes.flatMap(fromFileDownTo));
  // Warn of misspellings here, since nothing else reads the file comment of a module other than the source.
  const others = nodes.map((node) => node.getSourceFile()).filter((file) => file !== scope.file && isOwn(scope, file));
  for (const tag of commentsOn(others).flatMap(({ tags }) => tags))
    if (meantTag(tag.name, ["around"])) warn(scope, tag, aboutTag.unknown(tag.name, "around"));
  const isDone = (tag: Tag): boolean => done.some(({ file, start }) => file === tag.file && start === tag.start);
  const own = hookTagsIn(comments).filter((tag) => !isDone(tag));
  // An override often repeats its base's tag, and the hook must still run once.
  const isRepeated = (tag: Tag, before: Tag[]): boolean => before.some((one) => firstLine(one) === firstLine(tag));
  const hidden = hookTagsIn(commentsOn(nodesBehind(scope)));
  return [...hidden.filter((tag, at) => !isRepeated(tag, [...done, ...own, ...hidden.slice(0, at)])), ...own];
}

function hookTagsIn(comments: Comment[]): Tag[] {
  return comments.flatMap(({ tags }) => tags).filter(({ name }) => name === "around");
}

/** For an interface member only its own comment counts, since the interface's file holds none of the command's code. */
export function nodesBehind(scope: CommandScope): ts.Node[] {
  const nodes = scope.declarations?.slice(1).flatMap((value) => trailThroughWrappers(scope, value)) ?? [];
  return nodes.flatMap((node) => (ts.isInterfaceDeclaration(node.parent ?? node) ? node : fromFileDownTo(node)));
}

export function fromFileDownTo(node: ts.Node): ts.Node[] {
  return node.parent ? [...fromFileDownTo(node.parent), node] : [node];
}

/** Each `export *` that re-exports an entry. These are not on the trail, since they declare nothing. */
function starsTo({ checker, holder, file }: CommandScope, { name, isDefault }: ExportEntry): ts.Node[] {
  const start = holder?.type.getSymbol() ?? moduleOf(checker, file);
  const { modules } = start && !isDefault ? wayOf(checker, start, name) : { modules: [] };
  return modules.flatMap((module, index) => {
    const stars = module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? [];
    const leadsOn = ({ moduleSpecifier }: ts.ExportDeclaration): boolean =>
      moduleSpecifier !== undefined && checker.getSymbolAtLocation(moduleSpecifier) === modules[index + 1];
    return stars.filter(ts.isExportDeclaration).filter(leadsOn);
  });
}
