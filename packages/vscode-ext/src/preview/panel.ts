import { basename } from "node:path";
import type { Location } from "@sigline/spec";
import * as vscode from "vscode";
import type { Clis } from "../editor/clis.js";
import { diagnosticsOf } from "../editor/diagnostics.js";
import { rangeOf, settings, uriOf } from "../editor/documents.js";
import { onDidMove } from "../editor/moves.js";
import { commandUnderCursor, type Selection } from "../editor/selection.js";
import type { Engine } from "../engine/client.js";
import type { OpenCli } from "../logic/open-cli.js";
import { placeOf } from "../logic/places.js";
import { previewHtml } from "./html.js";
import type { FromWebview } from "./messages.js";
import { Presenter } from "./presenter.js";

/** Ties the preview to VS Code: its tab, the cursor, and the way back to the source. */
export class PreviewPanel {
  private cli!: OpenCli;
  private readonly presenter: Presenter;
  /** A command that was picked by hand stays until the cursor moves. */
  private followsCursor = true;

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly clis: Clis,
    engine: Engine,
    extensionUri: vscode.Uri,
  ) {
    const { webview } = panel;
    const file = (path: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, path);
    this.presenter = new Presenter(engine, (message) => void webview.postMessage(message));
    panel.iconPath = { light: file("media/preview-light.svg"), dark: file("media/preview-dark.svg") };
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [file("dist/webview")] };
    webview.html = previewHtml({
      script: webview.asWebviewUri(file("dist/webview/main.js")).toString(),
      style: webview.asWebviewUri(file("dist/webview/style.css")).toString(),
      origin: webview.cspSource,
    });
    const subscriptions = vscode.Disposable.from(
      webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      clis.onDidChange((cli) => {
        if (cli === this.cli) this.update();
        else if (this.showsSpecOf(cli)) this.follow(vscode.window.activeTextEditor);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      onDidMove(
        () => this.cli.source,
        (source) => this.show({ source }),
      ),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      this.presenter.dispose();
      clis.endPreview();
    });
  }

  show({ source, command }: Selection): void {
    this.cli = this.clis.preview(source);
    this.panel.title = `CLI: ${basename(source)}`;
    this.followsCursor = command === undefined;
    this.update(command ?? commandUnderCursor(this.cli));
  }

  async focusTryBox(): Promise<void> {
    await this.cli.settled();
    this.presenter.focusTryBox();
  }

  private update(command = this.commandToFollow()): void {
    const { source, lastGood, isStale } = this.cli;
    this.presenter.present(
      { source, cli: lastGood, isStale, diagnostics: diagnosticsOf(this.cli, this.clis) },
      command,
    );
  }

  private commandToFollow(): string[] | undefined {
    if (!this.followsCursor || !settings().get("preview.followCursor")) return undefined;
    return commandUnderCursor(this.cli, this.presenter.command);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || editor !== vscode.window.activeTextEditor || !settings().get("preview.followCursor")) return;
    const cli = this.clis.of(editor.document);
    if (cli && cli !== this.cli && (this.showsSpecOf(cli) || !this.cli.hasPlaceIn(editor.document.uri.fsPath))) {
      this.show({ source: cli.source });
    } else {
      this.followsCursor = true;
      const command = this.commandToFollow();
      if (command) this.presenter.select(command);
    }
  }

  /** A spec is shown in place of its source only until the user has named the source. */
  private showsSpecOf({ contracts }: OpenCli): boolean {
    return contracts.some(({ specFile }) => specFile === this.cli.source);
  }

  private async receive(message: FromWebview): Promise<void> {
    switch (message.kind) {
      case "layout":
        return this.presenter.setLayout(message);
      case "line":
        return this.presenter.setLine(message);
      case "select":
        this.followsCursor = false;
        return this.presenter.select(message.command);
      case "reveal":
        return this.open(placeOf(this.cli.lastGood?.places ?? [], message.subject)?.location);
      case "open":
        return this.open(message.location);
      case "copy":
        return vscode.env.clipboard.writeText(this.presenter.pageText);
    }
  }

  private async open(location: Location = { file: this.cli.source, line: 1, column: 1 }): Promise<void> {
    const uri = uriOf(location.file);
    const editors = vscode.window.visibleTextEditors.filter(({ viewColumn }) => viewColumn !== undefined);
    const editor = editors.find(({ document }) => document.uri.toString() === uri.toString()) ?? editors[0];
    const viewColumn = editor?.viewColumn ?? vscode.ViewColumn.Beside;
    await vscode.window.showTextDocument(uri, { viewColumn, selection: rangeOf(location) });
  }
}
