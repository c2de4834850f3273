// Compares the keys that only the root of a spec has.
import type { Spec } from "../format/command.js";
import { builtinNames, hasBuiltin, shortsOfBuiltin, usageStatusOf } from "../model/builtins.js";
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

export function compareBuiltins(before: Spec, after: Spec, note: Note): void {
  for (const name of builtinNames) {
    const [had, has] = [hasBuiltin(before, name), hasBuiltin(after, name)];
    if (had && !has) note("major", "builtin-removed", `--${name} is removed.`);
    if (has && !had) note("minor", "builtin-added", `It now has --${name}.`);
    if (!had || !has) continue;
    const [olds, news] = [shortsOfBuiltin(before, name), shortsOfBuiltin(after, name)];
    for (const letter of olds.filter((one) => !news.includes(one)))
      note("major", "short-removed", `-${letter} no longer stands for --${name}.`);
    for (const letter of news.filter((one) => !olds.includes(one)))
      note("minor", "short-added", `-${letter} now stands for --${name}.`);
  }
}

export function compareUsageStatus(before: Spec, after: Spec, note: Note): void {
  const [old, next] = [usageStatusOf(before), usageStatusOf(after)];
  if (old !== next) note("major", "usage-status-changed", `A usage error now exits with ${next}, not ${old}.`);
}
