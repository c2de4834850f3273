// Asks what only the user knows: where a spec came from, and which of several specs follows the code.
import { dirname } from "node:path";
import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import { shownPath } from "./documents.js";
import type { SpecIndex } from "./spec-index.js";

/** Registers the commands that ask. An uncertain spec also prompts once per window, when it or a handler is open. */
export function registerSpecQuestions(specs: SpecIndex, engine: Engine): vscode.Disposable {
  const askForSource = async (file: string): Promise<void> => {
    const source = await pickSource(engine, file);
    if (source) await specs.setSource(file, source);
  };

  const asked = new Set<string>();
  const askIfDue = (): void => {
    const active = vscode.window.activeTextEditor?.document.uri.fsPath ?? "";
    for (const { file, modules, isInDoubt } of specs.ties.all) {
      if (!isInDoubt || asked.has(file) || ![file, ...modules].includes(active)) continue;
      asked.add(file);
      const question = `Was ${shownPath(file)} extracted from a source? Breaking changes are checked once that is known.`;
      void vscode.window.showInformationMessage(question, "Choose the Source", "Written by Hand").then((answer) => {
        if (answer) return answer === "Written by Hand" ? specs.setSource(file, file) : askForSource(file);
      });
    }
  };

  const chooseSource = async (): Promise<void> => {
    await specs.ready;
    const files = specs.ties.all.flatMap(({ file, source, recorded }) => (recorded && source === recorded ? [] : file));
    if (files.length === 0)
      return void vscode.window.showInformationMessage("No spec in this workspace lacks its source.");
    const file = await pickAmong(files, "Select a spec");
    if (file) await askForSource(file);
  };

  const chooseFollower = async (): Promise<void> => {
    await specs.ready;
    const { ties } = specs;
    const sources = ties.sources.filter((source) => ties.specsOf(source).length > 1 || !ties.followerOf(source));
    if (sources.length === 0)
      return void vscode.window.showInformationMessage("No two specs in this workspace share a source.");
    const source = await pickAmong(sources, "Select a source");
    if (source) await askForFollower(specs, source);
  };

  return vscode.Disposable.from(
    specs.onDidChange(askIfDue),
    vscode.window.onDidChangeActiveTextEditor(askIfDue),
    vscode.commands.registerCommand("sigline.chooseSource", chooseSource),
    vscode.commands.registerCommand("sigline.chooseFollower", chooseFollower),
  );
}

/** Asks which spec of a source follows the code, and remembers the answer. */
export async function askForFollower(specs: SpecIndex, source: string): Promise<string | undefined> {
  const current = specs.ties.followerOf(source);
  const items = specs.ties
    .specsOf(source)
    .map((file) => ({ label: shownPath(file), description: file === current ? "follows it now" : "", file }));
  const placeHolder = `Select the spec that follows ${shownPath(source)}. The others are never rewritten.`;
  const picked = await vscode.window.showQuickPick(items, { placeHolder });
  if (picked) await specs.setFollower(source, picked.file);
  return picked?.file;
}

/** Asks only if there are several. */
export async function pickAmong(files: string[], placeHolder: string): Promise<string | undefined> {
  if (files.length < 2) return files[0];
  const items = files.map((file) => ({ label: shownPath(file), file }));
  return (await vscode.window.showQuickPick(items, { placeHolder }))?.file;
}

async function pickSource(engine: Engine, specFile: string): Promise<string | undefined> {
  const items = engine
    .ask("sourceCandidates", { file: specFile })
    .then((candidates): (vscode.QuickPickItem & { file?: string })[] => [
      ...candidates.map(({ file, fits }) => ({
        label: shownPath(file),
        description: fits ? "has the spec's name and commands" : "",
        file,
      })),
      { label: "Another file…" },
      { label: "None: it was written by hand", file: specFile },
    ]);
  const placeHolder = `Select the source of ${shownPath(specFile)}. Updating the spec will replace all its text.`;
  const picked = await vscode.window.showQuickPick(items, { placeHolder });
  if (!picked || picked.file) return picked?.file;
  return (await vscode.window.showOpenDialog({ defaultUri: vscode.Uri.file(dirname(specFile)) }))?.[0]?.fsPath;
}
