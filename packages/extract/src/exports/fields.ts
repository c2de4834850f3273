// Which of a class's fields and getters offer commands.
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { findTag, isOurTag } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { bareExpression, declarationOf, hasSymbolKey, isPublic } from "../compiler/syntax.js";
import { report } from "../diagnostics/report.js";
import { aboutTree } from "../diagnostics/tree-wording.js";
import { commentsOn, type TracedValue } from "./value.js";

/**
 * Fields usually hold state and services, so an untagged field offers commands only if it has functions written inline.
 */
export function isState({ checker }: ExtractContext, property: ts.Symbol, declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration) || (ts.isAccessor(declaration) && ts.isClassLike(declaration.parent))) return true;
  if (!ts.isPropertyDeclaration(declaration)) return isAssignedField(declaration);
  const isCallable = checker.getTypeOfSymbol(property).getCallSignatures().length > 0;
  const value = declaration.initializer && bareExpression(declaration.initializer);
  if (!value) return !(isCallable && declaration.getSourceFile().isDeclarationFile);
  return !isCallable && !ts.isObjectLiteralExpression(value) && !ts.isArrayLiteralExpression(value);
}

/** In JavaScript, `this.field = …` declares a field. */
function isAssignedField(declaration: ts.Node): boolean {
  return ts.isBinaryExpression(declaration) && declaration.left.getText().startsWith("this.");
}

function isField(declaration: ts.Node): boolean {
  if (ts.isAccessor(declaration)) return ts.isClassLike(declaration.parent);
  return ts.isPropertyDeclaration(declaration) || isAssignedField(declaration);
}

function tagsOn(fields: ts.Node[] = []): Tag[] {
  return commentsOn(fields.filter(isField)).flatMap(({ tags }) => tags);
}

/** The `@command` on a field or a getter among these nodes. */
export function commandTagOn(nodes: ts.Node[] | undefined): Tag | undefined {
  return tagsOn(nodes).find(({ name, text }) => name === "command" && isOurTag(name, text));
}

/** Treats a field as a group: its members come from its type's package, and the type's comment describes it. */
export function asGroup({ checker, isLibrary }: ExtractContext, value: TracedValue): TracedValue {
  const { type, trail } = value;
  const declaration = declarationOf(checker.getNonNullableType(type).getSymbol());
  if (!declaration || trail.includes(declaration) || trail.some(ts.isObjectLiteralExpression)) return value;
  const isNamed = ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration);
  return isNamed && !isLibrary(declaration.getSourceFile()) ? { ...value, trail: [...trail, declaration] } : value;
}

/** Notes a public field with methods that its author may have meant as commands. */
export function noteUnmarked(
  context: ExtractContext,
  property: ts.Symbol,
  field: ts.Declaration,
  open: ts.Type[],
): void {
  if (!isField(field) || !isOwn(context, field) || property.name.startsWith("_")) return;
  if (findTag(tagsOn(property.declarations), "internal", "ignore", "private", "protected", "context")) return;
  const { checker } = context;
  const declared = checker.getTypeOfSymbol(property);
  if (!(declared.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || open.includes(declared)) return;
  const type = declared.getConstructSignatures()[0]?.getReturnType() ?? declared;
  const hasMethods = type.getProperties().some((one) => {
    const declaration = declarationOf(one);
    if (!declaration || !isOwn(context, declaration) || !isPublic(declaration)) return false;
    if (hasSymbolKey(one) || one.name.startsWith("_")) return false;
    return checker.getTypeOfSymbol(one).getCallSignatures().length > 0;
  });
  if (hasMethods) report(context, "note", field, aboutTree.unmarkedGroup(property.name));
}

export function noteEmpty(context: ExtractContext, tag: Tag, name: string): undefined {
  if (isOwn(context, tag.file)) report(context, "note", tag, aboutTree.emptyGroup(name));
}
