import { setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Location } from "@sigline/spec";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { filesOf, type SourceFile, withText } from "../project/project.js";
import { findings } from "../state/analysis.js";
import { edit, openId, project } from "../state/shelf.js";
import { basics } from "./basics.js";
import { assistance, languageOf, languageSlot } from "./language.js";
import { marksOf, rangeOf } from "./marks.js";

interface EditorProps {
  /** Which of the project's files, as in `filesOf`. */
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

  // A reset, or an edit in another tab.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || doc.toString() === file.text) return;
    view.current?.dispatch({
      changes: { from: 0, to: doc.length, insert: file.text },
      annotations: fromOutside.of(true),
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
