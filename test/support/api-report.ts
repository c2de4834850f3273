import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });

function textOf(declaration: ts.Declaration): string {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, declaration.getSourceFile());
  // Neither the file that holds a type nor the way it is exported there is part of the surface.
  return text.replace(/^(export )?(declare )?/, "").replace(/import\("[^"]*"\)\./g, "");
}

function isTopLevel(declaration: ts.Declaration): boolean {
  return ts.isSourceFile(ts.isVariableDeclaration(declaration) ? declaration.parent.parent.parent : declaration.parent);
}

/** What a declaration file exports, and the other types from `folder` that those exports use. */
export function apiReport(entry: string, folder: string): string {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const byName = (a, b) => (a.name < b.name ? -1 : 1);

  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).sort(byName);
  const isOurs = (declaration) => {
    const { fileName } = declaration.getSourceFile();
    return fileName.startsWith(folder) && !fileName.includes("node_modules", folder.length);
  };

  const reached = new Set(exports.map(targetOf));
  function follow(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = symbol && targetOf(symbol);
    if (target?.declarations?.some((one) => !ts.isSourceFile(one) && isOurs(one) && isTopLevel(one)))
      reached.add(target);
    ts.forEachChild(node, follow);
  }
  for (const symbol of reached) symbol.declarations.filter(isOurs).forEach(follow);

  const declare = (symbol) => {
    const { declarations } = targetOf(symbol);
    return declarations.every(isOurs) ? declarations.map(textOf).join("\n") : "// as in the package that declares it";
  };
  const unexported = [...reached].filter((symbol) => !exports.some((one) => targetOf(one) === symbol)).sort(byName);
  return [
    ...exports.map((symbol) => `// export ${symbol.name}\n${declare(symbol)}\n`),
    ...unexported.map((symbol) => `// not exported, but used above\n${declare(symbol)}\n`),
  ].join("\n");
}
