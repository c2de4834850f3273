import type { Diagnostic, Location } from "@sigline/spec";
import ts from "typescript";
import type { DiagnosticWording } from "./wording.js";

/** A range of a file that is not a syntax node: a comment or a tag. */
export interface SourceSpan {
  file: ts.SourceFile;
  start: number;
  end: number;
}

/** A diagnostic's text and location, before its severity is decided. */
export interface LocatedWording extends DiagnosticWording {
  at: ts.Node | SourceSpan;
}

/** Where diagnostics go. */
export interface Reporter {
  diagnostics: Diagnostic[];
  /** The path of the command that is being read. */
  command?: string[];
}

/** Ends an extraction before any command is read. */
export class ExtractionError extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics[0]?.message);
  }
}

/** An error about a whole file, or about a package if no file is given. */
export function fatal(wording: DiagnosticWording, file?: string): ExtractionError {
  return new ExtractionError([
    { severity: "error", ...wording, ...(file && { location: { file, line: 1, column: 1 } }) },
  ]);
}

export function warn(reporter: Reporter, at: LocatedWording["at"], wording: DiagnosticWording): undefined {
  report(reporter, "warning", at, wording);
}

export function report(
  reporter: Reporter,
  severity: Diagnostic["severity"],
  at: LocatedWording["at"],
  wording: DiagnosticWording,
): undefined {
  const { diagnostics, command } = reporter;
  const { code, message, hint, fix } = wording;
  const location = locationOf(at);
  const advice = { ...(hint && { hint }), ...(fix && { fix }) };
  diagnostics.push({ severity, code, message, ...advice, location, ...(command && { command }) });
}

/** For a declaration, the location of its name. */
export function locationOf(at: ts.Node | SourceSpan): Location {
  const { file, start, end } = "kind" in at ? spanOf(at) : at;
  const [first, last] = [file.getLineAndCharacterOfPosition(start), file.getLineAndCharacterOfPosition(end)];
  return {
    file: file.fileName,
    line: first.line + 1,
    column: first.character + 1,
    endLine: last.line + 1,
    endColumn: last.character + 1,
  };
}

function spanOf(node: ts.Node): SourceSpan {
  const file = node.getSourceFile();
  if (ts.isSourceFile(node)) return { file, start: 0, end: 0 };
  const name = (node as ts.NamedDeclaration).name ?? node;
  return { file, start: name.getStart(file), end: name.end };
}

export function fromCompiler(error: ts.Diagnostic, code: string, fileName: string): Diagnostic {
  const { file, start = 0, length = 0 } = error;
  const location = file ? locationOf({ file, start, end: start + length }) : { file: fileName, line: 1, column: 1 };
  return { severity: "error", code, message: ts.flattenDiagnosticMessageText(error.messageText, " "), location };
}

/** A comment or a type that several parameters share would otherwise be reported once for each. */
export function withoutRepeats(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [JSON.stringify(one), one])).values()];
}
