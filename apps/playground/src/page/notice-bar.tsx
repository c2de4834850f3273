import type { JSX } from "preact";
import { discarded, forget, undo } from "../state/discard.js";
import { notice } from "../state/notice.js";
import { focusNext, onFirstClick } from "../widgets/clicks.js";
import { Icon } from "../widgets/icon.js";

/** Older notices appear as these are dismissed. */
const mostUndoable = 2;

function dismissNotice(): void {
  notice.value = undefined;
}

function leavingBar(act: () => void): (event: MouseEvent) => void {
  return onFirstClick(() => {
    act();
    focusNext('.shelf [aria-current="true"]');
  });
}

function Dismiss({ act }: { act(): void }): JSX.Element {
  return (
    <button type="button" class="quiet square" aria-label="Dismiss" onClick={leavingBar(act)}>
      <Icon name="close" />
    </button>
  );
}

export function NoticeBar(): JSX.Element {
  const shown = notice.value;
  return (
    <div role="alert">
      {shown && (
        <div class="notice error">
          <p>{shown.text}</p>
          <Dismiss act={dismissNotice} />
        </div>
      )}
      {discarded.value.slice(-mostUndoable).map((one) => (
        <div class="notice">
          <p>
            “{one.entry.title}” is {one.entry.original ? "as it came" : "deleted"}.
          </p>
          <button type="button" class="plain undo" onClick={leavingBar(() => undo(one))}>
            Undo
          </button>
          <Dismiss act={() => forget(one)} />
        </div>
      ))}
    </div>
  );
}
