import { kebabCase, type Route } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import { flagTable } from "../../pipeline/flags/table.js";
import type { Quoter } from "../../terminal/shell/quote.js";
import { visibleRoutes } from "../help/model.js";
import { hasHelpCommand } from "../help/sections.js";
import { commandName, listed } from "../help/words.js";
import { strayWordHint } from "./flags.js";
import { didYouMean, quoted } from "./quoting.js";
import type { ProblemWording } from "./wording.js";

export function unknownCommand(word: string, group: Route, hidesWords: boolean, quote: Quoter): ProblemWording {
  const where = group.path.length > 0 ? ` in "${commandName(group)}"` : "";
  const hint = commandHint(word, group) ?? strayWordHint(word, flagTable(group), quote);
  // An unquoted secret with a space in it leaves its second half where the command should be.
  const shown = hidesWords && !hint ? "" : ` ${quoted(word)}`;
  return { message: `Unknown command${shown}${where}.`, hint };
}

/** A warning if a word that the group took as a value is close to the name of one of its commands. */
export function slipWarnings({ word, group }: { word: string; group: Route }): string[] {
  const names = group.command.commands?.flatMap(({ name, hidden }) => (hidden ? [] : name)) ?? [];
  // Skip much longer names: a word that merely starts a command's name is more likely a value than a typo.
  const alike = names.filter((name) => name !== group.command.defaultCommand && name.length <= word.length + 2);
  const near = word.length > 2 && (nearest(word, alike) ?? nearest(kebabCase(word.slice(0, 200)), alike));
  return near ? [`${quoted(word)} is taken as a value. ${didYouMean(`the command ${quoted(near)}`)}`] : [];
}

/** Suggests the group's command closest to `word`, or else nested commands with exactly that name. */
export function commandHint(word: string, group: Route): string | undefined {
  const commands = group.command.commands?.filter((command) => !command.hidden) ?? [];
  const names = commands.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  if (hasHelpCommand(group)) names.push("help");
  const below = visibleRoutes(group).filter(
    ({ command, path }) => path.length > group.path.length + 1 && command.name === word,
  );
  if (below.length > 0) return didYouMean(listed(below.map(commandName).map(quoted), "or", 3));
  const near = nearest(word, names) ?? nearest(kebabCase(word.slice(0, 200)), names);
  return didYouMean(near && `the command ${quoted(near)}`);
}
