import type { JSX } from "preact";
import { sourceNameOf } from "../project/project.js";
import { entries, isUntouchedExample, open, openBlank, openId, type ShelfEntry } from "../state/shelf.js";
import { onFirstClick } from "../widgets/clicks.js";
import { Icon } from "../widgets/icon.js";

const isEditedExample = (entry: ShelfEntry): boolean => entry.original !== undefined && !isUntouchedExample(entry);

function keepInView(button: HTMLElement | null): void {
  button?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function entryButton(entry: ShelfEntry): JSX.Element {
  const isOpen = entry.id === openId.value;
  return (
    <button
      type="button"
      key={entry.id}
      ref={isOpen ? keepInView : null}
      aria-current={isOpen}
      onClick={() => open(entry.id)}
    >
      {entry.title} <small>{isEditedExample(entry) ? "edited" : sourceNameOf(entry.project)}</small>
    </button>
  );
}

/** The gallery, then the visitor's own projects. Each scrolls alone, so that the gallery cannot push them out of view. */
export function Shelf(): JSX.Element {
  const own = entries.value.filter(({ original }) => !original);
  return (
    <nav class="shelf" aria-label="Examples and your projects">
      <div class="entries">{entries.value.filter(({ original }) => original).map(entryButton)}</div>
      {own.length > 0 && <div class="entries own">{own.map(entryButton)}</div>}
      <button type="button" class="new" onClick={onFirstClick(openBlank)}>
        <Icon name="plus" />
        New
      </button>
    </nav>
  );
}
