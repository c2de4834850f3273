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
      {!entry.original && <NameField title={entry.title} />}
      <button type="button" class="quiet" onClick={onDiscard}>
        <Icon name={entry.original ? "reset" : "close"} />
        {entry.original ? "Reset" : "Delete"}
      </button>
    </>
  );
}

function NameField({ title }: { title: string }): JSX.Element {
  // The field may be blank for a moment, and a name may not.
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void => {
    setTyped(value);
    if (value.trim()) rename(value.trim());
  };
  return (
    <input
      type="text"
      class="project-name"
      aria-label="Project name"
      maxLength={40}
      value={typed ?? title}
      onInput={onInput}
      onBlur={() => setTyped(undefined)}
    />
  );
}
