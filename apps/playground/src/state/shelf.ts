import { batch, computed, signal } from "@preact/signals";
import { blankProject, examples, firstExample } from "../project/gallery.js";
import { asProject, isSameProject, type Project } from "../project/project.js";
import { notice } from "./notice.js";
import { keysAfter, load, save, watchOtherTabs } from "./storage.js";

/** A project on the shelf. Each is saved under its own key, so opening one never overwrites another. */
export interface Entry {
  id: string;
  title: string;
  project: Project;
  /** For an example: the project as it comes. */
  original?: Project;
  /** It came from a link, and is saved only once it is edited. */
  unsaved?: boolean;
}

const projectKey = "project:";

function savedEntries(): Entry[] {
  const gallery = examples.map(({ title, project }) => ({
    id: project.name,
    title,
    project: asProject(load(projectKey + project.name)) ?? project,
    original: project,
  }));
  const own = keysAfter(projectKey).flatMap((id) => {
    const project = gallery.some((entry) => entry.id === id) ? undefined : asProject(load(projectKey + id));
    return project ? [{ id, title: ownTitle(id), project }] : [];
  });
  return [...gallery, ...own];
}

const newId = (kind: "new" | "link"): string => `${Date.now().toString(36)}-${kind}`;
const ownTitle = (id: string): string => (id.endsWith("-link") ? "Your copy" : "Your own");

export const entries = signal<Entry[]>(savedEntries());
const lastOpenId = (): string => String(load("open") ?? firstExample.project.name);
const chosenId = signal(lastOpenId());

export const openEntry = computed(
  () => entries.value.find(({ id }) => id === chosenId.value) ?? (entries.value[0] as Entry),
);
export const openId = computed(() => openEntry.value.id);
export const project = computed(() => openEntry.value.project);

export function isUntouchedExample({ project, original }: Entry): boolean {
  return original !== undefined && isSameProject(project, original);
}

export function open(id: string): void {
  chosenId.value = id;
  if (!openEntry.value.unsaved) save("open", id);
}

export function openLastSaved(): void {
  open(lastOpenId());
}

export function openBlank(): void {
  const id = newId("new");
  add({ id, title: ownTitle(id), project: blankProject });
  edit(blankProject);
}

export function openShared(shared: Project): void {
  add({ id: newId("link"), title: "Shared link", project: shared, unsaved: true });
}

function add(entry: Entry): void {
  batch(() => {
    entries.value = [...entries.value.filter(({ unsaved }) => !(unsaved && entry.unsaved)), entry];
    open(entry.id);
  });
}

/** Replaces the open project, and saves it. */
export function edit(edited: Project): void {
  const { id, title, original } = openEntry.value;
  const entry: Entry = { id, title: original ? title : ownTitle(id), project: edited, original };
  entries.value = entries.value.map((one) => (one.id === id ? entry : one));
  if (save(projectKey + id, isUntouchedExample(entry) ? undefined : edited) && save("open", id)) return;
  notice.value = {
    tone: "error",
    text: "This browser refuses to save your work, so a reload would lose it. Download it, or keep a share link.",
  };
}

/** Resets the open example, or deletes the open project of one's own. The notice offers to undo it. */
export function discard(): void {
  const entry = openEntry.value;
  if (entry.original) edit(entry.original);
  else {
    save(projectKey + entry.id, undefined);
    entries.value = entries.value.filter((one) => one !== entry);
  }
  const undo = (): void => {
    if (entry.original) open(entry.id);
    else add(entry);
    edit(entry.project);
  };
  const text = entry.original ? "The example is as it came." : "The project is deleted.";
  notice.value = { tone: "info", text, action: { label: "Undo", perform: undo } };
}

// Without this, the next key pressed in an older tab would save its stale text over the newer.
watchOtherTabs((key) => {
  if (key.startsWith(projectKey))
    entries.value = [...savedEntries(), ...entries.value.filter(({ unsaved }) => unsaved)];
});
