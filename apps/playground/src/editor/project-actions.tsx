import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { discard } from "../state/discard.js";
import { isUntouchedExample, rename, type ShelfEntry } from "../state/shelf.js";
import { focusNext, onFirstClick } from "../widgets/clicks.js";
import { Icon } from "../widgets/icon.js";

const onDiscard = onFirstClick(() => {
  discard();
  focusNext(".notice:last-child .undo");
});

/** A project's name and Delete, or an edited example's Reset. */
export function ProjectActions({ entry }: { entry: ShelfEntry }): JSX.Element | null {
  if (isUntouchedExample(entry) || entry.link) return null;
  return (
    <>
      {!entry.original && <NameField entry={entry} />}
      <button type="button" class="quiet" onClick={onDiscard}>
        <Icon name={entry.original ? "reset" : "close"} />
        {entry.original ? "Reset" : "Delete"}
      </button>
    </>
  );
}

/** What is being typed as a name. */
interface NameDraft {
  text: string;
  /** Each keystroke renames this original entry, so that half-typed names leave no trace. */
  before: ShelfEntry;
  isTaken: boolean;
}

function NameField({ entry }: { entry: ShelfEntry }): JSX.Element {
  const [draft, setDraft] = useState<NameDraft | undefined>(undefined);
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void => {
    const before = draft?.before ?? entry;
    setDraft({ text: value, before, isTaken: !rename(before, value.trim()) });
  };
  return (
    <>
      <input
        type="text"
        class="project-name"
        aria-label="Project name"
        aria-invalid={draft?.isTaken}
        maxLength={40}
        value={draft?.text ?? entry.title}
        onInput={onInput}
        onBlur={() => setDraft(undefined)}
      />
      {draft?.isTaken && (
        <p class="name-taken" role="alert">
          Another project has this name.
        </p>
      )}
    </>
  );
}
