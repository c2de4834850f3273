import ts from "typescript";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { aboutLoss } from "../diagnostics/loss-wording.js";
import { report } from "../diagnostics/report.js";
import { appliesTo } from "./tags.js";

/** Comments meant for other tools or for the author. */
const directive = /^\/\/\s*(@ts-|#|(eslint|biome|prettier|deno|tslint|oxlint|istanbul|[cv]8|TODO|FIXME)\b|$)/;

/** Notes a `//` comment that was likely meant for help: the parameter has no description, or the comment has a tag. */
export function noteLineComment(context: ExtractContext, declaration: ts.Node, isDescribed: boolean): void {
  const isNamed = ts.isParameter(declaration) || ts.isPropertySignature(declaration);
  if (!isNamed || !ts.isIdentifier(declaration.name)) return;
  const file = declaration.getSourceFile();
  const { text } = file;
  const afterComma = declaration.end + (text[declaration.end] === "," ? 1 : 0);
  const ranges = [
    ...(ts.getLeadingCommentRanges(text, declaration.pos) ?? []),
    ...(ts.getTrailingCommentRanges(text, afterComma) ?? []),
  ];
  const range = ranges.find(({ kind, pos, end }) => {
    const comment = text.slice(pos, end);
    if (kind !== ts.SyntaxKind.SingleLineCommentTrivia || directive.test(comment)) return false;
    return !isDescribed || [...comment.matchAll(/@(\w+)/g)].some(([, name = ""]) => appliesTo(name, "parameter"));
  });
  if (range && isOwn(context, declaration))
    report(context, "note", { file, start: range.pos, end: range.end }, aboutLoss.lineComment(declaration.name.text));
}
