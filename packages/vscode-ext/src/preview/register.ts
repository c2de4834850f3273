import * as vscode from "vscode";
import type { Clis } from "../editor/clis.js";
import { couldBeCli, pathOf } from "../editor/documents.js";
import { type CommandArgument, isSelection, type Selection } from "../editor/selection.js";
import type { Engine } from "../engine/client.js";
import type { SavedState } from "./messages.js";
import { PreviewPanel } from "./panel.js";

const viewType = "sigline.preview";

/** A window's single preview: the commands that open it, and its restoration after a reload. */
export function registerPreview(clis: Clis, engine: Engine, extensionUri: vscode.Uri): vscode.Disposable {
  let preview: PreviewPanel | undefined;

  const adopt = (panel: vscode.WebviewPanel): PreviewPanel => {
    preview?.panel.dispose();
    panel.onDidDispose(() => {
      preview = undefined;
    });
    preview = new PreviewPanel(panel, clis, engine, extensionUri);
    return preview;
  };

  const open = async (argument: CommandArgument, { focus }: { focus: boolean }): Promise<PreviewPanel | undefined> => {
    const selection = await selectionOf(argument, clis);
    if (!selection && !preview?.panel.active) {
      void vscode.window.showInformationMessage("Open a TypeScript, JavaScript or .sigline.json file to preview it.");
      return undefined;
    }
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: !focus };
    const options = { enableFindWidget: true, retainContextWhenHidden: true };
    const opened = preview ?? adopt(vscode.window.createWebviewPanel(viewType, "CLI", place, options));
    if (selection) opened.show(selection);
    const coversEditor = opened.panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
    opened.panel.reveal(selection && coversEditor ? place.viewColumn : undefined, !focus);
    return opened;
  };

  return vscode.Disposable.from(
    vscode.commands.registerCommand("sigline.openPreview", async (argument: CommandArgument) => {
      await open(argument, { focus: false });
    }),
    vscode.commands.registerCommand("sigline.tryCommandLine", async (argument: CommandArgument) => {
      await (await open(argument, { focus: true }))?.focusTryBox();
    }),
    vscode.window.registerWebviewPanelSerializer(viewType, {
      async deserializeWebviewPanel(panel, state: SavedState | undefined) {
        if (state?.source) adopt(panel).show({ source: state.source });
        else panel.dispose();
      },
    }),
  );
}

async function selectionOf(argument: CommandArgument, clis: Clis): Promise<Selection | undefined> {
  if (isSelection(argument)) return argument;
  await clis.ready;
  const document = argument
    ? await vscode.workspace.openTextDocument(argument)
    : vscode.window.activeTextEditor?.document;
  const source = document && couldBeCli(document) && (clis.of(document)?.source ?? pathOf(document));
  return source ? { source } : undefined;
}
