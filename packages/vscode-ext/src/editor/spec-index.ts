import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import { isAtOrBelow, isSpecFile, pathAfterMove, specSuffix } from "../logic/files.js";
import { Ties } from "../logic/ties.js";

/** The workspace's spec files. If there are none, the worker is never started. */
export class SpecIndex implements vscode.Disposable {
  readonly ties: Ties = new Ties((source) => this.memory.get(followerKey(source)));
  /** Resolves when the workspace has been searched once. */
  readonly ready: Promise<void>;
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;
  readonly onDidChange: vscode.Event<void> = this.changed.event;

  constructor(
    private readonly engine: Engine,
    private readonly memory: vscode.Memento,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher("**/*");
    this.subscriptions = vscode.Disposable.from(
      watcher,
      this.changed,
      watcher.onDidChange((uri) => this.notice(uri)),
      watcher.onDidCreate((uri) => Promise.all([this.notice(uri), this.readAgainBelow(uri.fsPath)])),
      // Deleting a folder gives one event, for the folder alone.
      watcher.onDidDelete((uri) => this.readAgainBelow(uri.fsPath)),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.notice(uri)),
      vscode.workspace.onWillRenameFiles((event) => this.rememberMoves(event)),
      vscode.workspace.onDidRenameFiles(() => this.scan()),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.scan()),
    );
    this.ready = this.scan();
  }

  /** Records the user's answer about a spec's source. The spec's own path means that it was written by hand. */
  async setSource(file: string, source: string): Promise<void> {
    await this.memory.update(sourceKey(file), source);
    await this.read(file);
  }

  /** Records the user's choice of which spec follows a source. */
  async setFollower(source: string, file: string): Promise<void> {
    await this.memory.update(followerKey(source), file);
    this.changed.fire();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async scan(): Promise<void> {
    const found = await vscode.workspace.findFiles(`**/*${specSuffix}`, "**/node_modules/**");
    const outside = this.ties.all.filter(({ file }) => !vscode.workspace.getWorkspaceFolder(vscode.Uri.file(file)));
    for (const { file } of outside) this.ties.bySpec.delete(file);
    if (outside.length > 0) this.changed.fire();
    for (const uri of found) await this.notice(uri);
  }

  private async notice({ fsPath, path, scheme }: vscode.Uri): Promise<void> {
    if (scheme === "file" && isSpecFile(fsPath) && !path.includes("/node_modules/")) await this.read(fsPath);
  }

  private async read(file: string): Promise<void> {
    const confirmed = this.memory.get<string>(sourceKey(file));
    const facts = await this.engine.ask("describeSpec", { file, confirmed }).catch(() => this.ties.bySpec.get(file));
    if (facts) this.ties.bySpec.set(file, facts);
    else this.ties.bySpec.delete(file);
    // Forget the user's answer if the spec is gone or now records its source. A later spec at this path may be
    // hand-written.
    const isAnswerSpent = !facts || (facts.recorded !== undefined && facts.recorded === facts.source);
    if (confirmed && isAnswerSpent) await this.memory.update(sourceKey(file), undefined);
    this.changed.fire();
  }

  private async readAgainBelow(path: string): Promise<void> {
    for (const { file, source, recorded } of this.ties.all)
      if ([file, source, recorded].some((one) => one && isAtOrBelow(path, one))) await this.read(file);
  }

  private rememberMoves({ files }: vscode.FileWillRenameEvent): void {
    for (const { oldUri, newUri } of files)
      for (const { file, source } of this.ties.all) {
        const moved = (path: string): string => pathAfterMove(path, oldUri.fsPath, newUri.fsPath) ?? path;
        if (!source || (moved(file) === file && moved(source) === source)) continue;
        void this.memory.update(sourceKey(moved(file)), moved(source));
        // A spec moved without its source may now be the released copy, so the user's choice does not move with it.
        if (moved(source) !== source && this.memory.get(followerKey(source)) === file)
          void this.memory.update(followerKey(moved(source)), moved(file));
      }
  }
}

// Not `source of …`, since earlier versions also stored their own guesses under that key.
function sourceKey(specFile: string): string {
  return `confirmed source of ${specFile}`;
}

function followerKey(source: string): string {
  return `spec that follows ${source}`;
}
