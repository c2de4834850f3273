import { batch, computed, signal } from "@preact/signals";
import { blankProject, examples, firstExample } from "../project/gallery.js";
import { asProject, digestOf, isSameProject, type PlaygroundProject, withName } from "../project/project.js";
import { notice } from "./notice.js";
import { keysAfter, load, save, watchOtherTabs } from "./storage.js";

/** A project on the shelf. Each is saved under its own key, so opening one never overwrites another. */
export interface ShelfEntry {
  id: string;
  title: string;
  project: PlaygroundProject;
  /** For an example: the unedited project. */
  original?: PlaygroundProject;
  /** For code from a link, which is saved only once edited: an id that is the same on every visit to that link. */
  link?: string;
  /** The entry was last loaded from another tab's save. */
  isFromOtherTab?: boolean;
}

const projectKey = "project:";
const titleKey = "title:";
const ownTitle = "Your own";

function savedEntries(): ShelfEntry[] {
  const gallery = examples.map(({ title, project }) => ({
    id: project.name,
    title,
    project: asProject(load(projectKey + project.name)) ?? project,
    original: project,
  }));
  const all: ShelfEntry[] = [...gallery];
  for (const id of keysAfter(projectKey)) {
    const project = gallery.some((entry) => entry.id === id) ? undefined : asProject(load(projectKey + id));
    const title = load(titleKey + id);
    if (project) all.push({ id, title: freeTitle(typeof title === "string" ? title : ownTitle, all), project });
  }
  return all;
}

const newId = (): string => `${Date.now().toString(36)}-own`;

function hasTitle(some: ShelfEntry[], title: string): boolean {
  return some.some((entry) => entry.title.toLowerCase() === title.toLowerCase());
}

function freeTitle(wanted: string, taken: ShelfEntry[]): string {
  for (let count = 1; ; count++) {
    const title = count === 1 ? wanted : `${wanted} ${count}`;
    if (!hasTitle(taken, title)) return title;
  }
}

export const entries = signal<ShelfEntry[]>(savedEntries());
const lastOpenId = (): string => String(load("open") ?? firstExample.project.name);
const chosenId = signal(lastOpenId());

export const openEntry = computed(
  () => entries.value.find(({ id }) => id === chosenId.value) ?? (entries.value[0] as ShelfEntry),
);
export const openId = computed(() => openEntry.value.id);
export const project = computed(() => openEntry.value.project);

export function isUntouchedExample({ project, original }: ShelfEntry): boolean {
  return original !== undefined && isSameProject(project, original);
}

export function open(id: string): void {
  chosenId.value = id;
  if (!openEntry.value.link) save("open", id);
}

export function openLastSaved(): void {
  open(lastOpenId());
}

export function openBlank(): void {
  addOwn(ownTitle, blankProject);
}

/** Saves a project that the user made, and opens it. */
export function addOwn(title: string, project: PlaygroundProject, id: string = newId()): void {
  add({ id, title: freeTitle(title, entries.value), project });
  edit(project);
}

export function openShared(shared: PlaygroundProject): void {
  add({ id: newId(), title: "Shared link", project: shared, link: `link-${digestOf(shared)}` });
}

function add(entry: ShelfEntry): void {
  batch(() => {
    entries.value = [...entries.value.filter(({ link }) => !(link && entry.link)), entry];
    open(entry.id);
  });
}

/** Replaces the open project, and saves it. */
export function edit(edited: PlaygroundProject): void {
  const before = openEntry.value;
  const { id, title, original, link } = before;
  const entry: ShelfEntry = {
    id,
    title: link ? freeTitle("Your copy", entries.value) : title,
    project: edited,
    original,
  };
  if (link) savePin(entry, pinOf(before));
  store(entry);
}

/** Renames a project and its file. If the name is taken, saves `entry` unchanged and returns false. */
export function rename(entry: ShelfEntry, title: string): boolean {
  const others = entries.value.filter(({ id }) => id !== entry.id);
  const isFree = !hasTitle(others, title);
  const isNew = isFree && title !== "" && title !== entry.title;
  store(isNew ? { ...entry, title, project: withName(entry.project, title) } : entry);
  return isFree;
}

function store(entry: ShelfEntry): void {
  const { id, title, original } = entry;
  entries.value = entries.value.map((one) => (one.id === id ? entry : one));
  const isSaved =
    (original !== undefined || save(titleKey + id, title)) &&
    save(projectKey + id, isUntouchedExample(entry) ? undefined : entry.project) &&
    save("open", id);
  if (isSaved) return;
  notice.value = {
    text: "This browser refuses to save your work, so a reload would lose it. Download it, or keep a share link.",
  };
}

export function remove(entry: ShelfEntry): void {
  for (const key of [projectKey, titleKey]) save(key + entry.id, undefined);
  savePin(entry, undefined);
  entries.value = entries.value.filter(({ id }) => id !== entry.id);
}

/** The text of the spec that was pinned for a project. */
export function pinOf({ id, link }: ShelfEntry): string | undefined {
  const saved = load(`pin:${link ?? id}`);
  return typeof saved === "string" ? saved : undefined;
}

export function savePin({ id, link }: ShelfEntry, specText: string | undefined): void {
  save(`pin:${link ?? id}`, specText);
}

// Without this, the next keystroke in an older tab would overwrite the newer text.
watchOtherTabs((key) => {
  if (!key.startsWith(projectKey) && !key.startsWith(titleKey)) return;
  const saved = savedEntries().map((entry) => ({ ...entry, isFromOtherTab: true }));
  entries.value = [...saved, ...entries.value.filter(({ link }) => link)];
});
