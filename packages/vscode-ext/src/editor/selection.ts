import * as vscode from "vscode";
import { endsInFileComment } from "../logic/files.js";
import type { OpenCli } from "../logic/open-cli.js";
import { commandAt } from "../logic/places.js";
import { pathOf, pointOf } from "./documents.js";

/** The command that a lens is about. */
export interface Selection {
  source: string;
  command?: string[];
}

/** A menu passes the file's URI, a lens passes a selection, and a key binding passes nothing. */
export type CommandArgument = Selection | vscode.Uri | undefined;

export function isSelection(argument: CommandArgument): argument is Selection {
  return argument !== undefined && "source" in argument;
}

export function commandUnderCursor(cli: OpenCli, preferred?: string[]): string[] | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  // No text editor is active while the preview has the focus.
  const editor = activeTextEditor ?? visibleTextEditors.find(({ document }) => pathOf(document) === cli.source);
  const file = editor && pathOf(editor.document);
  if (!editor || !file || !cli.lastGood) return undefined;
  const cursor = editor.selection.active;
  const command = commandAt(cli.lastGood.places, file, pointOf(cursor), preferred);
  if (command || file !== cli.source) return command;
  return endsInFileComment(editor.document.getText(new vscode.Range(0, 0, cursor.line, cursor.character)))
    ? []
    : undefined;
}
