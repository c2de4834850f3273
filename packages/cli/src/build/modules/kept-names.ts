// Bundling renames a name that two modules both declare, so esbuild is asked to keep names. It adds a helper call for
// every function, which breaks when the function's text is evaluated elsewhere.
import ts from "typescript";
import type { Edit } from "../../code/edits.js";
import { lastName } from "../scan/syntax.js";

/** Removes a helper call if the name is already right, and otherwise inlines the helper. */
export function withoutNameHelper(node: ts.Node, willMinify: boolean): Edit[] {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.text !== "__name") return [];
  const [target, name] = node.arguments;
  if (!target || !name || !ts.isStringLiteralLike(name)) return [];
  const isClass = target.kind === ts.SyntaxKind.ThisKeyword;
  const named = isClass ? ts.findAncestor(node, ts.isClassLike) : target;
  if (!named) return [];
  const before = { start: node.getFullStart(), end: target.getStart() };
  const after = { start: target.end, end: node.end };
  if (needsName(named, isClass ? named : node, name.text, willMinify))
    return [
      { ...before, start: node.getStart(), text: "Object.defineProperty(" },
      { ...after, text: `, "name", { value: ${name.getText()}, configurable: true })` },
    ];
  if (!isClass && !ts.isIdentifier(target)) return [before, after].map((span) => ({ ...span, text: "" }));
  const block = node.parent.parent.parent;
  const isOwnBlock = isClass && ts.isClassStaticBlockDeclaration(block) && block.body.statements.length === 1;
  const removed = isOwnBlock ? block : node.parent;
  return isOwnBlock || ts.isExpressionStatement(removed)
    ? [{ start: removed.getStart(), end: removed.end, text: "" }]
    : [before, after].map((span) => ({ ...span, text: "" }));
}

/** `value` is the expression through which `named` would get a name by assignment. */
function needsName(named: ts.Node, value: ts.Node, name: string, willMinify: boolean): boolean {
  const ownName = (named as { name?: ts.Node }).name;
  const natural = ts.isIdentifier(named) ? named : (ownName ?? assignedName(value));
  if (!natural || (lastName(natural) ?? (natural as ts.StringLiteral).text) !== name) return true;
  // The minifier keeps the bundle's top-level names. Of nested names, only class names are worth keeping.
  if (!willMinify) return false;
  const isNested = !!ts.findAncestor(value.parent, (one) => ts.isFunctionLike(one) && !isModuleBody(one));
  const isInCommonJs = !!ts.findAncestor(value, (one) => isModuleBody(one) && one.parameters.length > 0);
  return isNested ? ts.isClassLike(named) : ownName !== undefined || isInCommonJs;
}

function assignedName({ parent }: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(parent)) return ts.isIdentifier(parent.left) ? parent.left : undefined;
  return (parent as { name?: ts.Node }).name;
}

/** esbuild wraps a module as `var init_x = __esm({ "x.ts"() { … } })`. */
export function isModuleBody(node: ts.Node): node is ts.MethodDeclaration & { name: ts.StringLiteral } {
  if (!ts.isMethodDeclaration(node) || !ts.isStringLiteral(node.name)) return false;
  const call = node.parent.parent;
  return ts.isCallExpression(call) && /^__(esm|commonJS)$/.test(lastName(call.expression) ?? "");
}
