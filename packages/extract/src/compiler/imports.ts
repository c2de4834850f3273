import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { Checker } from "./checker.js";

/** One step of an import or a re-export. */
export interface Hop {
  specifier: ts.Expression;
  /** Undefined if the specifier does not resolve. */
  module?: ts.Symbol;
  /** The imported name. Undefined for the whole module. */
  name?: string;
}

/** The import or re-export that a name comes through, if any. */
function hopOf(checker: Checker, start: ts.Symbol | undefined): Hop | undefined {
  const seen = new Set(start && [start]);
  for (const symbol of seen) {
    const declaration = symbol.flags & ts.SymbolFlags.Alias ? symbol.declarations?.[0] : undefined;
    const specifier = declaration && specifierOf(declaration);
    if (specifier) {
      const { propertyName, name } = declaration as ts.ImportSpecifier;
      const isNamed = ts.isImportOrExportSpecifier(declaration);
      const taken = isNamed ? (propertyName ?? name).text : ts.isImportClause(declaration) ? "default" : undefined;
      return { specifier, module: checker.getSymbolAtLocation(specifier), name: taken };
    }
    const next = declaration && checker.getImmediateAliasedSymbol(symbol);
    if (next) seen.add(next);
  }
  return undefined;
}

function specifierOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isImportEqualsDeclaration(declaration))
    return ts.isExternalModuleReference(declaration.moduleReference)
      ? declaration.moduleReference.expression
      : undefined;
  const statement = ts.findAncestor(declaration, (node) => "moduleSpecifier" in node);
  return (statement as ts.ExportDeclaration | undefined)?.moduleSpecifier;
}

/** The modules that an export passes through, from `module` to the one that declares it, and the last hop. */
export function wayOf(checker: Checker, module: ts.Symbol, name: string): { modules: ts.Symbol[]; last?: Hop } {
  const modules: ts.Symbol[] = [];
  let hop: Partial<Hop> | undefined = { module, name };
  let last: Hop | undefined;
  // The limit guards against circular re-exports.
  while (hop?.module && hop.name !== undefined && modules.length < 1000) {
    modules.push(hop.module);
    const own: ts.Symbol | undefined = hop.module.exports?.get(ts.escapeLeadingUnderscores(hop.name));
    const next: Hop | undefined = own ? hopOf(checker, own) : starHop(checker, hop.module, hop.name, modules);
    last = next ?? last;
    hop = next;
  }
  return { modules, last };
}

/** The `export *` that exports a name, or else an unresolved `export *` that might export it. */
function starHop(checker: Checker, from: ts.Symbol, name: string, passed: ts.Symbol[]): Hop | undefined {
  const stars = starsIn(checker)(from);
  const star =
    stars.find(
      ({ module }) => module && !passed.includes(module) && checker.tryGetMemberInModuleExports(name, module),
    ) ?? stars.find(({ module }) => !module);
  return star && { name, ...star };
}

const starsIn = memoize((checker: Checker) =>
  memoize((module: ts.Symbol): Hop[] => {
    const declarations = module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? [];
    const specifiers = declarations.flatMap((one) => specifierOf(one) ?? []);
    return specifiers.map((specifier) => ({ specifier, module: checker.getSymbolAtLocation(specifier) }));
  }),
);

/** The quoted specifier of the unresolved import that a name comes through. */
export function lostImportOf(checker: Checker, name: ts.Node): string | undefined {
  const { parent } = name;
  let hop: Hop | undefined;
  if (parent && ts.isImportTypeNode(parent) && ts.isLiteralTypeNode(parent.argument)) {
    const specifier = parent.argument.literal;
    hop = { specifier, module: checker.getSymbolAtLocation(specifier) };
  } else hop = hopOf(checker, checker.getSymbolAtLocation(firstNameIn(name)));
  if (hop?.module && hop.name !== undefined) hop = wayOf(checker, hop.module, hop.name).last;
  return hop && !hop.module ? hop.specifier.getText() : undefined;
}

function firstNameIn(name: ts.Node): ts.Node {
  if (ts.isQualifiedName(name)) return firstNameIn(name.left);
  return ts.isPropertyAccessExpression(name) ? firstNameIn(name.expression) : name;
}
