import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import { declaresCli, isSpecFile } from "../logic/files.js";
import { OpenCli } from "../logic/open-cli.js";
import { couldBeCli, pathOf, pointOf, settings, unsavedBuffers } from "./documents.js";
import type { SpecIndex } from "./spec-index.js";

/** Decides which open files are CLIs, and keeps their analyses up to date. Every feature reads from here. */
export class Clis implements vscode.Disposable {
  private readonly bySource = new Map<string, OpenCli>();
  private readonly sourceByDocument = new Map<vscode.TextDocument, string>();
  private readonly previewed = new Set<string>();
  private shown?: string;
  private readonly changed = new vscode.EventEmitter<OpenCli>();
  private readonly subscriptions: vscode.Disposable;
  /** Fires when a CLI has a new analysis, or is closed. */
  readonly onDidChange: vscode.Event<OpenCli> = this.changed.event;

  constructor(
    private readonly engine: Engine,
    private readonly specs: SpecIndex,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher("**/*");
    const noteDiskChange = ({ fsPath }: vscode.Uri): void => {
      for (const cli of this.all) cli.noteDiskChange(fsPath);
    };
    const refreshAll = (): void => {
      for (const cli of this.all) cli.refresh();
      this.review();
    };
    this.subscriptions = vscode.Disposable.from(
      watcher,
      this.changed,
      watcher.onDidCreate(noteDiskChange),
      watcher.onDidChange(noteDiskChange),
      watcher.onDidDelete(noteDiskChange),
      specs.onDidChange(refreshAll),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("sigline") && refreshAll()),
      vscode.workspace.onDidOpenTextDocument((document) => this.review([document])),
      vscode.workspace.onDidChangeTextDocument((event) => this.noteEdits(event)),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.sourceByDocument.delete(document);
        this.review([]);
        noteDiskChange(document.uri);
      }),
    );
    this.review();
  }

  get all(): OpenCli[] {
    return [...this.bySource.values()];
  }

  /** The CLI that a document is the source of, or declares a command of. */
  of(document: vscode.TextDocument): OpenCli | undefined {
    const [source, file] = [this.sourceByDocument.get(document), pathOf(document)];
    if (source) return this.bySource.get(source);
    return file ? this.all.find((cli) => cli.declaresCommandIn(file)) : undefined;
  }

  /** Makes a file a CLI until the preview closes. */
  preview(source: string): OpenCli {
    this.previewed.add(source);
    this.shown = source;
    this.review();
    return this.bySource.get(source) as OpenCli;
  }

  endPreview(): void {
    this.previewed.clear();
    this.shown = undefined;
    this.review();
  }

  dispose(): void {
    for (const cli of this.all) cli.dispose();
    this.subscriptions.dispose();
  }

  private noteEdits({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const file = pathOf(document);
    if (!file) return;
    const edits = contentChanges.map(({ range, text }) => ({
      file,
      start: pointOf(range.start),
      end: pointOf(range.end),
      text,
    }));
    for (const cli of this.all) cli.noteEdits(file, edits);
    this.review([document]);
  }

  private sourceOf(document: vscode.TextDocument): string | undefined {
    const file = pathOf(document);
    if (!file || !couldBeCli(document)) return undefined;
    if (isSpecFile(file) || this.previewed.has(file) || declaresCli(document.getText())) return file;
    return this.specs.sourceNaming(file) ?? (isIncluded(document) ? file : undefined);
  }

  private review(documents = vscode.workspace.textDocuments): void {
    for (const document of documents) {
      const source = this.sourceOf(document);
      if (source) this.sourceByDocument.set(document, source);
      else this.sourceByDocument.delete(document);
    }
    const wanted = new Set([...this.sourceByDocument.values(), ...(this.shown ? [this.shown] : [])]);
    for (const source of wanted) if (!this.bySource.has(source)) this.open(source);
    for (const cli of this.all) if (!wanted.has(cli.source)) this.close(cli);
  }

  private open(source: string): void {
    const analyse = () => this.engine.ask("analyse", { source, buffers: unsavedBuffers(), specs: this.specs.all });
    const cli: OpenCli = new OpenCli(source, analyse, () => this.changed.fire(cli));
    this.bySource.set(source, cli);
  }

  private close(cli: OpenCli): void {
    cli.dispose();
    this.bySource.delete(cli.source);
    this.changed.fire(cli);
  }
}

function isIncluded(document: vscode.TextDocument): boolean {
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  return settings(document.uri)
    .get<string[]>("include", [])
    .some((glob) => {
      const pattern = folder ? new vscode.RelativePattern(folder, glob.replace(/^\.\//, "")) : glob;
      return vscode.languages.match({ pattern }, document) > 0;
    });
}

/** Keeps the `sigline.isCli` context, which menus and keys depend on, true to the active editor. */
export function registerContextKey(clis: Clis): vscode.Disposable {
  let current: boolean | undefined;
  const update = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    const isCli = document !== undefined && clis.of(document) !== undefined;
    if (isCli !== current) void vscode.commands.executeCommand("setContext", "sigline.isCli", isCli);
    current = isCli;
  };
  update();
  return vscode.Disposable.from(clis.onDidChange(update), vscode.window.onDidChangeActiveTextEditor(update));
}
