import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import type { SpecFacts } from "../protocol.js";
import type { SpecIndex } from "./spec-index.js";

/** Asks the user for a spec's source if it is unknown. It asks unprompted once, when a handler's file is open. */
export function registerSourceQuestion(specs: SpecIndex, memory: vscode.Memento): vscode.Disposable {
  const choose = async (facts: SpecFacts): Promise<void> => {
    const source = await pickSource(facts);
    if (source) await specs.setSource(facts.file, source);
  };

  const askIfDue = (): void => {
    const active = vscode.window.activeTextEditor?.document.uri.fsPath ?? "";
    for (const facts of specs.ties.all) {
      const key = `asked about ${facts.file}`;
      if (facts.source || memory.get(key) || !facts.modules.includes(active)) continue;
      void memory.update(key, true);
      const question = `Which file was ${basename(facts.file)} extracted from? Breaking changes are checked once that is known.`;
      void vscode.window
        .showInformationMessage(question, "Choose the Source")
        .then((agreed) => agreed && choose(facts));
    }
  };

  const chooseSource = async (): Promise<void> => {
    await specs.ready;
    const unrecorded = specs.ties.all.filter(({ source, recorded }) => !recorded || source !== recorded);
    if (unrecorded.length === 0)
      return void vscode.window.showInformationMessage("No spec in this workspace lacks its source.");
    const items = unrecorded.map((facts) => ({ label: vscode.workspace.asRelativePath(facts.file), facts }));
    const picked =
      items.length > 1 ? await vscode.window.showQuickPick(items, { placeHolder: "Select a spec" }) : items[0];
    if (picked) await choose(picked.facts);
  };

  return vscode.Disposable.from(
    specs.onDidChange(askIfDue),
    vscode.window.onDidChangeActiveTextEditor(askIfDue),
    vscode.commands.registerCommand("sigline.chooseSource", chooseSource),
  );
}

async function pickSource({ file, modules, candidates = modules }: SpecFacts): Promise<string | undefined> {
  const items: { label: string; path?: string }[] = [
    ...candidates.map((path) => ({ label: vscode.workspace.asRelativePath(path), path })),
    { label: "Another file…" },
    { label: "None: it was written by hand", path: file },
  ];
  const picked = await vscode.window.showQuickPick(items, { placeHolder: `Select the source of ${basename(file)}` });
  if (!picked || picked.path) return picked?.path;
  return (await vscode.window.showOpenDialog({ defaultUri: vscode.Uri.file(dirname(file)) }))?.[0]?.fsPath;
}
