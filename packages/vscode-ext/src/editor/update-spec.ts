import { basename } from "node:path";
import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import type { Clis } from "./clis.js";
import { pathOf, rangeOf, sourceSelector, unsavedBuffers } from "./documents.js";

/** The quick fix for a breaking change, and the command behind it. */
export function registerUpdateSpec(clis: Clis, engine: Engine): vscode.Disposable {
  const provideCodeActions = (
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ) => {
    const diagnostics = context.diagnostics.filter(({ code }) => code === "breaking-change");
    if (diagnostics.length === 0) return [];
    const file = pathOf(document);
    return clis.all.flatMap(({ source, contracts }) =>
      contracts
        .filter(({ breaks }) =>
          breaks.some(({ location }) => location && location.file === file && range.intersection(rangeOf(location))),
        )
        .map(({ specFile }) => {
          const title = `Accept the change: update ${basename(specFile)}`;
          const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
          action.diagnostics = diagnostics;
          action.command = { title, command: "sigline.updateSpec", arguments: [source, specFile] };
          return action;
        }),
    );
  };

  const updateActive = async (): Promise<void> => {
    const document = vscode.window.activeTextEditor?.document;
    const cli = document && clis.of(document);
    await cli?.settled();
    if (cli?.isStale) throw new Error(`${basename(cli.source)} has errors. Fix them, then update the spec.`);
    if (!cli || cli.contracts.length === 0)
      throw new Error("No checked-in spec belongs to this file. Write one with sigline extract <file> -o <spec>.");
    for (const { specFile } of cli.contracts) await updateSpec(engine, cli.source, specFile);
  };

  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(
      sourceSelector,
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    vscode.commands.registerCommand("sigline.updateSpec", (source?: string, specFile?: string) =>
      (source && specFile ? updateSpec(engine, source, specFile) : updateActive()).catch(
        (error: Error) => void vscode.window.showErrorMessage(error.message),
      ),
    ),
  );
}

// An edit, rather than a write to the disk, so that Undo in the spec takes it back.
async function updateSpec(engine: Engine, source: string, specFile: string): Promise<void> {
  const text = await engine.ask("specText", { source, specFile, buffers: unsavedBuffers() });
  if (text === undefined) throw new Error(`${basename(source)} has errors. Fix them, then update the spec.`);
  const spec = await vscode.workspace.openTextDocument(specFile);
  const hadUnsavedEdits = spec.isDirty;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(spec.uri, spec.validateRange(new vscode.Range(0, 0, spec.lineCount, 0)), text);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`Could not change ${basename(specFile)}.`);
  if (hadUnsavedEdits) return void (await vscode.window.showTextDocument(spec));
  if (spec.isDirty && !(await spec.save())) throw new Error(`Could not save ${basename(specFile)}.`);
  vscode.window.setStatusBarMessage(`$(check) Updated ${basename(specFile)}`, 5000);
}
