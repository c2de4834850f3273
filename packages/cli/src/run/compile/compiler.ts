// The entry of dist/compiler.cjs. It compiles one file for Node, changing as little of the text as possible.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import { decodeText } from "@sigline/spec/text";
import ts from "typescript";
import type { Inputs } from "../../cache/inputs.js";
import { applyEdits, type Edit, sortEdits } from "../../code/edits.js";
import { manifestsFrom } from "../../files/manifest.js";
import { SourceError } from "../../sources/source-error.js";
import { isModuleStatement, specifierIn } from "./bindings.js";
import { type Compiled, isJavaScript, type Shift } from "./compiled.js";
import { exportsOf } from "./exports.js";
import { globalEdits } from "./globals.js";
import { importEdits } from "./imports.js";
import { parseOutput, toCommonJs, toJavaScript } from "./javascript.js";
import { optionsOf } from "./options.js";
import { parse, syntaxErrorsOf } from "./parse.js";
import { Targets } from "./targets.js";
import { type NameUsage, usageOf } from "./usage.js";

export { lookupOf } from "./options.js";

export interface CompileOptions {
  /** The file that the run started from. Its tsconfig is the fallback for the file's own. */
  entry: string;
  /** Compile to CommonJS, even if the file is an ES module. */
  forRequire: boolean;
}

export function compile(file: string, { entry, forRequire }: CompileOptions, inputs: Inputs): Compiled {
  inputs.note(file);
  const bytes = readFileSync(file);
  const source = parse(file, decodeText(bytes) ?? bytes.toString());
  const [manifest] = manifestsFrom(dirname(file), (path) => inputs.note(path));
  const isDeclaredModule = /\.m[jt]s$/i.test(file) || manifest?.fields.type === "module";
  const errors = syntaxErrorsOf(source);
  if (errors.length > 0) {
    if (!isScript(source)) throw new SourceError(errors);
    return { format: "commonjs", shifts: [], imports: [], names: [] };
  }

  const options = optionsOf(file, inputs);
  const targets = new Targets(file, entry, inputs);
  let output = toJavaScript(source, options, targets);
  let usage = usageOf(parseOutput(source, output));
  const format = forRequire ? "commonjs" : formatOf(source, usage, isDeclaredModule);
  if (format === "commonjs" && usage.file.statements.some(isModuleSyntax)) {
    output = toCommonJs(source, options, targets);
    usage = usageOf(parseOutput(source, output));
  }

  const own = exportsOf(source);
  const edits = [
    ...globalEdits(usage, format),
    ...importEdits(usage, {
      targets,
      hasNodeDefault: isDeclaredModule,
      hasTypes: !isJavaScript(file),
      keepsImports: options.verbatimModuleSyntax === true,
      isLocalType: (name) => own.locals.get(name) === "type",
    }),
  ];
  const text = applyEdits(usage.file.text, edits);
  const isAsSaved = /\.[cm]?js$/.test(file) && text === bytes.toString();
  return {
    format,
    code: isAsSaved ? undefined : text,
    shifts: shiftsOf(usage.file, edits),
    mappings: output.mappings,
    imports: importsOf(source),
    names: format === "commonjs" ? own.valueNames : [],
  };
}

/** Picks the format as Node does, except that format-specific syntax overrides the package's `type`. */
function formatOf(source: ts.SourceFile, usage: NameUsage, isDeclaredModule: boolean): Compiled["format"] {
  if (/\.c[jt]s$/i.test(source.fileName)) return "commonjs";
  if (source.statements.some((one) => ts.isExportAssignment(one) && one.isExportEquals)) return "commonjs";
  if (isDeclaredModule || usage.awaits || usage.metas.length > 0 || usage.file.statements.some(isExport))
    return "module";
  const setsExports =
    usage.free.has("exports") || usage.free.get("module")?.some(({ parent }) => parent.getText() === "module.exports");
  return ts.isExternalModule(source) && !setsExports ? "module" : "commonjs";
}

function isModuleSyntax(statement: ts.Statement): boolean {
  return ts.isImportDeclaration(statement) || isExport(statement);
}

function isExport(statement: ts.Statement): boolean {
  if (ts.isExportDeclaration(statement) || ts.isExportAssignment(statement)) return true;
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

/** TypeScript's parser rejects some sloppy-mode syntax, such as 0755, so ask V8. */
function isScript({ fileName, text }: ts.SourceFile): boolean {
  try {
    return /\.c?js$/.test(fileName) && Boolean(compileFunction(text));
  } catch {
    return false;
  }
}

function importsOf(source: ts.SourceFile): Compiled["imports"] {
  return source.statements.filter(isModuleStatement).flatMap((statement): Compiled["imports"] => {
    const specifier = specifierIn(statement);
    const { line, character } = source.getLineAndCharacterOfPosition(statement.moduleSpecifier?.getStart() ?? 0);
    return specifier === undefined ? [] : [[specifier, line + 1, character + 1]];
  });
}

/** The edits that move columns, because their text is longer than what it replaces. */
function shiftsOf(file: ts.SourceFile, edits: Edit[]): Shift[] {
  return sortEdits(edits).flatMap(({ start, end, text }): Shift[] => {
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const movesColumns = text.length > end - start && file.getLineAndCharacterOfPosition(end).line === line;
    return movesColumns ? [[line, character, end - start, text.length]] : [];
  });
}
