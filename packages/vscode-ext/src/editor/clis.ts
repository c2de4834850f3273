import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import { declaresCli, isSpecFile } from "../logic/files.js";
import { OpenCli } from "../logic/open-cli.js";
import type { DocumentAnalysis } from "../protocol.js";
import { couldBeCli, pathOf, pointOf, settings, unsavedBuffers } from "./documents.js";
import type { SpecIndex } from "./spec-index.js";

/** Decides which open files are CLIs, and keeps their analyses up to date. Every feature reads from here. */
export class Clis implements vscode.Disposable {
  private readonly bySource = new Map<string, OpenCli>();
  private readonly sourceByDocument = new Map<vscode.TextDocument, string>();
  private inUse = new Set<OpenCli>();
  private readonly previewed = new Set<string>();
  private shown?: string;
  /** Each CLI's spec files and its followed spec, as of its last analysis. */
  private readonly specsGiven = new WeakMap<OpenCli, string>();
  private readonly changed = new vscode.EventEmitter<OpenCli>();
  private readonly subscriptions: vscode.Disposable;
  /** Fires when a CLI has a new analysis, or starts or stops being in use. */
  readonly onDidChange: vscode.Event<OpenCli> = this.changed.event;

  constructor(
    private readonly engine: Engine,
    private readonly specs: SpecIndex,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher("**/*");
    const noteDiskChange = ({ fsPath }: vscode.Uri): void => {
      for (const cli of this.bySource.values()) cli.noteDiskChange(fsPath);
    };
    const refresh = (clis: OpenCli[]): void => {
      for (const cli of clis) cli.refresh();
      this.review();
    };
    const hasOtherSpecs = (cli: OpenCli): boolean => this.specsGiven.get(cli) !== this.specsKeyOf(cli);
    this.subscriptions = vscode.Disposable.from(
      watcher,
      this.changed,
      watcher.onDidCreate(noteDiskChange),
      watcher.onDidChange(noteDiskChange),
      watcher.onDidDelete(noteDiskChange),
      specs.onDidChange(() => refresh([...this.bySource.values()].filter(hasOtherSpecs))),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("sigline") && refresh(this.all)),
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

  /** The CLIs that are previewed, or that an open document belongs to. */
  get all(): OpenCli[] {
    return [...this.inUse];
  }

  /** Resolves once the workspace's specs have been read, so that each file's CLI is known. */
  get ready(): Promise<void> {
    return this.specs.ready;
  }

  /** Resolves once every analysis that is under way has ended. */
  async settled(): Promise<void> {
    await Promise.all([...this.bySource.values()].map((cli) => cli.settled()));
  }

  /** The CLI that has this document as its source, or that declares a command or a parameter in it. */
  of(document: vscode.TextDocument): OpenCli | undefined {
    const [source, file] = [this.sourceByDocument.get(document), pathOf(document)];
    if (source) return this.bySource.get(source);
    if (!file) return undefined;
    return this.all.find((cli) => cli.declaresCommandIn(file)) ?? this.all.find((cli) => cli.hasPlaceIn(file));
  }

  /** Every CLI that an edit to this document could change. */
  readersOf(document: vscode.TextDocument): OpenCli[] {
    const [own, file] = [this.of(document), pathOf(document)];
    return this.all.filter((cli) => cli === own || (file !== undefined && cli.reads(file)));
  }

  /** The spec file that may be rewritten from a CLI's source, if known. */
  followerOf({ source }: OpenCli): string | undefined {
    return this.specs.ties.followerOf(source);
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
    for (const cli of this.bySource.values()) cli.dispose();
    this.subscriptions.dispose();
  }

  private specsKeyOf(cli: OpenCli): string {
    return String([this.followerOf(cli), this.specs.ties.specsOf(cli.source)]);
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
    for (const cli of this.bySource.values()) cli.noteEdits(file, edits);
    this.review([document]);
  }

  private sourceOf(document: vscode.TextDocument): string | undefined {
    const file = pathOf(document);
    if (!file || !couldBeCli(document)) return undefined;
    if (isSpecFile(file) || declaresCli(document.getText())) return file;
    return this.specs.ties.sourceNaming(file) ?? (this.previewed.has(file) || isIncluded(document) ? file : undefined);
  }

  private review(documents = vscode.workspace.textDocuments): void {
    for (const document of documents) {
      const source = this.sourceOf(document);
      if (source) this.sourceByDocument.set(document, source);
      else this.sourceByDocument.delete(document);
    }
    const wanted = new Set([...this.sourceByDocument.values(), ...(this.shown ? [this.shown] : [])]);
    for (const source of wanted) if (!this.bySource.has(source)) this.open(source);

    // Only an analysis reveals which files a spec's source imports. Analyse one at a time, so that edits never wait
    // long.
    const files = vscode.workspace.textDocuments.flatMap((one) => (couldBeCli(one) && pathOf(one)) || []);
    const guarded = this.specs.ties.sources;
    const next = guarded.find((source) => !this.bySource.has(source));
    if (next && files.length > 0 && ![...this.bySource.values()].some(({ isBusy }) => isBusy)) this.open(next);
    for (const cli of this.bySource.values())
      if (!wanted.has(cli.source) && !guarded.includes(cli.source)) this.close(cli);

    const isInUse = (cli: OpenCli): boolean => wanted.has(cli.source) || files.some((file) => cli.reads(file));
    const [before, now] = [this.inUse, new Set([...this.bySource.values()].filter(isInUse))];
    this.inUse = now;
    for (const cli of new Set([...before, ...now])) if (before.has(cli) !== now.has(cli)) this.changed.fire(cli);
  }

  private open(source: string): void {
    const analyse = (): Promise<DocumentAnalysis> => {
      const specs = this.specs.ties.specsOf(source);
      this.specsGiven.set(cli, this.specsKeyOf(cli));
      return this.engine.ask("analyse", { source, buffers: unsavedBuffers(), specs });
    };
    const glance = (): Promise<DocumentAnalysis> => this.engine.ask("glance", { source, buffers: unsavedBuffers() });
    const onChange = (): void => {
      this.review([]);
      this.changed.fire(cli);
    };
    const cli: OpenCli = new OpenCli(source, analyse, onChange, isSpecFile(source) ? undefined : glance);
    this.bySource.set(source, cli);
  }

  private close(cli: OpenCli): void {
    cli.dispose();
    this.bySource.delete(cli.source);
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

/** Keeps the `sigline.isCli` context, which menus and keys depend on, in step with the active editor. */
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
