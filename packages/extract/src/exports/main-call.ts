import ts from "typescript";
import { forEachNode } from "../compiler/syntax.js";

/**
 * The shape that a file passes to `main(import.meta, shape)`. It is found by the import's text, so nothing need
 * resolve.
 */
export function mainShapeOf(file: ts.SourceFile): ts.Expression | undefined {
  let shape: ts.Expression | undefined;
  if (mainNamesIn(file).length === 0) return undefined;
  forEachNode(file, (node) => {
    if (isMainCall(node)) shape ??= node.arguments[1];
  });
  return shape;
}

export function isMainCall(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || !node.arguments[0] || !ts.isMetaProperty(node.arguments[0])) return false;
  return mainNamesIn(node.getSourceFile()).includes(node.expression.getText());
}

const mainNamesIn = (file: ts.SourceFile): string[] => file.statements.flatMap(namesOfMain);

/** The names by which this statement lets a file call `main`. */
function namesOfMain(statement: ts.Statement): string[] {
  if (!ts.isImportDeclaration(statement)) return [];
  const bindings = statement.importClause?.namedBindings;
  if (!bindings || !/^(npm:)?sigline(@.*)?$/.test((statement.moduleSpecifier as ts.StringLiteral).text)) return [];
  if (ts.isNamespaceImport(bindings)) return [`${bindings.name.text}.main`];
  return bindings.elements.filter((one) => (one.propertyName ?? one.name).text === "main").map(({ name }) => name.text);
}
