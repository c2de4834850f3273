import { dirname, relative, sep } from "node:path";
import * as vscode from "vscode";
import type { OpenCli } from "../logic/open-cli.js";
import { samePath } from "../logic/places.js";
import { commandLine, shellAt } from "../logic/shell.js";
import { findTool } from "../logic/tool.js";
import type { Clis } from "./clis.js";
import { saveFilesOf, settings, uriOf } from "./documents.js";
import { type CommandArgument, commandUnderCursor, isSelection } from "./selection.js";

export function registerRun(clis: Clis): vscode.Disposable {
  return vscode.commands.registerCommand("sigline.run", async (argument: CommandArgument) => {
    const selection = isSelection(argument) ? argument : undefined;
    const document = vscode.window.activeTextEditor?.document;
    const cli = selection ? clis.all.find(({ source }) => source === selection.source) : document && clis.of(document);
    try {
      if (!cli) throw new Error("This file is not known as a CLI. Open its preview first.");
      await cli.settled();
      await run(cli, selection?.command ?? commandUnderCursor(cli) ?? []);
    } catch (error) {
      void vscode.window.showErrorMessage((error as Error).message);
    }
  });
}

async function run(cli: OpenCli, command: string[]): Promise<void> {
  if (!vscode.workspace.isTrusted) throw new Error("Run executes the code, so it needs a trusted workspace.");
  const uri = uriOf(cli.source);
  if (uri.scheme !== "file") throw new Error("Save the file before you run it.");
  const cwd = vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath ?? dirname(cli.source);
  const fromCwd = (path: string): string => `.${sep}${relative(cwd, path)}`;

  const words = [...toolWords(uri, fromCwd), "run", fromCwd(cli.source), ...command];
  const line = commandLine(words, shellAt(vscode.env.shell));

  await saveFilesOf(cli);

  // Always use a new terminal: in an existing terminal, the line could go to a program that is still running.
  const name = [cli.lastGood?.name ?? "sigline", ...command].join(" ");
  const terminal = vscode.window.createTerminal({ name, cwd });
  const isReady = cli.lastGood?.commands.find(({ path }) => samePath(path, command))?.readiness === "ready";
  terminal.show();
  terminal.sendText(isReady ? line : `${line} `, isReady);
}

function toolWords(source: vscode.Uri, fromCwd: (path: string) => string): string[] {
  const configured = settings(source).get<string[]>("run.command", []);
  if (configured.length > 0) return configured;
  const tool = findTool(dirname(source.fsPath));
  if (tool) return [tool === "sigline" ? tool : fromCwd(tool)];
  throw new Error(
    "The sigline tool is neither in node_modules nor on the PATH. Install it, or name it in the setting sigline.run.command.",
  );
}
