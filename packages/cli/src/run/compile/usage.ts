import ts from "typescript";

/** The imports and globals that a JavaScript file uses. */
export interface NameUsage {
  file: ts.SourceFile;
  /** The uses of each name that is imported or global. */
  free: Map<string, ts.Identifier[]>;
  /** Every name that the file has, in any scope. */
  names: Set<string>;
  metas: ts.MetaProperty[];
  dynamicImports: ts.CallExpression[];
  /** The module has an `await` outside all functions. */
  awaits: boolean;
}

export function usageOf(file: ts.SourceFile): NameUsage {
  const usage: NameUsage = { file, free: new Map(), names: new Set(), metas: [], dynamicImports: [], awaits: false };
  const declared = new Map<ts.Node, Set<string>>();
  const references: ts.Identifier[] = [];
  const nodes: ts.Node[] = [file];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (ts.isIdentifier(node)) {
      usage.names.add(node.text);
      const scope = scopeDeclaredIn(node);
      if (scope) declared.set(scope, (declared.get(scope) ?? new Set<string>()).add(node.text));
      else if (isReference(node)) references.push(node);
    } else if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      usage.metas.push(node);
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      usage.dynamicImports.push(node);
    } else if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) {
      usage.awaits ||= !ts.findAncestor(node, ts.isFunctionLike);
    }
    node.forEachChild((child) => void nodes.push(child));
  }
  for (const reference of references) {
    if (ts.findAncestor(reference, (scope) => declared.get(scope)?.has(reference.text) === true)) continue;
    const uses = usage.free.get(reference.text) ?? [];
    uses.push(reference);
    usage.free.set(reference.text, uses);
  }
  return usage;
}

/** The scope in which this identifier declares a name. Imports do not count. */
function scopeDeclaredIn(name: ts.Identifier): ts.Node | undefined {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isFunctionExpression(parent) || ts.isClassExpression(parent)) return parent;
  if (ts.isFunctionDeclaration(parent) || ts.isClassDeclaration(parent)) return ts.findAncestor(parent, isBlockScope);
  const declaration = ts.isBindingElement(parent) ? ts.walkUpBindingElementsAndPatterns(parent) : parent;
  if (ts.isParameter(declaration)) return declaration.parent;
  if (!ts.isVariableDeclaration(declaration)) return undefined;
  const isVar = !ts.isCatchClause(declaration.parent) && !(declaration.parent.flags & ts.NodeFlags.BlockScoped);
  return ts.findAncestor(declaration, isVar ? isFunctionBody : isBlockScope);
}

function isFunctionBody(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return true;
  return ts.isBlock(node) && (ts.isFunctionLike(node.parent) || ts.isClassStaticBlockDeclaration(node.parent));
}

function isBlockScope(node: ts.Node): boolean {
  const isBlock = ts.isSourceFile(node) || ts.isBlock(node) || ts.isCaseBlock(node);
  return isBlock || ts.isCatchClause(node) || ts.isIterationStatement(node, false);
}

export function isReference(name: ts.Identifier): boolean {
  const parent = name.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && name === (parent.propertyName ?? parent.name);
  return name !== parent.name && name !== parent.propertyName && name !== parent.label;
}
