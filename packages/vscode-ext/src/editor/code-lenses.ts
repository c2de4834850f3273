import * as vscode from "vscode";
import { lensesOf } from "../logic/lenses.js";
import type { Clis } from "./clis.js";
import { cliSelector, pathOf, rangeOf, settings } from "./documents.js";

export function registerCodeLenses(clis: Clis): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  const provideCodeLenses = (document: vscode.TextDocument): vscode.CodeLens[] => {
    const [cli, file] = [clis.of(document), pathOf(document)];
    if (!cli?.lastGood || !file || !settings(document.uri).get("codeLens")) return [];
    const canRun = vscode.workspace.isTrusted && !document.isUntitled;
    return lensesOf(cli.lastGood, file, { canRun }).map(({ location, title, tooltip, action, command }) => {
      const selection = { source: cli.source, command };
      return new vscode.CodeLens(rangeOf(location), { title, tooltip, command: action, arguments: [selection] });
    });
  };
  return vscode.Disposable.from(
    changed,
    clis.onDidChange(() => changed.fire()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => changed.fire()),
    vscode.languages.registerCodeLensProvider(cliSelector, { provideCodeLenses, onDidChangeCodeLenses: changed.event }),
  );
}
