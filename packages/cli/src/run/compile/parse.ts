import type { Diagnostic } from "@sigline/spec";
import ts from "typescript";
import { isJavaScript } from "./compiled.js";

export function parse(file: string, text: string): ts.SourceFile {
  const kind = isJavaScript(file) ? ts.ScriptKind.JSX : /\.tsx$/i.test(file) ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(file, text, options, true, kind);
}

export function syntaxErrorsOf(source: ts.SourceFile): Diagnostic[] {
  // The public API for parse errors needs a program, which takes longer than the whole compilation.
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
