import * as vscode from "vscode";
import type { Clis } from "./clis.js";
import { diagnosticsOf } from "./diagnostics.js";
import { cliSelector, pathOf, rangeOf, shownPath, uriOf } from "./documents.js";

/** Offers the diagnostics' own fixes, then the action that accepts a breaking change. */
export function registerQuickFixes(clis: Clis): vscode.Disposable {
  const provideCodeActions = async (
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> => {
    const markers = context.diagnostics.filter(({ source }) => source === "sigline");
    if (markers.length === 0) return [];
    await clis.ready;
    const readers = clis.readersOf(document);
    // Wait for the analysis, since an edit must match the current text.
    await Promise.all(readers.map((cli) => cli.settled()));
    const [edits, updates] = [new Map<string, vscode.CodeAction>(), new Map<string, vscode.CodeAction>()];
    for (const cli of readers)
      for (const { location, code, fix, offersUpdate } of diagnosticsOf(cli, clis)) {
        if (!location || location.file !== pathOf(document) || !range.intersection(rangeOf(location))) continue;
        const actionOf = (title: string): vscode.CodeAction =>
          Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
            diagnostics: markers.filter((marker) => marker.code === code),
          });
        if (fix) {
          const [edit, target] = [new vscode.WorkspaceEdit(), fix.location ?? location];
          edit.replace(uriOf(target.file), rangeOf(target), fix.text);
          edits.set(
            JSON.stringify([target, fix.text]),
            Object.assign(actionOf(fix.title), { edit, isPreferred: true }),
          );
        }
        if (offersUpdate) {
          const specFile = clis.followerOf(cli);
          const title = updateTitle(code, specFile);
          const command = { title, command: "sigline.updateSpec", arguments: [cli.source, specFile] };
          updates.set(cli.source, Object.assign(actionOf(title), { command }));
        }
      }
    return [...edits.values(), ...updates.values()];
  };
  return vscode.languages.registerCodeActionsProvider(
    cliSelector,
    { provideCodeActions },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
}

function updateTitle(code: string, specFile: string | undefined): string {
  if (!specFile) return "Choose the spec that follows the code, and update it…";
  const name = shownPath(specFile);
  return code === "breaking-change" ? `Accept the change: update ${name}` : `Write ${name} again`;
}
