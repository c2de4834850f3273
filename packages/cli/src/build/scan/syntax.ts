import type { Location } from "@sigline/spec";
import ts from "typescript";

/** Calls `visit` for each node, parents first. Generated code nests too deeply for recursion. */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) continue;
    visit(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** An expression without its parentheses, its type assertions, and the `0,` that compilers put before a callee. */
export function bare(node: ts.Node): ts.Node {
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node))
    return bare(node.expression);
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken ? bare(node.right) : node;
}

/** `join` for both `join` and `path.join`. */
export function lastName(expression: ts.Node): string | undefined {
  const node = bare(expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

export function isImportMeta(node: ts.Node): boolean {
  return ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
}

export function isImportCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}

/** Whether an identifier refers to a value, rather than naming a declaration or a property. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { name, propertyName } = node.parent as { name?: ts.Node; propertyName?: ts.Node };
  return ts.isShorthandPropertyAssignment(node.parent) || (name !== node && propertyName !== node);
}

const variablesOfBlock = new WeakMap<ts.Node, Map<string, ts.VariableDeclaration>>();

/** The variable that an identifier refers to, if it is declared plainly in a block around it. */
export function variableOf(identifier: ts.Identifier): ts.VariableDeclaration | undefined {
  for (let scope = identifier.parent; scope; scope = scope.parent) {
    if (ts.isFunctionLike(scope) && scope.parameters.some(({ name }) => lastName(name) === identifier.text)) break;
    const found = (ts.isBlock(scope) || ts.isSourceFile(scope)) && variablesOf(scope).get(identifier.text);
    if (found) return found;
  }
  return undefined;
}

function variablesOf(block: ts.Block | ts.SourceFile): Map<string, ts.VariableDeclaration> {
  let variables = variablesOfBlock.get(block);
  if (!variables) {
    const all = block.statements.filter(ts.isVariableStatement).flatMap((one) => one.declarationList.declarations);
    variables = new Map(all.map((one) => [lastName(one.name) ?? "", one]));
    variablesOfBlock.set(block, variables);
  }
  return variables;
}

/** Whether an expression is the value of a variable that only its own module can read. */
export function isLocalDefinition({ parent }: ts.Node): boolean {
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return false;
  return (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) === 0;
}

export function locationOf(node: ts.Node): Location {
  const source = node.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
  return { file: source.fileName, line: line + 1, column: character + 1 };
}
