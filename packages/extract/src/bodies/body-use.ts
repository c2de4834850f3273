// Decides which function bodies a spec may depend on. The rule is syntactic and cautious: if code outside the bodies
// does more with a name than pass it on, that name's whole declaration counts as read, and so does everything it names.
import ts from "typescript";
import { moduleOf } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { bareExpression, symbolAt, targetOf } from "../compiler/syntax.js";
import { type FileOutline, outlineOfFile, plainFunctionsOf, typeCommentsOf } from "./outline.js";

/** The outline of each of `files`, by its path. `results` are the functions whose result was read. */
export function outlinesOf(
  context: ExtractContext,
  files: ts.SourceFile[],
  results: Iterable<ts.Node>,
): Map<string, FileOutline> {
  const { checker } = context;
  const names = new Map(files.map((file) => [file, new Set(hookWordsIn(file))]));
  const reached = new Set<ts.Node>(results);
  const readFunctions = new Set<ts.Node>();
  const follow = (symbol: ts.Symbol | undefined): void => {
    for (const declaration of (symbol && targetOf(checker, symbol).declarations) ?? []) {
      const inFile = names.get(declaration.getSourceFile());
      if (inFile) reached.add(declaration);
      if (isChangeable(declaration)) inFile?.add(declaration.name.getText());
    }
  };
  const read = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isFunctionLike(node)) readFunctions.add(node);
    else if (isReference(node)) follow(symbolAt(checker, node));
    else if (
      node.kind === ts.SyntaxKind.ThisKeyword ||
      node.kind === ts.SyntaxKind.SuperKeyword ||
      ts.isThisTypeNode(node)
    )
      for (let outer = node.parent; outer; outer = outer.parent)
        if (ts.isClassLike(outer) || ts.isObjectLiteralExpression(outer)) reached.add(outer);
    typeCommentsOf(node).forEach(read);
    ts.forEachChild(node, read);
  };

  const plain = files.map((file) => plainFunctionsOf(file, (node) => reached.add(node)));
  for (const file of files) {
    const module = moduleOf(checker, file);
    for (const word of tagWordsIn(file)) {
      follow(checker.resolveName(word, file, ts.SymbolFlags.Value, true));
      follow(module && checker.tryGetMemberInModuleExports(word, module));
    }
  }
  // The loop also visits the nodes that it adds.
  for (const node of reached) if (names.has(node.getSourceFile())) read(node);
  return new Map(
    files.map((file, at) => {
      const indexes = plain[at]?.flatMap((one, index) => (readFunctions.has(one) ? index : [])) ?? [];
      return [file.fileName, outlineOfFile(file, { read: indexes, names: [...(names.get(file) ?? [])] })];
    }),
  );
}

/** Whether a node is a name looked up in a scope, or a module specifier. A property is tracked through its holder. */
function isReference(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isStringLiteralLike(node))
    return (
      ts.isExportDeclaration(parent) ||
      ts.isImportTypeNode(parent.parent) ||
      (ts.isCallExpression(parent) && /^(import|require)$/.test(parent.expression.getText()))
    );
  if (!ts.isIdentifier(node)) return false;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const { name, propertyName } = parent as ts.BindingElement;
  return node !== name && node !== propertyName;
}

/** A variable outside any function that a body could reassign or mutate. */
function isChangeable(node: ts.Node): node is ts.VariableDeclaration | ts.BindingElement {
  if (!(ts.isVariableDeclaration(node) || ts.isBindingElement(node)) || ts.findAncestor(node, ts.isFunctionLike))
    return false;
  if (!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const)) return true;
  const value = node.initializer && bareExpression(node.initializer);
  return value !== undefined && (ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value));
}

/** The names after any tag that could name a function or a schema, as `@parse toPort` does. */
function tagWordsIn({ text }: ts.SourceFile): string[] {
  const lists = text.matchAll(
    /@(?!(?:param|example|name|link|see)\b)\w+[\s*]+([\p{L}\d$_]+(?:\s*,\s*[\p{L}\d$_]+)*)/gu,
  );
  return [...lists].flatMap(([, list = ""]) => list.split(/\s*,\s*/));
}

/** `@around the clock` counts as prose only if nothing in the file is named `the`. */
function hookWordsIn({ text }: ts.SourceFile): string[] {
  return [...text.matchAll(/@around\s*(?:\{@link\w*)?[^\p{L}\d$_]*([\p{L}\d$_]+)/gu)].map(([, word = ""]) => word);
}
