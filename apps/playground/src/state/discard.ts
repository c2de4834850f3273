import { signal } from "@preact/signals";
import { isSameProject } from "../project/project.js";
import { addOwn, edit, entries, open, openEntry, pinOf, remove, type ShelfEntry, savePin } from "./shelf.js";

/** A reset or a deletion that can still be undone. */
export interface Discarded {
  entry: ShelfEntry;
  pin?: string;
}

/** Oldest first. Each stays until it is undone or dismissed, so that a later notice cannot remove its Undo. */
export const discarded = signal<Discarded[]>([]);

/** Resets the open example, or deletes the open project that the user made. */
export function discard(): void {
  const entry = openEntry.value;
  discarded.value = [...discarded.value, { entry, pin: pinOf(entry) }];
  if (entry.original) edit(entry.original);
  else remove(entry);
}

export function forget(one: Discarded): void {
  discarded.value = discarded.value.filter((other) => other !== one);
}

/** Restores the code. If other code has taken its place, the restored code becomes a separate project. */
export function undo(one: Discarded): void {
  const { entry, pin } = one;
  forget(one);
  const present = entries.value.find(({ id }) => id === entry.id);
  if (!present) {
    savePin(entry, pin);
    addOwn(entry.title, entry.project, entry.id);
  } else if (entry.original && isSameProject(present.project, entry.original)) {
    open(entry.id);
    edit(entry.project);
  } else addOwn(`${entry.title}, restored`, entry.project);
}
