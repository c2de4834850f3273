import type { Command } from "@sigline/spec";
import { kebabCase } from "@sigline/spec/model";
import { isOwn } from "../compiler/context.js";
import { report, warn } from "../diagnostics/report.js";
import { aboutCommand } from "../diagnostics/wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { isSameValue } from "../exports/value.js";
import { trailThroughWrappers } from "../exports/wrappers.js";
import type { CommandScope } from "./scope.js";

/** The command name of each entry of a group. An entry that cannot be named is reported and left out. */
export function nameEntries(scope: CommandScope, entries: ExportEntry[]): Map<ExportEntry, string> {
  const owners = new Map<string, ExportEntry>();
  // In a package, `parse` gets the name `parse`, and the class `Parse` keeps its declared name.
  const isPlain = (entry: ExportEntry): boolean => isOwn(scope, entry.at) || entry.name === kebabCase(entry.name);
  for (const entry of [...entries.filter(isPlain), ...entries.filter((one) => !isPlain(one))]) {
    const { at, name } = entry;
    const word = kebabCase(name);
    const owner = owners.get(word);
    if (/^$|^-|\s/.test(word)) warn(scope, at, aboutCommand.badName(name));
    else if (!owner) owners.set(word, entry);
    else if (!isOwn(scope, at) && !owners.has(name) && !/\s/.test(name)) owners.set(name, entry);
    else report(scope, isOwn(scope, at) ? "error" : "warning", at, aboutCommand.sameWord(owner.name, name, word));
  }
  const words = new Map([...owners].map(([word, entry]) => [entry, word]));
  return new Map(entries.flatMap((entry) => (words.has(entry) ? [[entry, words.get(entry) as string]] : [])));
}

/** Reports an alias that another command already uses. A function with two names keeps its aliases under the first. */
export function settleAliases(scope: CommandScope, commands: Map<ExportEntry, Command>): void {
  const owners = new Map([...commands].map(([entry, { name }]) => [name, entry]));
  const functionBehind = (entry: ExportEntry): unknown => trailThroughWrappers(scope, entry).at(-1);
  for (const [entry, command] of commands) {
    const aliases = command.aliases?.filter((alias) => {
      const owner = owners.get(alias);
      if (!owner) return owners.set(alias, entry);
      if (isSameValue(owner, entry) || functionBehind(owner) === functionBehind(entry)) return false;
      report(scope, "error", entry.at, aboutCommand.sameAlias(owner.name, entry.name, alias));
      return false;
    });
    if (aliases?.length) command.aliases = aliases;
    else delete command.aliases;
  }
}
