import { type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { Annotation, type ChangeSpec, EditorState, type Text, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Diagnostic, Location } from "@sigline/spec";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { filesOf, type SourceFile, withText } from "../project/project.js";
import { findings } from "../state/analysis.js";
import { edit, openEntry, openId, project } from "../state/shelf.js";
import { basics } from "./basics.js";
import { assistance, languageOf, languageSlot } from "./language.js";

interface EditorProps {
  /** The file's index in `filesOf`. */
  index: number;
  /** A place to put the cursor. */
  target?: Location;
}

const fromOutside = Annotation.define<true>();

/** Each file keeps its undo history and its cursor while another is shown. */
const parked = new Map<string, EditorState>();

function stateFor(file: SourceFile, index: number): EditorState {
  const saveEdits = EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged && !transactions.some((one) => one.annotation(fromOutside)))
      edit(withText(project.value, index, state.doc.toString()));
  });
  return EditorState.create({ doc: file.text, extensions: [basics, assistance, languageSlot.of([]), saveEdits] });
}

/** Replaces only what differs, so that the cursor and the undo history keep their places in the rest. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-tail - 1) === after.at(-tail - 1)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

export function Editor({ index, target }: EditorProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const file = filesOf(project.value)[index] as SourceFile;
  const key = `${openId.value}/${index}`;
  const found = findings.value;

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: parent.current as HTMLElement,
      state: parked.get(key) ?? stateFor(file, index),
    });
    view.current = editor;
    return () => {
      parked.set(key, editor.state);
      editor.destroy();
    };
  }, [key]);

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: languageSlot.reconfigure(languageOf(file.name)) });
  }, [key, file.name]);

  // Applies outside changes: a reset, a rename, or an edit in another tab. Ctrl-Z undoes only a reset.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || doc.toString() === file.text) return;
    const { original, isFromOtherTab } = openEntry.peek();
    view.current?.dispatch({
      changes: changeBetween(doc.toString(), file.text),
      annotations: [fromOutside.of(true), Transaction.addToHistory.of(original !== undefined && !isFromOtherTab)],
    });
  }, [key, file.text]);

  useLayoutEffect(() => {
    const state = view.current?.state;
    if (!state || found?.project !== project.peek()) return;
    view.current?.dispatch(setDiagnostics(state, marksOf(found.diagnostics, file.name, state.doc)));
  }, [key, found]);

  useLayoutEffect(() => {
    if (!target || !view.current) return;
    view.current.dispatch({
      selection: { anchor: rangeOf(target, view.current.state.doc).from },
      scrollIntoView: true,
    });
    view.current.focus();
  }, [target]);

  return <div class="editor" ref={parent} />;
}

function rangeOf({ line, column, endLine, endColumn }: Location, doc: Text): { from: number; to: number } {
  const offsetOf = (lineNumber: number, columnNumber: number): number => {
    const { from, to } = doc.line(Math.min(lineNumber, doc.lines));
    return Math.min(from + columnNumber - 1, to);
  };
  return { from: offsetOf(line, column), to: offsetOf(endLine ?? line, endColumn ?? column + 1) };
}

/** The diagnostics of one file, as the editor underlines them. */
function marksOf(diagnostics: Diagnostic[], file: string, doc: Text): Mark[] {
  return diagnostics.flatMap(({ location, severity, message, hint, code }) => {
    if (location?.file !== file) return [];
    const text = hint ? `${message}\n${hint}` : message;
    const level = severity === "note" ? "hint" : severity;
    return [{ ...rangeOf(location, doc), severity: level, message: text, source: code }];
  });
}
