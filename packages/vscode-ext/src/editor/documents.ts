import { homedir } from "node:os";
import { basename } from "node:path";
import type { Location } from "@sigline/spec";
import * as vscode from "vscode";
import { isSpecFile } from "../logic/files.js";
import type { OpenCli } from "../logic/open-cli.js";
import { endOf, type Point } from "../logic/places.js";
import type { Buffers } from "../protocol.js";

const extensions = new Map([
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
]);

export const sourceSelector: vscode.DocumentFilter[] = [...extensions.keys()].flatMap((language) => [
  { language, scheme: "file" },
  { language, scheme: "untitled" },
]);

export const cliSelector: vscode.DocumentFilter[] = [
  ...sourceSelector,
  { pattern: "**/*.sigline.json", scheme: "file" },
];

/** The path by which the worker knows a document. An unsaved new source gets a path in the workspace. */
export function pathOf({ uri, languageId }: vscode.TextDocument): string | undefined {
  if (uri.scheme === "file") return uri.fsPath;
  const extension = extensions.get(languageId);
  if (uri.scheme !== "untitled" || !extension) return undefined;
  if (uri.path.includes("/")) return uri.fsPath;
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
  return vscode.Uri.joinPath(folder, uri.path + extension).fsPath;
}

export function uriOf(path: string): vscode.Uri {
  const untitled = vscode.workspace.textDocuments.find((one) => one.isUntitled && pathOf(one) === path);
  return untitled?.uri ?? vscode.Uri.file(path);
}

export function shownPath(path: string): string {
  return vscode.workspace.asRelativePath(path);
}

export function couldBeCli(document: vscode.TextDocument): boolean {
  const path = pathOf(document);
  return path !== undefined && (extensions.has(document.languageId) || isSpecFile(path));
}

/** The texts that differ from the disk. */
export function unsavedBuffers(): Buffers {
  const buffers: Buffers = {};
  for (const document of vscode.workspace.textDocuments) {
    const path = (document.isDirty || document.isUntitled) && pathOf(document);
    if (path && (couldBeCli(document) || path.endsWith(".json"))) buffers[path] = document.getText();
  }
  return buffers;
}

/** Saves a CLI's files, so that the tool sees what the editor sees. Throws if a file stays unsaved. */
export async function saveFilesOf(cli: OpenCli): Promise<void> {
  for (const document of vscode.workspace.textDocuments) {
    const file = document.uri.fsPath;
    const isPart = file === cli.source || (cli.reads(file) && !isSpecFile(file));
    if (document.isDirty && isPart && !(await document.save())) throw new Error(`Could not save ${basename(file)}.`);
  }
}

export function pointOf({ line, character }: vscode.Position): Point {
  return { line: line + 1, column: character + 1 };
}

export function rangeOf(location: Location): vscode.Range {
  const end = endOf(location);
  return new vscode.Range(location.line - 1, location.column - 1, end.line - 1, end.column - 1);
}

export function settings(scope?: vscode.Uri): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("sigline", scope);
}
