import type { DocTag } from "@sigline/extract";
import * as vscode from "vscode";
import type { Engine } from "../engine/client.js";
import { isSpecFile } from "../logic/files.js";
import { fixedFormsOf, placesOf, referenceAt, snippetOf, tagAt, usageOf } from "../logic/tags.js";
import type { Clis } from "./clis.js";
import { pathOf, rangeOf, sourceSelector, unsavedBuffers, uriOf } from "./documents.js";

/** Completion, hover and definitions for sigline's doc tags, in CLIs and in the files that they import. */
export function registerTags(clis: Clis, engine: Engine): vscode.Disposable {
  let known: readonly DocTag[] | undefined;

  // The comments in a hand-written spec's handlers mean nothing to sigline.
  const hasTags = (document: vscode.TextDocument): boolean =>
    clis.readersOf(document).some(({ source }) => !isSpecFile(source));

  const lookAt = async (document: vscode.TextDocument, position: vscode.Position) => {
    if (!hasTags(document)) return undefined;
    const found = tagAt(document.getText(), document.offsetAt(position));
    if (!found) return undefined;
    const range = new vscode.Range(document.positionAt(found.start), document.positionAt(found.end));
    known ??= await engine.ask("docTags", {});
    return { name: found.name, range, tags: known };
  };

  const completions: vscode.CompletionItemProvider = {
    async provideCompletionItems(document, position) {
      const at = await lookAt(document, position);
      return at?.tags
        .flatMap((tag) => [tag, ...fixedFormsOf(tag)])
        .map((tag, index) => {
          const label = { label: `@${tag.name}`, detail: tag.value && ` ${tag.value}`, description: "sigline" };
          const item = new vscode.CompletionItem(label, vscode.CompletionItemKind.Keyword);
          item.range = at.range;
          // A tag sorts before its fixed forms, which have the same label.
          item.sortText = `@${tag.name} ${String(index).padStart(3, "0")}`;
          item.insertText = new vscode.SnippetString(`@${snippetOf(tag)}`);
          item.documentation = explanationOf(tag);
          return item;
        });
    },
  };

  const hovers: vscode.HoverProvider = {
    async provideHover(document, position) {
      const at = await lookAt(document, position);
      const tag = at?.tags.find(({ name }) => name === at.name);
      return tag && new vscode.Hover(explanationOf(tag, fixedFormsOf(tag)), at?.range);
    },
  };

  const definitions: vscode.DefinitionProvider = {
    async provideDefinition(document, position) {
      const file = pathOf(document);
      if (!file || !hasTags(document)) return undefined;
      known ??= await engine.ask("docTags", {});
      const found = referenceAt(document.getText(), document.offsetAt(position), known);
      const target = found && (await engine.ask("definition", { file, name: found.name, buffers: unsavedBuffers() }));
      if (!found || !target) return undefined;
      const originSelectionRange = new vscode.Range(document.positionAt(found.start), document.positionAt(found.end));
      return [{ originSelectionRange, targetUri: uriOf(target.file), targetRange: rangeOf(target) }];
    },
  };

  return vscode.Disposable.from(
    vscode.languages.registerDefinitionProvider(sourceSelector, definitions),
    vscode.languages.registerCompletionItemProvider(sourceSelector, completions, "@"),
    vscode.languages.registerHoverProvider(sourceSelector, hovers),
  );
}

function explanationOf(tag: DocTag, forms: DocTag[] = []): vscode.MarkdownString {
  const text = new vscode.MarkdownString();
  for (const one of [tag, ...forms])
    text.appendCodeblock(usageOf(one), "text").appendMarkdown(`${one.summary.replaceAll("<", "\\<")}\n\n`);
  return text.appendMarkdown(`*${placesOf(tag)}*`);
}
