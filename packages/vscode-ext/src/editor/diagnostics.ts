import type { Diagnostic } from "@sigline/spec";
import * as vscode from "vscode";
import { breaksOf, type SpecDiagnostic } from "../logic/breaks.js";
import { isSpecFile } from "../logic/files.js";
import type { OpenCli } from "../logic/open-cli.js";
import type { Clis } from "./clis.js";
import { pathOf, rangeOf, settings, shownPath, uriOf } from "./documents.js";

const levels: Record<Diagnostic["severity"], vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Hint,
};

/** A CLI's own diagnostics, then its breaking changes at the severity that the settings give them. */
export function diagnosticsOf(cli: OpenCli, clis: Clis): SpecDiagnostic[] {
  const severity = settings(uriOf(cli.source)).get<"error" | "warning" | "off">("breakingChanges", "warning");
  if (severity === "off") return cli.diagnostics;
  const breaks = breaksOf(cli.contracts, clis.followerOf(cli), shownPath);
  return [...cli.diagnostics, ...breaks.map((one) => ({ ...one, severity }))];
}

export function registerDiagnostics(clis: Clis): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection("sigline");
  /** The files that have markers, each with a description of its markers and their text. */
  const shown = new Map<string, string>();
  const publish = (): void => {
    // Two CLIs, or two commands, can share the type that a diagnostic is about.
    const byFile = new Map([...shown.keys()].map((file) => [file, new Map<string, vscode.Diagnostic>()]));
    for (const cli of clis.all)
      for (const diagnostic of diagnosticsOf(cli, clis)) {
        // The editor's own language support has underlined these already.
        if (diagnostic.code === "syntax-error" && isOpenOrSource(diagnostic)) continue;
        const location = diagnostic.location ?? { file: cli.source, line: 1, column: 1 };
        const inFile = byFile.get(location.file) ?? new Map<string, vscode.Diagnostic>();
        const key = `${location.line}:${location.column}:${diagnostic.message}`;
        if (!inFile.has(key)) inFile.set(key, marker(diagnostic, rangeOf(location)));
        byFile.set(location.file, inFile);
      }
    for (const [file, markers] of byFile) {
      const version = vscode.workspace.textDocuments.find((one) => pathOf(one) === file)?.version;
      const description = JSON.stringify([version, [...markers.values()].map((one) => [one, one.relatedInformation])]);
      // Setting markers, even the same ones, makes VS Code drop a request for quick fixes that is under way.
      if (shown.get(file) !== description) collection.set(uriOf(file), [...markers.values()]);
      if (markers.size > 0) shown.set(file, description);
      else shown.delete(file);
    }
  };
  return vscode.Disposable.from(collection, clis.onDidChange(publish));
}

/** Nothing else reports on a spec file that is closed. */
function isOpenOrSource({ location }: Diagnostic): boolean {
  if (!location || !isSpecFile(location.file)) return true;
  return vscode.workspace.textDocuments.some(({ uri }) => uri.fsPath === location.file);
}

function marker(diagnostic: SpecDiagnostic, range: vscode.Range): vscode.Diagnostic {
  const { message, hint, severity, code, specFiles } = diagnostic;
  const result = new vscode.Diagnostic(range, hint ? `${message}\n${hint}` : message, levels[severity]);
  result.source = "sigline";
  result.code = code;
  result.relatedInformation = specFiles?.map((file) => {
    const spec = new vscode.Location(vscode.Uri.file(file), new vscode.Position(0, 0));
    return new vscode.DiagnosticRelatedInformation(spec, "The checked-in spec.");
  });
  return result;
}
