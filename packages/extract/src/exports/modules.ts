import type { FunctionReference } from "@sigline/spec";
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import { type Checker, moduleOf } from "../compiler/checker.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { isAbsolute, relativePath } from "../compiler/paths.js";
import { declarationOf, targetOf } from "../compiler/syntax.js";
import { warn } from "../diagnostics/report.js";
import { aboutSource } from "../diagnostics/wording.js";

/** One name that a module or a namespace exports. */
export interface Export {
  name: string;
  /** The module's own symbol, which is an alias for a re-export. */
  symbol: ts.Symbol;
}

/** The values that a module exports, in source order. The checker's own list has functions first. */
export function exportsOf(context: ExtractContext, module: ts.Symbol, seen = new Set<ts.Symbol>()): Export[] {
  seen.add(module);
  const placed: [position: number, exports: Export[]][] = [];
  for (const [key, symbol] of module.exports ?? []) {
    const declarations = symbol.declarations ?? [];
    if (key === ts.InternalSymbolName.ExportStar)
      for (const star of declarations.filter(ts.isExportDeclaration)) {
        const inner = starExports(context, star, seen);
        placed.push([
          star.pos,
          inner.filter(({ name }) => name !== "default" && !module.exports?.has(ts.escapeLeadingUnderscores(name))),
        ]);
      }
    else if (!declarations.some(ts.isTypeOnlyImportOrExportDeclaration))
      placed.push([declarationOf(symbol)?.pos ?? 0, [{ name: symbol.name, symbol }]]);
  }
  const names = new Set<string>();
  return placed
    .sort(([one], [other]) => one - other)
    .flatMap(([, exports]) => exports)
    .filter(({ name }) => !names.has(name) && names.add(name));
}

function starExports(context: ExtractContext, star: ts.ExportDeclaration, seen: Set<ts.Symbol>): Export[] {
  if (star.isTypeOnly || !star.moduleSpecifier) return [];
  const module = context.checker.getSymbolAtLocation(star.moduleSpecifier);
  if (module) return seen.has(module) ? [] : exportsOf(context, module, seen).filter(({ name }) => name !== "export=");
  context.loadMoreTypes();
  warn(context, star.moduleSpecifier, aboutSource.lostModule(star.moduleSpecifier.getText()));
  return [];
}

/** How the spec names the module of one of the user's files. */
export function modulePathOf(context: ExtractContext, file: ts.SourceFile | string): string {
  const name = typeof file === "string" ? file : file.fileName;
  const path = relativePath(context.specFolder, name.replace(/\.d\.([cm]?)ts$/, ".$1js"));
  return path.startsWith("../") || isAbsolute(path) ? path : `./${path}`;
}

const exportNamesIn = memoize((checker: Checker) =>
  memoize((file: ts.SourceFile) => {
    const exports = [...(moduleOf(checker, file)?.exports?.values() ?? [])];
    const values = exports.filter(({ declarations }) => !declarations?.some(ts.isTypeOnlyImportOrExportDeclaration));
    return new Map(values.toReversed().map((symbol) => [targetOf(checker, symbol), symbol.name]));
  }),
);

/** Refers to a value through the user's module that declares it, so that re-exporting modules need not load. */
export function referenceAtHome(context: ExtractContext, symbol: ts.Symbol): FunctionReference | undefined {
  const target = targetOf(context.checker, symbol);
  const declaration = declarationOf(target);
  if (!declaration || !isOwn(context, declaration)) return undefined;
  const file = declaration.getSourceFile();
  const name = exportNamesIn(context.checker)(file).get(target);
  return name === undefined
    ? undefined
    : { module: modulePathOf(context, file), export: name === "export=" ? "default" : name };
}
