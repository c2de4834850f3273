import { basename } from "node:path";
import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import type { OpenCli } from "../logic/open-cli.js";
import type { Clis } from "./clis.js";
import { saveFilesOf, unsavedBuffers } from "./documents.js";
import type { SpecIndex } from "./spec-index.js";
import { askForFollower, pickAmong } from "./spec-questions.js";

/** The command that rewrites a source's spec. A quick fix passes the source, and the spec named in its title. */
export function registerUpdateSpec(clis: Clis, specs: SpecIndex, engine: Engine): vscode.Disposable {
  return vscode.commands.registerCommand("sigline.updateSpec", async (source?: string, named?: string) => {
    try {
      await specs.ready;
      const cli = source ? clis.all.find((one) => one.source === source) : await cliOfActiveFile(clis, specs);
      if (!cli) return;
      const follower = clis.followerOf(cli);
      // The specs can change while the menu of quick fixes is open.
      const isKnown = follower !== undefined && (!source || named === follower);
      const specFile = isKnown ? follower : await askForFollower(specs, cli.source);
      if (specFile) await updateSpec(engine, cli, specFile);
    } catch (error) {
      void vscode.window.showErrorMessage((error as Error).message);
    }
  });
}

async function cliOfActiveFile(clis: Clis, { ties }: SpecIndex): Promise<OpenCli | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  // Only an analysis tells which files a source reads.
  await clis.settled();
  const readers = (document ? clis.readersOf(document) : []).filter(({ source }) => ties.sources.includes(source));
  if (readers.length === 0)
    throw new Error(
      'No spec is known to come from this file. Write one with sigline extract <file> -o <spec>, or run "sigline: Choose the Source of a Spec".',
    );
  const sources = readers.map(({ source }) => source);
  const picked = await pickAmong(sources, "Select the source whose spec to update");
  return readers.find(({ source }) => source === picked);
}

// Uses an edit rather than a write to disk, so that Undo in the spec reverts it.
async function updateSpec(engine: Engine, cli: OpenCli, specFile: string): Promise<void> {
  // Save first, since a formatter may change the text on save.
  await saveFilesOf(cli);
  const text = await engine.ask("specText", { source: cli.source, specFile, buffers: unsavedBuffers() });
  if (text === undefined) throw new Error(`${basename(cli.source)} has errors. Fix them, then update the spec.`);
  const spec = await vscode.workspace.openTextDocument(specFile);
  if (spec.isDirty) throw new Error(`${basename(specFile)} has unsaved changes. Save or revert them, then update it.`);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(spec.uri, spec.validateRange(new vscode.Range(0, 0, spec.lineCount, 0)), text);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`Could not change ${basename(specFile)}.`);
  if (spec.isDirty && !(await spec.save())) throw new Error(`Could not save ${basename(specFile)}.`);
  vscode.window.setStatusBarMessage(`$(check) Updated ${basename(specFile)}`, 5000);
}
