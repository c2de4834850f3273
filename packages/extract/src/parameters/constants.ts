import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { Checker } from "../compiler/checker.js";
import { bareExpression, declarationOf, forEachNode, keyOf, symbolAt } from "../compiler/syntax.js";

/** A value that is known without running anything. */
export type Constant = string | number | bigint | boolean | null | Constant[] | Map<string, Constant>;

/** Constants that contain each other can expand to more than fits in memory. */
const mostParts = 100_000;

/** The value of a literal, an enum member, or a constant that holds one. Undefined for any other expression. */
export function evaluate(checker: Checker, start: ts.Expression): Constant | undefined {
  let parts = 0;
  const open = new Set<ts.Node>();
  const visit = (expression: ts.Expression): Constant | undefined => {
    const node = valueBehind(checker, expression);
    if (++parts > mostParts || open.has(node)) return undefined;
    open.add(node);
    const value = primitiveOf(checker, node) ?? (node.kind === ts.SyntaxKind.NullKeyword ? null : compound(node));
    open.delete(node);
    return value;
  };
  const compound = (node: ts.Expression): Constant | undefined => {
    if (ts.isArrayLiteralExpression(node)) {
      const lists = node.elements.map((one) => (ts.isSpreadElement(one) ? visit(one.expression) : [visit(one)]));
      const items = lists.flatMap((list) => (Array.isArray(list) ? list : [undefined]));
      return items.includes(undefined) ? undefined : (items as Constant[]);
    }
    const entries = entriesOf(checker, node);
    const values = entries && new Map([...entries].map(([key, value]) => [key, visit(value)]));
    return values && ![...values.values()].includes(undefined) ? (values as Map<string, Constant>) : undefined;
  };
  return visit(start);
}

/** The properties of an object literal, or of a constant that holds one. */
export function entriesOf(checker: Checker, expression: ts.Expression): Map<string, ts.Expression> | undefined {
  const { entries, isWhole } = readEntries(checker, expression, 0);
  return isWhole ? entries : undefined;
}

/** The properties of an object literal that nothing can override: those after the last computed spread or key. */
export function sureEntriesOf(checker: Checker, expression: ts.Expression): Map<string, ts.Expression> {
  return readEntries(checker, expression, 0).entries;
}

function readEntries(
  checker: Checker,
  expression: ts.Expression,
  depth: number,
): { entries: Map<string, ts.Expression>; isWhole: boolean } {
  const node = valueBehind(checker, expression);
  const entries = new Map<string, ts.Expression>();
  if (!ts.isObjectLiteralExpression(node) || depth > 8) return { entries, isWhole: false };
  let isWhole = true;
  for (const property of node.properties) {
    const spread = ts.isSpreadAssignment(property) ? readEntries(checker, property.expression, depth + 1) : undefined;
    const key = property.name && keyOf(property.name);
    if (key !== undefined && ts.isPropertyAssignment(property)) entries.set(key, property.initializer);
    else if (ts.isShorthandPropertyAssignment(property)) entries.set(property.name.text, property.name);
    else if (!spread?.isWhole) {
      isWhole = false;
      entries.clear();
    }
    for (const entry of spread?.entries ?? []) entries.set(...entry);
  }
  return { entries, isWhole };
}

/** Follows the names of constants, and their properties, to the expression that gave the value. */
export function valueBehind(checker: Checker, expression: ts.Expression, depth = 0): ts.Expression {
  const node = bareExpression(expression);
  if (depth > 64) return node;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return node;
  const declaration = declarationOf(symbolAt(checker, node));
  let next = declaration && constantInitializerOf(declaration);
  if (!next && ts.isPropertyAccessExpression(node)) next = entriesOf(checker, node.expression)?.get(node.name.text);
  return next ? valueBehind(checker, next, depth + 1) : node;
}

function constantInitializerOf(declaration: ts.Node): ts.Expression | undefined {
  if (!ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return undefined;
  const { initializer, name } = declaration;
  if (!initializer || !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return undefined;
  const value = bareExpression(initializer);
  const isFrozen = ts.isAssertionExpression(initializer) && ts.isConstTypeReference(initializer.type);
  const isMutable = !isFrozen && (ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value));
  return isMutable && namesThatMayChange(declaration.getSourceFile()).has(name.text) ? undefined : initializer;
}

/** The names in a file whose object is assigned to, has a method called on it, or is passed to a function. */
const namesThatMayChange = memoize((file: ts.SourceFile): Set<string> => {
  const names = new Set<string>();
  const add = (expression: ts.Expression): void => {
    const node = bareExpression(expression);
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) add(node.expression);
  };
  forEachNode(file, (node) => {
    if (ts.isCallExpression(node))
      for (const one of [node.expression, ...node.arguments.filter(ts.isIdentifier)]) add(one);
    else if (ts.isDeleteExpression(node)) add(node.expression);
    else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) add(node.operand);
    else if (ts.isBinaryExpression(node) && isAssignment(node.operatorToken.kind)) add(node.left);
  });
  return names;
});

function isAssignment(kind: ts.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function primitiveOf(checker: Checker, node: ts.Expression): Constant | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number.isFinite(Number(node.text)) ? Number(node.text) : undefined;
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = primitiveOf(checker, valueBehind(checker, node.operand));
    return (typeof operand === "number" && operand !== 0) || typeof operand === "bigint" ? -operand : undefined;
  }
  const member = ts.isPropertyAccessExpression(node) ? declarationOf(symbolAt(checker, node)) : undefined;
  return member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined;
}
