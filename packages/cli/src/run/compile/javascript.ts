// From TypeScript or JSX to JavaScript.
import type { Diagnostic } from "@sigline/spec";
import { blankSourceFile } from "ts-blank-space";
import ts from "typescript";
import { isJavaScript } from "./compiled.js";

export interface JavaScriptOutput {
  text: string;
  /** Absent when all code is where it was. */
  mappings?: string;
}

const hasUsing = Number.parseInt(process.versions.node, 10) >= 24;

export function parse(file: string, text: string): ts.SourceFile {
  const kind = isJavaScript(file) ? ts.ScriptKind.JSX : /\.tsx$/i.test(file) ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(file, text, options, true, kind);
}

export function parseOutput(source: ts.SourceFile, { text }: JavaScriptOutput): ts.SourceFile {
  return text === source.text ? source : parse("output.js", text);
}

export function syntaxErrorsOf(source: ts.SourceFile): Diagnostic[] {
  // The public way to these needs a program, which takes longer than all the rest.
  const { parseDiagnostics } = source as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] };
  return parseDiagnostics.slice(0, 1).map(({ start, messageText }) => {
    const { line, character } = source.getLineAndCharacterOfPosition(start);
    return {
      severity: "error",
      code: "cannot-bundle",
      message: ts.flattenDiagnosticMessageText(messageText, " "),
      location: { file: source.fileName, line: line + 1, column: character + 1 },
    };
  });
}

/** Types become spaces, as in Node. Only a file with syntax that stands for code is written out anew. */
export function toJavaScript(source: ts.SourceFile, options: ts.CompilerOptions): JavaScriptOutput {
  if (!needsLowering(source, assignsFields(source, options))) {
    if (isJavaScript(source.fileName)) return { text: source.text };
    let isErasable = true;
    const text = blankSourceFile(source, () => {
      isErasable = false;
    });
    if (isErasable) return { text };
  }
  return transpile(source, options, ts.ModuleKind.Preserve);
}

export function toCommonJs(source: ts.SourceFile, options: ts.CompilerOptions): JavaScriptOutput {
  // Unlike `CommonJS`, this kind leaves `import()` as it is.
  return transpile(source, { ...options, verbatimModuleSyntax: false }, ts.ModuleKind.Node16);
}

/** Whether a class's fields are assignments in its constructor, as they were before JavaScript had fields. */
function assignsFields({ fileName }: ts.SourceFile, { useDefineForClassFields, target }: ts.CompilerOptions): boolean {
  return !isJavaScript(fileName) && !(useDefineForClassFields ?? (target ?? Infinity) >= ts.ScriptTarget.ES2022);
}

function needsLowering(source: ts.SourceFile, lowersFields: boolean): boolean {
  const nodes: ts.Node[] = [source];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (ts.isDecorator(node) || node.kind === ts.SyntaxKind.AccessorKeyword) return true;
    if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) return true;
    if (lowersFields && ts.isPropertyDeclaration(node)) return true;
    if (!hasUsing && ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Using) return true;
    node.forEachChild((child) => void nodes.push(child));
  }
  return false;
}

function transpile(source: ts.SourceFile, options: ts.CompilerOptions, module: ts.ModuleKind): JavaScriptOutput {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource, experimentalDecorators } = options;
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  const extension = isJavaScript(source.fileName) ? "jsx" : /\.tsx$/i.test(source.fileName) ? "tsx" : "ts";
  const { outputText, sourceMapText = "{}" } = ts.transpileModule(source.text, {
    // The real extension would overrule `module`.
    fileName: `${source.fileName}.${extension}`,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module,
      sourceMap: true,
      esModuleInterop: true,
      jsx: isAutomatic ? jsx : ts.JsxEmit.React,
      ...(isAutomatic ? { jsxImportSource } : { jsxFactory, jsxFragmentFactory }),
      experimentalDecorators,
      useDefineForClassFields: !assignsFields(source, options),
      verbatimModuleSyntax: options.verbatimModuleSyntax,
    },
  });
  const text = outputText.slice(0, outputText.lastIndexOf("//# sourceMappingURL="));
  return { text, mappings: JSON.parse(sourceMapText).mappings };
}
