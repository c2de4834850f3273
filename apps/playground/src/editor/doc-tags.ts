import type { Extension } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";

const tags = new MatchDecorator({
  regexp: /(?<=[\s*])@[a-zA-Z]+\b/g,
  decoration: Decoration.mark({ class: "doc-tag" }),
});

/** Tags shape the command line, so they stand out from the comment around them. */
export const docTagHighlighting: Extension = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.decorations = tags.createDeco(view);
    }

    update(update: ViewUpdate): void {
      this.decorations = tags.updateDeco(update, this.decorations);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);
