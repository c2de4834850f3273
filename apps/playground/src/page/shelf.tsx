import type { JSX } from "preact";
import { sourceNameOf } from "../project/project.js";
import { entries, isUntouchedExample, open, openBlank, openId, type ShelfEntry } from "../state/shelf.js";
import { Icon } from "../widgets/icon.js";

const isEditedExample = (entry: ShelfEntry): boolean => entry.original !== undefined && !isUntouchedExample(entry);

function keepInView(button: HTMLElement | null): void {
  button?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** The gallery, then the visitor's own projects. */
export function Shelf(): JSX.Element {
  return (
    <nav class="shelf" aria-label="Examples and your projects">
      <div class="entries">
        {entries.value.map((entry) => {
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
        })}
      </div>
      <button type="button" class="new" onClick={openBlank}>
        <Icon name="plus" />
        New
      </button>
    </nav>
  );
}
