import ts from "typescript";
import { moduleOf } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { fatal } from "../diagnostics/report.js";
import { aboutSource } from "../diagnostics/wording.js";
import { classifyExport, moduleMembers } from "./classify.js";
import type { ExportEntry } from "./entry.js";
import { mainShapeOf } from "./main-call.js";
import { modulePathOf } from "./modules.js";
import { setupAmong } from "./setup.js";
import { declaredNameOf, valueOfExpression } from "./value.js";

/** The source's file, and what it offers: its exports, or the shape of its `main()` call as a default export. */
export function findEntries(context: ExtractContext): { file: ts.SourceFile; entries: ExportEntry[] } {
  const { checker, program, source } = context;
  const entryFile = source.file === undefined ? undefined : program.getSourceFile(source.file);
  const access = { module: source.specifier ?? modulePathOf(context, source.file ?? "") };

  const shape = entryFile && source.specifier === undefined ? mainShapeOf(entryFile) : undefined;
  if (entryFile && shape) {
    const value = valueOfExpression(context, shape);
    const entry = classifyExport(context, declaredNameOf(value) ?? "default", value, {
      ...access,
      main: true,
      setup: setupAmong(context, [entryFile]),
    });
    return { file: entryFile, entries: entry ? [{ ...entry, isDefault: true }] : [] };
  }

  const declared = source.declarations === undefined ? entryFile : program.getSourceFile(source.declarations);
  const module = (declared && moduleOf(checker, declared)) ?? ambientModule(context);
  const file = declared ?? module?.declarations?.[0]?.getSourceFile();
  if (!file) throw fatal(aboutSource.noNodeModule(source.specifier));
  return { file, entries: module ? moduleMembers(context, module, access) : [] };
}

function ambientModule({ checker, source }: ExtractContext): ts.Symbol | undefined {
  const module = checker.getAmbientModules().find(({ name }) => name === `"${source.specifier}"`);
  return module && module.flags & ts.SymbolFlags.Module ? module : undefined;
}
