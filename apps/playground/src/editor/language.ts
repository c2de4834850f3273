import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { Compartment, type EditorState, type Extension, Facet } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { h, render } from "preact";
import { askCompiler } from "../compiler/client.js";
import type { Position } from "../compiler/protocol.js";
import { project } from "../state/shelf.js";

export const languageSlot = new Compartment();

/** The name of the file, when the compiler knows it. */
const scriptName = Facet.define<string, string | undefined>({ combine: (names) => names[0] });

export function languageOf(file: string): Extension {
  return file.endsWith(".json") ? json() : [javascript({ typescript: file.endsWith(".ts") }), scriptName.of(file)];
}

/**
 * The compiler's completion and hover. They are kept across language changes, since their timers would outlive them.
 */
export const assistance: Extension = [autocompletion({ override: [suggest], icons: false }), hoverTooltip(explain)];

function positionIn(state: EditorState, offset: number): Position | undefined {
  const file = state.facet(scriptName);
  return file === undefined ? undefined : { project: project.peek(), file, offset };
}

async function suggest(context: CompletionContext): Promise<CompletionResult | null> {
  const position = positionIn(context.state, context.pos);
  if (!position) return null;
  if (!context.explicit && !context.matchBefore(/(?:[a-zA-Z_$][\w$]*|[.@]|[(=:,] ?["'])$/)) return null;
  const suggestions = await askCompiler((compiler) => compiler.suggest(position)).catch(() => undefined);
  return suggestions ? { ...suggestions, validFor: /^@?[\w$]*$/ } : null;
}

async function explain({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  const position = positionIn(state, offset);
  if (!position) return null;
  const explanation = await askCompiler((compiler) => compiler.explain(position)).catch(() => undefined);
  if (!explanation) return null;
  const { from, to, signature, documentation } = explanation;
  const dom = document.createElement("div");
  render(
    h("div", { class: "explanation" }, h("code", null, signature), documentation && h("p", null, documentation)),
    dom,
  );
  return { pos: from, end: to, above: true, create: () => ({ dom }) };
}
