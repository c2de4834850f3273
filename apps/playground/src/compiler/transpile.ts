import ts from "typescript";
import type { SourceFile } from "../project/project.js";
import type { SandboxModule } from "../sandbox/protocol.js";

const compilerOptions: ts.CompilerOptions = {
  // Low enough that `using` and decorators are rewritten, since browsers differ on those.
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  esModuleInterop: true,
  sourceMap: true,
};

/** `import.meta` is a syntax error outside a module, so the sandbox passes it in under this name. */
const renameImportMeta: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (node: ts.Node): ts.Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? context.factory.createIdentifier("__importMeta")
      : ts.visitEachChild(node, visit, context);
  return (file) => ts.visitEachChild(file, visit, context);
};

/** Compiles to CommonJS, which the sandbox evaluates as a function, since it may not import from any URL. */
export function transpile({ name, text }: SourceFile): SandboxModule {
  const withoutShebang = text.replace(/^#!.*/, "");
  const { outputText, sourceMapText } = ts.transpileModule(withoutShebang, {
    fileName: name,
    compilerOptions,
    transformers: { before: [renameImportMeta] },
  });
  return { code: outputText, source: text, mappings: JSON.parse(sourceMapText as string).mappings };
}
