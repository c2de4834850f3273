import ts from "typescript";
import { namespaceName } from "./compiled.js";

/** One name of an import or an export statement: `import { name as alias }`, or `export { name as alias }`. */
export interface NameBinding {
  name: string;
  alias: string;
  isType: boolean;
}

export type ModuleStatement = ts.ImportDeclaration | ts.ExportDeclaration;

export function isModuleStatement(node: ts.Node): node is ModuleStatement {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}

export function specifierIn({ moduleSpecifier }: ModuleStatement): string | undefined {
  return moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
}

export function bindingsOf(statement: ModuleStatement): NameBinding[] {
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const list = ts.isImportDeclaration(statement) ? clause?.namedBindings : statement.exportClause;
  const isType = ts.isImportDeclaration(statement)
    ? clause?.phaseModifier === ts.SyntaxKind.TypeKeyword
    : statement.isTypeOnly;
  const bindings: NameBinding[] = clause?.name ? [{ name: "default", alias: clause.name.text, isType }] : [];
  if (list && "name" in list) bindings.push({ name: namespaceName, alias: list.name.text, isType });
  for (const { propertyName, name, isTypeOnly } of list && "elements" in list ? list.elements : [])
    bindings.push({ name: (propertyName ?? name).text, alias: name.text, isType: isType || isTypeOnly });
  return bindings;
}
