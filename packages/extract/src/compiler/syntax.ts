import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { Checker } from "./checker.js";

/** An expression without its type-only wrappers: `(x as T)!` gives `x`. */
export function bareExpression(expression: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(expression) ||
    ts.isAssertionExpression(expression) ||
    ts.isSatisfiesExpression(expression) ||
    ts.isNonNullExpression(expression);
  return isWrapper ? bareExpression(expression.expression) : expression;
}

export function initializerOf(node: ts.Node | undefined): ts.Expression | undefined {
  if (node && ts.isExportAssignment(node)) return node.expression;
  return (node as { initializer?: ts.Expression } | undefined)?.initializer;
}

/** What an import or a re-export stands for. */
export function targetOf(checker: Checker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a name in an expression or a type refers to. */
export function symbolAt(checker: Checker, name: ts.Node): ts.Symbol | undefined {
  return symbolsIn(checker)(name);
}

/** Memoized, since the checker resolves a type's name again on each call. */
const symbolsIn = memoize((checker: Checker) =>
  memoize((name: ts.Node): ts.Symbol | undefined => {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return symbol && targetOf(checker, symbol);
  }),
);

export function declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** The key that a property's name spells, unless it is computed. */
export function keyOf(name: ts.Node): string | undefined {
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

/** Whether a property's key is a symbol. */
export function hasSymbolKey(property: ts.Symbol): boolean {
  return String(property.escapedName).startsWith("__@");
}

export function isPublic(declaration: ts.Declaration | undefined): boolean {
  if (!declaration) return true;
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isPrivateIdentifier(name)) return false;
  return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** Calls `visit` for each node below `root`, parents first. */
export function forEachNode(root: ts.Node, visit: (node: ts.Node) => void): void {
  ts.forEachChild(root, (child) => {
    visit(child);
    forEachNode(child, visit);
  });
}

/** A node's text on one line. */
export function textOf(node: ts.Node): string {
  return node.getText().replace(/\s*[\r\n]\s*/g, " ");
}
