import { signal } from "@preact/signals";
import { effectOf, isKeptFromMcp, isRunnable, type Route, routesFrom, signaturesOf } from "@sigline/spec/model";
import type { JSX } from "preact";
import { sessionOf } from "../state/session.js";
import { openId } from "../state/shelf.js";
import { lastRun, submit } from "../state/terminal.js";
import { CommandPicker } from "../widgets/command-picker.js";
import { Icon } from "../widgets/icon.js";
import { CopyButton } from "../widgets/text-actions.js";
import { answersIn, type Entered, withEntry } from "./answers.js";
import { fileListId } from "./cell-input.js";
import { commandLineOf } from "./command-line.js";
import { ControlView } from "./control-view.js";
import { type Control, controlsOf } from "./controls.js";
import { type ControlPreview, previewOf } from "./preview.js";

interface Sheet {
  overload: number;
  entered: Entered;
}

/** By project and command, so that answers survive an edit or a switch to another tab. */
const sheets = signal<ReadonlyMap<string, Sheet>>(new Map());

const canRun = ({ command }: Route): boolean => isRunnable(command) && !command.hidden && !command.unavailable;

/** Controls without a heading come first, as in help. */
function sectionsOf(controls: Control[]): [heading: string | undefined, controls: Control[]][] {
  const headings = new Set([undefined, ...controls.map(({ heading }) => heading)]);
  return [...headings].map((title) => [title, controls.filter(({ heading }) => heading === title)]);
}

export function FormView({ route: selected }: { route: Route }): JSX.Element {
  const route = routesFrom(selected).find(canRun) ?? selected;
  const sheetKey = JSON.stringify([openId.value, ...route.path]);
  const sheet: Sheet = sheets.value.get(sheetKey) ?? { overload: 0, entered: new Map() };
  const update = (changes: Partial<Sheet>): void => {
    sheets.value = new Map(sheets.value).set(sheetKey, { ...sheet, ...changes });
  };

  const signatures = signaturesOf(route.command);
  const signature = signatures[sheet.overload] ?? route.command;
  const answers = answersIn(sheet.entered, route, signature);
  // Reading this signal redraws the form after each run, which may have set a variable or written a file.
  void lastRun.value;
  const variables = Object.fromEntries(sessionOf(openId.value).variables);
  const controls = controlsOf(route, signature, answers, variables);
  const previews = previewOf(route, signature, controls, answers, variables);
  const { line, problem: lineProblem } = commandLineOf(route, signature, controls, answers);
  const wrong = controls.find(({ key }) => previews.get(key)?.errors.some(Boolean));
  const problem = wrong ? `Correct the value of ${wrong.field.flag}.` : lineProblem;
  const effect = effectOf(route);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (!problem) submit(line);
  };

  return (
    <form class="form" onSubmit={onSubmit}>
      <div class="scroller">
        <div class="form-head">
          <CommandPicker route={route} offers={canRun} />
          {signatures.length > 1 && (
            <select
              aria-label="Overload"
              value={sheet.overload}
              onChange={(event) => update({ overload: Number(event.currentTarget.value) })}
            >
              {signatures.map(({ parameters = [] }, index) => (
                <option value={index}>({parameters.map(({ name }) => name).join(", ")})</option>
              ))}
            </select>
          )}
          <p>{route.command.unavailable?.reason ?? signature.summary}</p>
          {effect && <span class="required">effect: {effect}</span>}
          {isKeptFromMcp(route) && <span class="required">not for agents</span>}
        </div>
        {controls.length === 0 && <p class="muted">This command takes no parameters.</p>}
        {sectionsOf(controls).map(([heading, some]) => (
          <fieldset key={heading}>
            {heading && <legend>{heading}</legend>}
            {some.map((control) => (
              <ControlView
                key={sheetKey + control.key}
                control={control}
                rows={answers.get(control.key) ?? [[]]}
                preview={previews.get(control.key) as ControlPreview}
                onChange={(rows) => update({ entered: withEntry(sheet.entered, control, rows) })}
              />
            ))}
          </fieldset>
        ))}
        <datalist id={fileListId}>
          {[...sessionOf(openId.value).files.keys()].map((name) => (
            <option value={name} />
          ))}
        </datalist>
      </div>
      <div role="status">{problem && <p class="stale">{problem}</p>}</div>
      <div class="form-foot">
        <output aria-label="Command line" aria-live="off">
          {line}
        </output>
        {!problem && <CopyButton what="command line" text={line} />}
        <button type="submit" class="primary" aria-disabled={problem !== undefined}>
          <Icon name="play" />
          Run
        </button>
      </div>
    </form>
  );
}
