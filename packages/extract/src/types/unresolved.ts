import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import { type Checker, isErrorType } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { lostImportOf } from "../compiler/imports.js";
import { symbolAt } from "../compiler/syntax.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { Unsupported } from "./unsupported.js";
import { typeNodeOf } from "./written.js";

/**
 * Throws if a type depends on an unresolved name. The type alone would not show that: `Omit<Lost, "a">` and an
 * interface that extends `Lost` both look valid. Properties are checked when they are read.
 */
export function requireResolved(context: ExtractContext, node: ts.Node | undefined): void {
  const name = node && unresolvedNameIn(context, node);
  if (!name) return;
  context.loadMoreTypes();
  throw Object.assign(new Unsupported(aboutType.lost(name.getText())), {
    at: name,
    lostImport: lostImportOf(context.checker, name),
  });
}

const resultsOf = memoize((_: Checker) => new Map<ts.Node, ts.Node | undefined>());

export function unresolvedNameIn(context: ExtractContext, node: ts.Node): ts.Node | undefined {
  if (ts.isTypeLiteralNode(node) || ts.isFunctionLike(node)) return undefined;
  const name = nameIn(node);
  if (name) {
    const declarations = symbolAt(context.checker, name)?.declarations;
    if (!declarations?.length && !needsNoDeclaration(context, node)) return name;
    for (const declaration of declarations ?? []) {
      const found = unresolvedNameBehind(context, declaration);
      if (found) return found;
    }
  }
  return ts.forEachChild(node, (child) => unresolvedNameIn(context, child));
}

/** The first unresolved name in a declaration's definition or base types. */
export function unresolvedNameBehind(context: ExtractContext, declaration: ts.Node): ts.Node | undefined {
  const results = resultsOf(context.checker);
  if (results.has(declaration) || context.isLibrary(declaration.getSourceFile())) return results.get(declaration);
  results.set(declaration, undefined);
  for (const part of definingPartsOf(declaration))
    results.set(declaration, results.get(declaration) ?? (part && unresolvedNameIn(context, part)));
  return results.get(declaration);
}

function definingPartsOf(declaration: ts.Node): (ts.Node | undefined)[] {
  if (ts.isTypeParameterDeclaration(declaration)) return [declaration.constraint];
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isClassLike(declaration)) return [typeNodeOf(declaration)];
  return declaration.heritageClauses?.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? [];
}

function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return ts.isConstTypeReference(node) ? undefined : node.typeName;
  if (ts.isTypeQueryNode(node)) return ts.isIdentifier(node.exprName) ? node.exprName : node.exprName.left;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  if (!ts.isExpressionWithTypeArguments(node)) return undefined;
  return ts.isIdentifier(node.expression) || ts.isPropertyAccessExpression(node.expression)
    ? node.expression
    : undefined;
}

/** `globalThis`, and names such as `array` and `function` in JSDoc, resolve without a declaration. */
function needsNoDeclaration({ checker }: ExtractContext, node: ts.Node): boolean {
  return !ts.isExpressionWithTypeArguments(node) && !isErrorType(checker.getTypeFromTypeNode(node as ts.TypeNode));
}
