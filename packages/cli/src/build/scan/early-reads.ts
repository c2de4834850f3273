import type { Location } from "@sigline/spec";
import ts from "typescript";
import { parseModule } from "./scan.js";
import { isReference, locationOf, walk } from "./syntax.js";

/** Where a module first reads, while it loads, a value imported from one of `specifiers`. */
export function firstEarlyRead(file: string, text: string, specifiers: string[]): Location | undefined {
  const source = parseModule(file, text);
  const names = new Set<string>();
  for (const { moduleSpecifier, importClause } of source.statements.filter(ts.isImportDeclaration))
    if (importClause && ts.isStringLiteral(moduleSpecifier) && specifiers.includes(moduleSpecifier.text))
      walk(importClause, (node) => void (ts.isIdentifier(node) && names.add(node.text)));
  const functions = new Map(source.statements.filter(ts.isFunctionDeclaration).map((one) => [one.name?.text, one]));
  const running = new Set<ts.Node>([source]);
  let first: ts.Node | undefined;
  for (const scope of running)
    walk(scope, (node) => {
      if (!isReference(node) || (ts.findAncestor(node, runsLater) ?? source) !== scope) return;
      const called = ts.isCallExpression(node.parent) && node.parent.expression === node && functions.get(node.text);
      if (called) running.add(called);
      if (names.has(node.text)) first ??= node;
    });
  return first && locationOf(first);
}

function runsLater(node: ts.Node): boolean {
  const isField = ts.isPropertyDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
  return isField || ts.isFunctionLike(node) || ts.isInterfaceDeclaration(node);
}
