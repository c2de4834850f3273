import * as vscode from "vscode";
import type { OpenCli } from "../logic/open-cli.js";
import { commandAt } from "../logic/places.js";
import { pathOf, pointOf } from "./documents.js";

/** The command that a lens is about. */
export interface Selection {
  source: string;
  command?: string[];
}

/** Menus pass a command the file's URI, lenses a selection, and keys nothing. */
export type CommandArgument = Selection | vscode.Uri | undefined;

export function isSelection(argument: CommandArgument): argument is Selection {
  return argument !== undefined && "source" in argument;
}

export function commandUnderCursor(cli: OpenCli, preferred?: string[]): string[] | undefined {
  const editor = vscode.window.activeTextEditor;
  const file = editor && pathOf(editor.document);
  if (!editor || !file || !cli.lastGood) return undefined;
  return commandAt(cli.lastGood.places, file, pointOf(editor.selection.active), preferred);
}
