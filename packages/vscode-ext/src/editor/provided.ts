import type { Location } from "@sigline/spec";
import * as vscode from "vscode";
import type { Clis } from "./clis.js";
import { pathOf, rangeOf, sourceSelector, uriOf } from "./documents.js";

interface Provided {
  range: vscode.Range;
  provider: { name: string; location: Location };
}

/** Shows a provided parameter's provider: as a clickable hint before its name, and in its hover. */
export function registerProvided(clis: Clis): vscode.Disposable {
  const providedIn = (document: vscode.TextDocument): Provided[] => {
    const file = pathOf(document);
    const places = clis.readersOf(document).flatMap(({ lastGood }) => lastGood?.places ?? []);
    const found = new Map<string, Provided>();
    // Deduplicate, since a hook is read once for each group that uses it.
    for (const { location, provider } of places)
      if (provider && location.file === file)
        found.set(`${location.line}:${location.column} ${provider.name}`, { range: rangeOf(location), provider });
    return [...found.values()];
  };

  const provideInlayHints = (document: vscode.TextDocument, visible: vscode.Range): vscode.InlayHint[] =>
    providedIn(document)
      .filter(({ range }) => visible.contains(range.start))
      .map(({ range, provider: { name, location } }) => {
        const part = new vscode.InlayHintLabelPart(`${name}() →`);
        part.location = new vscode.Location(uriOf(location.file), rangeOf(location));
        return Object.assign(new vscode.InlayHint(range.start, [part]), { paddingRight: true });
      });

  const provideHover = (document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined => {
    const here = providedIn(document).filter(({ range }) => range.contains(position));
    const lines = here.map(({ provider: { name, location } }) => {
      const place = `${vscode.workspace.asRelativePath(location.file)}:${location.line}`;
      return new vscode.MarkdownString().appendText(`Provided by ${name} (${place}), so it is no flag.`);
    });
    return here[0] && new vscode.Hover(lines, here[0].range);
  };

  const changed = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changed,
    clis.onDidChange(() => changed.fire()),
    vscode.languages.registerInlayHintsProvider(sourceSelector, {
      provideInlayHints,
      onDidChangeInlayHints: changed.event,
    }),
    vscode.languages.registerHoverProvider(sourceSelector, { provideHover }),
  );
}
