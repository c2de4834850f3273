// Whether an import that only decorator metadata needs can be added to a module without harm.
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import ts from "typescript";
import { isInstalled } from "../../files/folders.js";
import { suppliedModules } from "../../installation.js";
import { bindingsOf, isModuleStatement, specifierIn } from "./bindings.js";
import { parse } from "./parse.js";
import type { Targets } from "./targets.js";
import { isReference } from "./usage.js";

/** How a TypeScript file uses names, ignoring scopes. */
export interface NameUses {
  asValues: Set<string>;
  /** The values that are read while the module loads, such as a base class. */
  early: Set<string>;
  /** The types of decorated members, and of the parameters of decorated members and classes. */
  inMetadata: Set<string>;
}

export function hasDecorators(node: ts.Node): boolean {
  return ts.isDecorator(node) || node.forEachChild(hasDecorators) === true;
}

export function nameUsesOf(source: ts.SourceFile): NameUses {
  const uses: NameUses = { asValues: new Set(), early: new Set(), inMetadata: new Set() };
  const visit = (node: ts.Node, isEarly: boolean): void => {
    if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) {
      if (isInMetadata(node)) for (const name of namesInType(node)) uses.inMetadata.add(name);
      return;
    }
    if (ts.isIdentifier(node) && isReference(node)) {
      uses.asValues.add(node.text);
      if (isEarly && !ts.isExportSpecifier(node.parent)) uses.early.add(node.text);
    }
    node.forEachChild((child) => visit(child, isEarly && !runsLater(child)));
  };
  visit(source, true);
  return uses;
}

function runsLater(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isFunctionLike(parent)) return (parent as ts.FunctionLikeDeclaration).body === node;
  const isField = ts.isPropertyDeclaration(parent) && !(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Static);
  return isField && parent.initializer === node;
}

function isInMetadata({ parent }: ts.TypeNode): boolean {
  const member = ts.isParameter(parent) ? parent.parent : parent;
  if (!ts.isClassElement(member)) return false;
  const isSameMember = (other: ts.ClassElement): boolean =>
    other === member || (ts.isAccessor(member) && other.name?.getText() === member.name.getText());
  // A getter and its setter share their decorators, and a constructor has those of its class.
  const members = ts.isClassLike(member.parent) ? member.parent.members.filter(isSameMember) : [];
  const parameters = members.flatMap((one) => (ts.isFunctionLike(one) ? one.parameters : []));
  const owners = [...members, ...parameters, ...(ts.isConstructorDeclaration(member) ? [member.parent] : [])];
  return owners.some((owner) => ts.canHaveDecorators(owner) && ts.getDecorators(owner)?.length);
}

/** A superset of the names that TypeScript writes for a type. A rest parameter has the type of its elements. */
function namesInType(node: ts.Node): string[] {
  if (ts.isQualifiedName(node)) return namesInType(node.left);
  if (ts.isIdentifier(node)) return [node.text];
  const isRest = ts.isParameter(node.parent) && node.parent.dotDotDotToken !== undefined;
  if (!isRest && ts.isTypeReferenceNode(node)) return namesInType(node.typeName);
  if (!isRest && (ts.isArrayTypeNode(node) || ts.isFunctionTypeNode(node) || ts.isTypeLiteralNode(node))) return [];
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesInType(child)));
  return names;
}

/**
 * False if the module has only declarations, or if the import would close a cycle in which one module reads another
 * while loading: in `class User extends Base`, Base must not wait for User.
 */
export function canLoadForMetadata(specifier: string, targets: Targets): boolean {
  if (isBuiltin(specifier) || suppliedModules.has(specifier)) return true;
  const target = targets.codeOf(specifier);
  if (!target || isInstalled(target)) return target !== undefined;
  const graph = new Map<string, { file: string; isEarly: boolean }[]>([[resolve(target), []]]);
  for (const [from, edges] of graph)
    for (const { specifier: text, isEarly } of loadsOf(from, targets.textOf(from))) {
      const found = isBuiltin(text) ? undefined : targets.codeOf(text, from);
      if (!found || isInstalled(found)) continue;
      edges.push({ file: resolve(found), isEarly });
      if (!graph.has(resolve(found))) graph.set(resolve(found), []);
    }
  const cycle = new Set([resolve(targets.file)]);
  for (const member of cycle)
    for (const [from, edges] of graph) if (edges.some(({ file }) => file === member)) cycle.add(from);
  return ![...graph.values()].flat().some(({ file, isEarly }) => isEarly && cycle.has(file));
}

interface StaticLoad {
  specifier: string;
  isEarly: boolean;
}

/** Cached, since the decorated files of a project mostly ask about the same files. */
const knownLoads = new Map<string, { text: string; loads: StaticLoad[] }>();

function loadsOf(file: string, text: string): StaticLoad[] {
  const known = knownLoads.get(file);
  if (known?.text === text) return known.loads;
  const source = parse(file, text);
  const { asValues, early, inMetadata } = nameUsesOf(source);
  const loads = source.statements.filter(isModuleStatement).flatMap((statement): StaticLoad[] => {
    const [specifier, bindings] = [specifierIn(statement), bindingsOf(statement)];
    const names = bindings.filter(({ isType }) => !isType).map(({ alias }) => alias);
    const isImport = ts.isImportDeclaration(statement);
    const isKept =
      bindings.length === 0 || names.some((name) => !isImport || asValues.has(name) || inMetadata.has(name));
    return specifier && isKept ? [{ specifier, isEarly: isImport && names.some((name) => early.has(name)) }] : [];
  });
  knownLoads.set(file, { text, loads });
  return loads;
}
