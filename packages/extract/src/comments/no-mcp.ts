// `@noMcp` never fails open, so unlike other tags it counts when misspelled, and in any kind of comment.
import { memoize } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import ts from "typescript";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import type { Tag } from "./comment.js";

/** Whether a tag's name is `noMcp` or a near miss of it. */
export function meansNoMcp(name: string): boolean {
  const letters = name.toLowerCase().replace(/[-_]/g, "");
  return letters.startsWith("nomcp") || (letters.length > 3 && nearest(letters, ["nomcp"]) !== undefined);
}

/** A single typo leaves either the start or the end of the name intact. */
const candidate = /@(no[\w-]+|[\w-]{2,5}cp)(?![\w-])/gi;

export const mentionsNoMcp: (file: ts.SourceFile) => boolean = memoize((file: ts.SourceFile) =>
  [...file.text.matchAll(candidate)].some(([, name = ""]) => meansNoMcp(name)),
);

export const anyNoMcpIn: (program: ts.Program) => boolean = memoize((program: ts.Program) =>
  program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && mentionsNoMcp(file)),
);

export function warnOfMisspelledNoMcp(context: ExtractContext, tags: Tag[]): void {
  for (const mark of tags.filter(({ name }) => name === "noMcp")) {
    const written = mark.file.text.slice(mark.start + 1, mark.end);
    if (written !== "noMcp" && isOwn(context, mark.file)) warn(context, mark, aboutTag.misspelledNoMcp(written));
  }
}

/** Whether `@noMcp` is among the tags. Warns of misspellings. */
export function hasNoMcp(context: ExtractContext, tags: Tag[]): boolean {
  warnOfMisspelledNoMcp(context, tags);
  return tags.some(({ name }) => name === "noMcp");
}

/** Each `@noMcp` that starts a line in a comment before a declaration, or in a comment at the end of its line. */
export function noMcpBeside(node: ts.Node): Tag[] {
  const file = node.getSourceFile();
  if (ts.isSourceFile(node) || !mentionsNoMcp(file)) return [];
  const { text } = file;
  const endsLine = (ranges: ts.CommentRange[]): boolean => /^[ \t]*([\r\n]|$)/.test(text.slice(ranges.at(-1)?.end));
  const onSameLine = (position: number): ts.CommentRange[] => ts.getTrailingCommentRanges(text, position) ?? [];
  const hasComma = text[node.end] === ",";
  const [before, after] = [onSameLine(node.pos), onSameLine(node.end + Number(hasComma))];
  const isParted = hasComma || text[node.end - 1] === ";";
  const ranges = [
    ...(endsLine(before) && !/[({[]/.test(text[node.pos - 1] ?? "") ? [] : before),
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ...(isParted && !endsLine(after) ? [] : after),
  ];
  return ranges.flatMap(({ pos, end }) =>
    [...text.slice(pos, end).matchAll(/^([ \t/*]*)@([\w-]+)/gm)].flatMap(({ 1: frame = "", 2: name = "", index }) => {
      const start = pos + index + frame.length;
      return meansNoMcp(name) ? { file, start, end: start + name.length + 1, name: "noMcp", text: "" } : [];
    }),
  );
}
