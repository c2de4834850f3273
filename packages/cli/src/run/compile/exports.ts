import ts from "typescript";
import { bindingsOf, isModuleStatement, specifierIn } from "./bindings.js";
import { commonJsNamesOf } from "./commonjs-names.js";
import { namespaceName } from "./compiled.js";

/** What a name stands for: something declared here, or another module's export. */
export type ExportMeaning = "type" | "value" | { specifier: string; name: string };

/** What a file exports, as far as its own text tells. */
export interface Exports {
  locals: Map<string, ExportMeaning>;
  named: Map<string, ExportMeaning>;
  stars: { specifier: string; isType: boolean }[];
  /** The names in `named` that are not types declared in this file. */
  valueNames: string[];
}

export function exportsOf(file: ts.SourceFile): Exports {
  const [locals, named] = [new Map<string, ExportMeaning>(), new Map<string, ExportMeaning>()];
  const stars: Exports["stars"] = [];
  const aliases: [local: string, exported: string][] = [];
  // A type and a value may share a name.
  const add = (map: Map<string, ExportMeaning>, name: string, meaning: ExportMeaning): void => {
    if (meaning !== "type" || !map.has(name)) map.set(name, meaning);
  };
  for (const statement of file.statements) {
    if (isModuleStatement(statement)) {
      const specifier = specifierIn(statement);
      const isImport = ts.isImportDeclaration(statement);
      if (!isImport && specifier && !statement.exportClause) stars.push({ specifier, isType: statement.isTypeOnly });
      for (const { name, alias, isType } of bindingsOf(statement)) {
        const map = isImport ? locals : named;
        if (isType || name === namespaceName) add(map, alias, isType ? "type" : "value");
        else if (specifier) add(map, alias, { specifier, name });
        else aliases.push([name, alias]);
      }
    } else if (ts.isExportAssignment(statement) && !statement.isExportEquals) {
      aliases.push([ts.isIdentifier(statement.expression) ? statement.expression.text : "", "default"]);
    }
    for (const declaration of ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement]) {
      const flags = ts.getCombinedModifierFlags(declaration as ts.Declaration);
      const isOnlyDeclared = !file.isDeclarationFile && (flags & ts.ModifierFlags.Ambient) !== 0;
      const meaning = isOnlyDeclared || isTypeDeclaration(statement) ? "type" : "value";
      const names = namesIn((declaration as ts.NamedDeclaration).name);
      for (const name of names) add(locals, name, meaning);
      if (flags & ts.ModifierFlags.Export)
        for (const name of flags & ts.ModifierFlags.Default ? ["default"] : names) add(named, name, meaning);
    }
  }
  for (const name of commonJsNamesOf(file)) add(named, name, "value");
  for (const [local, exported] of aliases) add(named, exported, locals.get(local) ?? "value");
  return { locals, named, stars, valueNames: [...named.keys()].filter((name) => named.get(name) !== "type") };
}

function namesIn(name: ts.Node | undefined): string[] {
  if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)))
    return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? [name.text] : [];
}

function isTypeDeclaration(node: ts.Node): boolean {
  if (ts.isModuleBlock(node)) return node.statements.every(isTypeDeclaration);
  if (ts.isModuleDeclaration(node)) return node.body !== undefined && isTypeDeclaration(node.body);
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
