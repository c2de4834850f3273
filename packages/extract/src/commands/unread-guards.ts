// Finds guards in places where they have no effect. The command that such a guard was meant for must not run without
// it.

import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { commentOf, holderOf } from "../comments/find.js";
import { isOurTag } from "../comments/tags.js";
import { isOwn } from "../compiler/context.js";
import { symbolAt } from "../compiler/syntax.js";
import { aboutHook } from "../diagnostics/context-wording.js";
import { type LocatedWording, warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { isHelper } from "../exports/helpers.js";
import { commentsOn, valueOfSymbol } from "../exports/value.js";
import { saysContext } from "../types/provided.js";
import { mentionsGuard } from "./behind.js";
import { parameterNodesOf } from "./confirmation.js";
import type { CommandScope } from "./scope.js";

/** Warns of a guard in a comment before a command that is not its doc comment: a `//`, a `/*`, or the first of two. */
export function warnOfUnreadGuards(scope: CommandScope, { trail }: ExportEntry): void {
  for (const node of trail) {
    const file = node.getSourceFile();
    if (!mentionsGuard(file) || !isOwn(scope, file) || ts.isSourceFile(node)) continue;
    const read = [commentOf(node)?.start, commentOf(file)?.start];
    for (const { pos, end } of ts.getLeadingCommentRanges(file.text, holderOf(node).pos) ?? []) {
      const found = /^([ \t/*]*)@(confirm|around)(?=\s|$)(.*?)(\*\/)?$/m.exec(file.text.slice(pos, end));
      if (!found || read.includes(pos)) continue;
      const [, frame = "", name = "", text = ""] = found;
      const start = pos + found.index + frame.length;
      if (isOurTag(name, text)) warn(scope, { file, start, end: start + name.length + 1 }, aboutTag.unread(name));
    }
  }
}

/** An `@around` among an entry's parameters, or at the top of its file in a comment that lacks `@module`. */
export function strayHookOf(scope: CommandScope, { type, trail }: ExportEntry): LocatedWording | undefined {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const amongParameters = hookTagOn(parameterNodesOf(signatures.map(({ declaration }) => declaration)));
  if (amongParameters) return { at: amongParameters, ...aboutHook.misplaced(amongParameters.name) };
  for (const file of new Set([scope.file, ...trail.map((node) => node.getSourceFile())])) {
    const first = file.statements.find((statement) => !ts.isImportDeclaration(statement));
    const tag = first && hookTagOn([first]);
    if (tag && !declaresCommand(scope, first)) return { at: tag, ...aboutHook.lacksModule() };
  }
  return undefined;
}

function hookTagOn(nodes: ts.Node[]): Tag | undefined {
  const tags = commentsOn(nodes).flatMap((comment) => comment.tags);
  return tags.find(({ name, text }) => name === "around" && isOurTag(name, text));
}

function declaresCommand(scope: CommandScope, statement: ts.Statement): boolean {
  let declarations: readonly ts.Node[] = [statement];
  if (ts.isVariableStatement(statement)) declarations = statement.declarationList.declarations;
  if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause))
    declarations = statement.exportClause.elements;
  return declarations.some((declaration) => {
    const { name } = declaration as ts.NamedDeclaration;
    const symbol = name && symbolAt(scope.checker, name);
    if (!symbol) return true;
    if (!(symbol.flags & ts.SymbolFlags.Value) || isHelper(scope, symbol)) return false;
    const { type, trail } = valueOfSymbol(scope, symbol);
    return (type.flags & ts.TypeFlags.Object) !== 0 && !commentsOn(trail).some(saysContext);
  });
}
