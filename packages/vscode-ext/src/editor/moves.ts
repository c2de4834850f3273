import * as vscode from "vscode";
import { pathAfterMove } from "../logic/files.js";
import { couldBeCli, pathOf } from "./documents.js";

/** Reports a file's new path when the file or its folder is renamed, or when it is first saved. */
export function onDidMove(pathNow: () => string, moved: (path: string) => void): vscode.Disposable {
  // No event links an untitled document to its saved file, so match them by text while both are open.
  const noteText = (document: vscode.TextDocument): void => {
    const draft = vscode.workspace.textDocuments.find((one) => one.isUntitled && pathOf(one) === pathNow());
    if (!draft || document.uri.scheme !== "file" || !couldBeCli(document)) return;
    const [text, drafted] = [document, draft].map((one) => one.getText().replaceAll("\r", ""));
    if (text && text === drafted) moved(document.uri.fsPath);
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(noteText),
    vscode.workspace.onDidChangeTextDocument(({ document }) => noteText(document)),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      const [path] = files.flatMap(
        ({ oldUri, newUri }) => pathAfterMove(pathNow(), oldUri.fsPath, newUri.fsPath) ?? [],
      );
      if (path) moved(path);
    }),
  );
}
