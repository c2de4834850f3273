import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { SourceSpan } from "../diagnostics/report.js";
import { type Comment, parseComment } from "./comment.js";
import { findTag } from "./tags.js";

/** The doc comment of a declaration. */
export const commentOf: (node: ts.Node) => Comment | undefined = memoize((node) => {
  if (ts.isSourceFile(node)) return fileCommentOf(node);
  if (ts.isJSDocPropertyLikeTag(node)) return commentOfPropertyTag(node);
  if (ts.isJSDocTypedefTag(node)) return parseComment(spanOf(node.parent));
  const holder = holderOf(node);
  const file = holder.getSourceFile();
  const span = commentsBefore(holder).at(-1);
  if (!span || (holder.parent === file && span.start === fileCommentOf(file)?.start)) return undefined;
  const comment = parseComment(span);
  return declaresType(comment) ? undefined : comment;
});

/**
 * The comment that describes a whole file: the first, if it is marked so or an import or another comment follows it.
 */
const fileCommentOf = memoize((file: ts.SourceFile): Comment | undefined => {
  const statement = file.statements.find((one) => commentsBefore(one).length > 0);
  const [first, second] = statement ? commentsBefore(statement) : [];
  if (!statement || !first) return undefined;
  const comment = parseComment(first);
  if (findTag(comment.tags, "module", "packageDocumentation", "file", "fileoverview")) return comment;
  const isAtTop = file.statements.slice(0, file.statements.indexOf(statement)).every(isPreamble);
  const isFollowed =
    second !== undefined || ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
  return isAtTop && isFollowed && !declaresType(comment) ? comment : undefined;
});

function isPreamble(statement: ts.Statement): boolean {
  return (
    ts.isImportDeclaration(statement) ||
    (ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression))
  );
}

function declaresType(comment: Comment): boolean {
  return findTag(comment.tags, "typedef", "callback", "import") !== undefined;
}

/** The node that a declaration's comment is attached to: for a variable, its whole statement. */
export function holderOf(node: ts.Node): ts.Node {
  const { parent } = node;
  if (!parent) return node;
  if (ts.isVariableDeclarationList(parent)) return parent.declarations[0] === node ? parent.parent : node;
  if (ts.isNamespaceExport(node)) return parent;
  if (ts.isNamedExports(parent))
    return parent.elements.length === 1 && commentsBefore(node).length === 0 ? parent.parent : node;
  const isValue =
    ts.isExpression(node) &&
    (ts.isExportAssignment(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent));
  if (isValue) return parent;
  if (ts.isBinaryExpression(parent) || (ts.isVariableDeclaration(parent) && parent.initializer === node))
    return holderOf(parent);
  return ts.isExpressionStatement(parent) ? parent : node;
}

function commentsBefore(node: ts.Node): SourceSpan[] {
  const file = node.getSourceFile();
  const { text } = file;
  // The compiler attaches a comment to the previous token on its line. That is right only if the comment ends the line.
  const opensList = /[({[]/.test(text[node.pos - 1] ?? "");
  const sameLine = node.pos === 0 ? [] : (ts.getTrailingCommentRanges(text, node.pos) ?? []);
  const endsLine = sameLine.length > 0 && /[\r\n]/.test(text.slice(sameLine.at(-1)?.end, node.getStart(file)));
  const ranges = [...(endsLine && !opensList ? [] : sameLine), ...(ts.getLeadingCommentRanges(text, node.pos) ?? [])];
  const docs = ranges.filter(({ pos, end }) => text.startsWith("/**", pos) && end - pos > "/**/".length);
  return docs.map(({ pos, end }) => ({ file, start: pos, end }));
}

function spanOf(node: ts.Node): SourceSpan {
  return { file: node.getSourceFile(), start: node.pos, end: node.end };
}

/** In JavaScript, `@property {number} port Text.` is both a declaration and its comment. */
function commentOfPropertyTag(tag: ts.JSDocPropertyLikeTag): Comment | undefined {
  const whole = ts.findAncestor(tag, ts.isJSDoc);
  const doc = whole && parseComment(spanOf(whole)).parameters.get(tag.name.getText());
  if (!doc) return undefined;
  const span = spanOf(tag);
  const shown = doc.defaultText === undefined ? [] : [{ ...span, name: "default", text: doc.defaultText }];
  return { ...span, summary: doc.text || undefined, tags: [...shown, ...doc.tags], parameters: new Map() };
}
