import { fieldsOf, isScalarSchema } from "@sigline/spec/model";
import ts from "typescript";
import { commentOf, holderOf } from "../comments/find.js";
import { isOwn, type Place } from "../compiler/context.js";
import { declarationOf } from "../compiler/syntax.js";
import { locationOf } from "../diagnostics/report.js";
import type { ExportEntry } from "../exports/entry.js";
import type { Draft } from "../parameters/inputs.js";
import { partsOf } from "../types/members.js";
import type { CommandScope } from "./scope.js";

function placeOf({ command }: CommandScope, declaration: ts.Node): Place {
  const holder = holderOf(declaration);
  const file = holder.getSourceFile();
  const start = Math.min(commentOf(declaration)?.start ?? holder.end, holder.getStart(file));
  return { command, location: locationOf(declaration), extent: locationOf({ file, start, end: holder.end }) };
}

/** Where a parameter is declared, and each of its properties that has a dotted flag. */
export function placesOfParameter(scope: CommandScope, { parameter, at }: Draft): Place[] {
  const own = { ...placeOf(scope, at), parameter: parameter.name };
  if (isScalarSchema(parameter.schema)) return [own];
  const properties = fieldsOf({ ...parameter }).flatMap(({ path }) => {
    const declaration = path.length > 1 ? propertyDeclaredAt(scope, at, path.slice(1)) : undefined;
    return declaration && isOwn(scope, declaration)
      ? { ...placeOf(scope, declaration), parameter: path.join(".") }
      : [];
  });
  return [own, ...properties];
}

function propertyDeclaredAt({ checker }: CommandScope, holder: ts.Node, keys: string[]): ts.Node | undefined {
  let type = checker.getTypeAtLocation((holder as ts.NamedDeclaration).name ?? holder);
  let property: ts.Symbol | undefined;
  for (const key of keys) {
    [property] = partsOf(type).flatMap((part) => part.getProperty(key) ?? []);
    if (!property) return undefined;
    type = checker.getTypeOfSymbol(property);
  }
  return declarationOf(property);
}

/** Where a command is declared, then each place that passes it on, such as a re-export. */
export function placesOf(scope: CommandScope, { trail }: ExportEntry): Place[] {
  const isDeclaration = (node: ts.Node): boolean =>
    !ts.isSourceFile(node) && !ts.isImportSpecifier(node) && !ts.isImportClause(node) && !ts.isNamespaceImport(node);
  const own = trail.filter((node) => isOwn(scope, node));
  const declarations = (own.length > 0 ? own : trail).filter(isDeclaration);
  const named = declarations.filter((node) => !ts.isExpression(node));
  // Overloads share a parent, and stay in their order.
  const last = named.at(-1);
  const home = named.filter((node) => node.parent === last?.parent && node.kind === last.kind);
  const nodes = named.length > 0 ? [...home, ...named.filter((node) => !home.includes(node))] : declarations;
  return nodes.map((node) => placeOf(scope, node));
}
