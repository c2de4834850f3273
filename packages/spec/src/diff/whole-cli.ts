// Compares the keys that only the root of a spec has.
import type { Spec } from "../format/command.js";
import type { Note } from "./change.js";

export function compareNames(before: Spec, after: Spec, note: Note): void {
  if (before.name !== after.name)
    note("patch", "name-changed", `Help calls the CLI "${after.name}", not "${before.name}".`);
}

/** A plugin's file is named after the CLI. */
export function comparePlugins(before: Spec, after: Spec, note: Note): void {
  if (!before.plugins) {
    if (after.plugins) note("minor", "plugins-added", `An unknown command now starts ${after.name}-<command>.`);
  } else if (!after.plugins) {
    note("major", "plugins-removed", `An unknown command no longer starts ${before.name}-<command>.`);
  } else if (before.name !== after.name) {
    note("major", "plugins-renamed", `Plugins are now named ${after.name}-<command>, not ${before.name}-<command>.`);
  }
}

export function compareFormats(before: Spec, after: Spec, note: Note): void {
  if (after.formats && !before.formats) note("minor", "formats-added", "It now has --format and --fields.");
  if (before.formats && !after.formats) note("major", "formats-removed", "--format and --fields are removed.");
}
