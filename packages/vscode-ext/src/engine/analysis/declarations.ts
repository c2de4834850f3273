import type { ExtractHost } from "@sigline/extract";
import { tsconfigOf } from "@sigline/extract/tsconfig";
import type { Location } from "@sigline/spec";
import ts from "typescript";

export interface Declarations {
  /** Where a name is declared. `names` has an export or a top-level name, followed by its properties. */
  find(names: string[]): Location | undefined;
  /** With no names, the file's exports. Otherwise the properties of the export or member that the names lead to. */
  namesIn(names: string[]): string[];
  /** False for CommonJS and for `export *` from a package, which can export more than is seen here. */
  showsAllExports: boolean;
  /** The file, and those that it imports. */
  files: string[];
}

/** Follows imports and re-exports through the user's own files. It needs no types, so it reads no library. */
export function declarationsIn(path: string, host: ExtractHost): Declarations {
  const { paths, pathsBasePath, baseUrl, customConditions } = tsconfigOf(path, { ...host })?.options ?? {};
  const options: ts.CompilerOptions = {
    ...{ paths, pathsBasePath, baseUrl, customConditions },
    ...{ allowJs: true, noLib: true, types: [], jsx: ts.JsxEmit.Preserve },
    ...{ module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
  };
  const program = ts.createProgram([path], options, {
    ...ts.createCompilerHost(options),
    readFile: host.readFile,
    fileExists: host.fileExists,
    getSourceFile(name, version) {
      const text = name.includes("/node_modules/") ? undefined : host.readFile(name);
      return text === undefined ? undefined : ts.createSourceFile(name, text, version, true);
    },
  });
  const [checker, file] = [program.getTypeChecker(), program.getSourceFile(path)];

  // The checker gives no symbol for a CommonJS file, though it has bound one.
  const module = file && (checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol);

  const symbolAt = ([first = "", ...keys]: string[]): ts.Symbol | undefined => {
    let symbol =
      (module &&
        (checker.tryGetMemberInModuleExports(first, module) ?? checker.getTypeOfSymbol(module).getProperty(first))) ??
      (file && checker.resolveName(first, file, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true));
    for (const key of keys) symbol = symbol && checker.getTypeOfSymbol(symbol).getProperty(key);
    return symbol;
  };
  const hidesExports = (statement: ts.Statement): boolean => {
    if (ts.isExportAssignment(statement)) return statement.isExportEquals === true;
    if (!ts.isExportDeclaration(statement) || statement.exportClause || !statement.moduleSpecifier) return false;
    const target = checker.getSymbolAtLocation(statement.moduleSpecifier)?.valueDeclaration;
    return !target || !ts.isSourceFile(target) || mayBeCommonJs(target);
  };

  return {
    find(names) {
      const symbol = symbolAt(names);
      const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      // A value from a package is located at its import.
      const declaration = target?.valueDeclaration ?? symbol?.declarations?.[0];
      return declaration && locationOf(ts.getNameOfDeclaration(declaration) ?? declaration);
    },
    namesIn(names) {
      const holder = names.length > 0 ? symbolAt(names) : module;
      if (!holder) return [];
      const exported = holder === module ? checker.getExportsOfModule(holder) : [];
      return [...exported, ...checker.getTypeOfSymbol(holder).getProperties()].map(({ name }) => name);
    },
    showsAllExports:
      file !== undefined &&
      !mayBeCommonJs(file) &&
      !program.getSourceFiles().some(({ statements }) => statements.some(hidesExports)),
    files: program.getSourceFiles().map(({ fileName }) => fileName),
  };
}

function mayBeCommonJs(node: ts.Node): boolean {
  return ts.isIdentifier(node) ? node.text === "exports" : ts.forEachChild(node, mayBeCommonJs) === true;
}

function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  const [start, end] = [
    file.getLineAndCharacterOfPosition(node.getStart()),
    file.getLineAndCharacterOfPosition(node.end),
  ];
  return {
    file: file.fileName,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}
