import ts from "typescript";
import { commentOf, holderOf } from "../comments/find.js";
import { isOurTag } from "../comments/tags.js";
import { isOwn } from "../compiler/context.js";
import { warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { mentionsGuard } from "./behind.js";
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
