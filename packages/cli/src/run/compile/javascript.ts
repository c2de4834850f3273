// From TypeScript or JSX to JavaScript.
import { blankSourceFile } from "ts-blank-space";
import ts from "typescript";
import { isJavaScript } from "./compiled.js";
import { emitsMetadata, safeMetadata } from "./metadata.js";
import { parse } from "./parse.js";
import type { Targets } from "./targets.js";

export interface JavaScriptOutput {
  text: string;
  /** Absent if all code keeps its position. */
  mappings?: string;
}

const hasUsing = Number.parseInt(process.versions.node, 10) >= 24;

export function parseOutput(source: ts.SourceFile, { text }: JavaScriptOutput): ts.SourceFile {
  return text === source.text ? source : parse("output.js", text);
}

/** Types become spaces, as in Node. A file is transpiled only if it has syntax that generates code, such as an enum. */
export function toJavaScript(source: ts.SourceFile, options: ts.CompilerOptions, targets: Targets): JavaScriptOutput {
  if (!needsLowering(source, assignsFields(source, options))) {
    if (isJavaScript(source.fileName)) return { text: source.text };
    let isErasable = true;
    const text = blankSourceFile(source, () => {
      isErasable = false;
    });
    if (isErasable) return { text };
  }
  return transpile(source, options, ts.ModuleKind.Preserve, targets);
}

export function toCommonJs(source: ts.SourceFile, options: ts.CompilerOptions, targets: Targets): JavaScriptOutput {
  // Unlike `CommonJS`, this kind leaves `import()` as it is.
  return transpile(source, { ...options, verbatimModuleSyntax: false }, ts.ModuleKind.Node16, targets);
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

function transpile(
  source: ts.SourceFile,
  options: ts.CompilerOptions,
  module: ts.ModuleKind,
  targets: Targets,
): JavaScriptOutput {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource, experimentalDecorators } = options;
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  const extension = isJavaScript(source.fileName) ? "jsx" : /\.tsx$/i.test(source.fileName) ? "tsx" : "ts";
  const metadata = emitsMetadata(source, options) ? safeMetadata(source, options, targets) : undefined;
  const { outputText, sourceMapText = "{}" } = ts.transpileModule(metadata?.text ?? source.text, {
    transformers: metadata && { after: [metadata.transformer] },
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
      emitDecoratorMetadata: metadata !== undefined,
      // This decides whether the metadata of `string | null` is `String` or `Object`.
      strictNullChecks: options.strictNullChecks ?? options.strict ?? false,
      useDefineForClassFields: !assignsFields(source, options),
      verbatimModuleSyntax: options.verbatimModuleSyntax,
    },
  });
  const text = outputText.slice(0, outputText.lastIndexOf("//# sourceMappingURL="));
  return { text, mappings: JSON.parse(sourceMapText).mappings };
}
