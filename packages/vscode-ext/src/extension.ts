import * as vscode from "vscode";
import { Clis, registerContextKey } from "./editor/clis.js";
import { registerCodeLenses } from "./editor/code-lenses.js";
import { registerDiagnostics } from "./editor/diagnostics.js";
import { registerProvided } from "./editor/provided.js";
import { registerQuickFixes } from "./editor/quick-fixes.js";
import { registerRun } from "./editor/run.js";
import { SpecIndex } from "./editor/spec-index.js";
import { registerSpecQuestions } from "./editor/spec-questions.js";
import { registerTags } from "./editor/tags.js";
import { registerUpdateSpec } from "./editor/update-spec.js";
import { Engine } from "./engine/client.js";
import { registerPreview } from "./preview/register.js";

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel("sigline", { log: true });
  const engine = new Engine({
    script: context.asAbsolutePath("dist/worker/main.js"),
    log: (line) => output.info(line),
  });
  const specs = new SpecIndex(engine, context.workspaceState);
  const clis = new Clis(engine, specs);
  context.subscriptions.push(
    clis,
    specs,
    engine,
    registerContextKey(clis),
    registerPreview(clis, engine, context.extensionUri),
    registerDiagnostics(clis),
    registerUpdateSpec(clis, specs, engine),
    registerQuickFixes(clis),
    registerSpecQuestions(specs, engine),
    registerProvided(clis),
    registerCodeLenses(clis),
    registerRun(clis),
    registerTags(clis, engine),
    output,
  );
}
