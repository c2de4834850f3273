import type { Command } from "../format/command.js";
import { fieldOf, fieldsOf } from "../model/fields.js";
import { memoize } from "../model/memoize.js";
import { itemType, shapesOfKind } from "../model/structure.js";
import {
  childRoute,
  isGroup,
  isOrdinaryPositional,
  isRunnable,
  parametersOf,
  type Route,
  runsByItself,
  signaturesOf,
  takesWords,
  wordsOfCommand,
} from "../model/tree.js";
import type { Note, Notebook } from "./change.js";
import { labelOf } from "./change.js";
import { comparersAt } from "./keys.js";
import { isGreedy } from "./positionals.js";
import { wasObjectKey } from "./settings.js";
import { compareSharedFlags, compareSignatures } from "./signatures.js";
import { mayRead } from "./values/words.js";

/** Compares two commands that the same words select, and their subcommands. */
export function compareCommands(before: Route, after: Route, notebook: Notebook): void {
  const note = notebook(after.path);
  if (after.command.unavailable && !before.command.unavailable) {
    note("major", "command-unavailable", `It can no longer run: ${after.command.unavailable.reason}`);
    return;
  }
  if (before.command.unavailable && !after.command.unavailable) {
    note("minor", "command-available", "It can now run.");
    return;
  }
  if (before.command.unavailable) {
    for (const compare of comparersAt("help")) compare(before.command, after.command, note);
    return;
  }
  const successors = successorsOf(before.command, after.command);
  compareOwnRun(before, after, successors, notebook);
  if (isGroup(before.command)) compareSharedFlags(before, after, notebook);
  compareWords(before, after, successors, notebook);
  for (const [old, next] of successors) compareCommands(childRoute(before, old), childRoute(after, next), notebook);
}

const commandsByWord = /* @__PURE__ */ memoize(
  ({ commands = [] }: Command): Map<string, Command> =>
    new Map(commands.flatMap((command) => wordsOfCommand(command).map((word) => [word, command] as const))),
);

/** Maps each old command to the new command that has its name, either as a name or as an alias. */
function successorsOf(before: Command, after: Command): Map<Command, Command> {
  const [oldWords, newWords] = [commandsByWord(before), commandsByWord(after)];
  const successors = new Map<Command, Command>();
  const taken = new Set<Command>();
  for (const old of before.commands ?? []) {
    const next = newWords.get(old.name);
    if (!next || taken.has(next) || (oldWords.get(next.name) ?? old) !== old) continue;
    successors.set(old, next);
    taken.add(next);
  }
  return successors;
}

function defaultOf(route: Route): Route | undefined {
  const { defaultCommand } = route.command;
  const command = defaultCommand === undefined ? undefined : commandsByWord(route.command).get(defaultCommand);
  return command && childRoute(route, command);
}

/** Compares what runs when no word names a subcommand. */
function compareOwnRun(before: Route, after: Route, successors: Map<Command, Command>, notebook: Notebook): void {
  const note = notebook(after.path);
  const [oldDefault, newDefault] = [defaultOf(before), defaultOf(after)];
  const [ran, runs] = [runsByItself(before.command), runsByItself(after.command)];
  for (const compare of comparersAt("help")) compare(before.command, after.command, note);
  if (before.command.warnsOfSlips !== after.command.warnsOfSlips && oldDefault && newDefault)
    note(
      "patch",
      "warning-changed",
      `A near miss of a command's name ${after.command.warnsOfSlips ? "now gets" : "no longer gets"} a warning.`,
    );
  if (!isGroup(before.command) && isGroup(after.command)) checkNewGroup(before, runs, note);
  if (successors.size > 0 && !takesWords(before.command) && takesWords(after.command))
    note("major", "word-taken", "A word after -- no longer selects one of its commands.");

  const hasMoved = ran && !isRunnable(after.command);
  if (hasMoved && newDefault && !isGroup(newDefault.command) && !newDefault.command.unavailable) {
    // When a single function gains siblings, it becomes the default command, and the same words still reach it.
    compareSignatures(before, newDefault, notebook);
    for (const compare of comparersAt("run")) compare(before, newDefault, note);
    return;
  }
  if (ran && runs) {
    compareOverloadChoice(before.command, after.command, note);
    for (const compare of comparersAt("run")) compare(before, after, note);
    compareSignatures(before, after, notebook);
  } else if (ran) note("major", "command-needed", "It no longer runs by itself, and needs a command.");
  else if (runs) note(oldDefault ? "major" : "minor", "group-runnable", "It now runs by itself.");

  const [oldName, newName] = [oldDefault?.command.name, newDefault?.command.name];
  if (!oldDefault) {
    if (newDefault) note(ran ? "major" : "minor", "default-command-added", `"${newName}" is now the default command.`);
  } else if (!newDefault) {
    note("major", "default-command-removed", `"${oldName}" is no longer the default command.`);
  } else if (successors.get(oldDefault.command) !== newDefault.command) {
    note("major", "default-command-changed", `The default command is now "${newName}", not "${oldName}".`);
  }
}

function compareOverloadChoice(before: Command, after: Command, note: Note): void {
  if (before.overloads?.length && after.overloads?.length && before.overloadChoice !== after.overloadChoice)
    note("major", "undecided", "Cannot tell whether words reach the same overload, which is now chosen otherwise.");
}

/** A group reads one value for each of its flags, and treats the next word as a command name. */
function checkNewGroup(before: Route, runs: boolean, note: Note): void {
  const parameters = parametersOf(before);
  const greedy = parameters.flatMap(fieldsOf).find(isGreedy);
  if (before.command.overloads?.length)
    note("major", "undecided", "Cannot tell whether each overload still gets its words, now that it has commands.");
  else if (runs && greedy && !parameters.some(({ positional }) => positional))
    note("major", "word-taken", `A second word after ${labelOf(greedy)} is now taken for a command.`);
}

function compareWords(before: Route, after: Route, successors: Map<Command, Command>, notebook: Notebook): void {
  const [oldWords, newWords] = [commandsByWord(before.command), commandsByWord(after.command)];
  for (const old of before.command.commands ?? []) {
    const successor = successors.get(old);
    const note = notebook([...after.path, (successor ?? old).name]);
    if (!successor) note(old.unavailable ? "patch" : "major", "command-removed", "The command is removed.");
    else if (successor.name !== old.name)
      note("minor", "command-renamed", `It was named "${old.name}", which still works.`);
    for (const word of wordsOfCommand(old)) {
      const owner = newWords.get(word);
      if (owner && owner !== successor) note("major", "alias-moved", `"${word}" now selects "${owner.name}".`);
      else if (!owner && successor) note("major", "alias-removed", `The alias "${word}" is removed.`);
    }
  }

  const kept = new Set(successors.values());
  for (const command of after.command.commands ?? []) {
    const note = notebook([...after.path, command.name]);
    if (!kept.has(command)) note(command.unavailable ? "patch" : "minor", "command-added", "The command is new.");
    for (const word of wordsOfCommand(command).filter((one) => !oldWords.has(one))) {
      if (kept.has(command) && word !== command.name) note("minor", "alias-added", `The alias "${word}" is new.`);
      const meaning = formerMeaning(before, word);
      if (meaning) note("major", "word-taken", `"${word}" now selects this command, and was ${meaning}.`);
      if (wasObjectKey(before.spec, word))
        note("major", "config-key-taken", `In a config file, "${word}" is now this command's section, and was a key.`);
    }
  }

  const gainsHelp = !isGroup(before.command) && isGroup(after.command) && !newWords.has("help");
  const meaning = gainsHelp && formerMeaning(before, "help");
  if (meaning) notebook(after.path)("major", "word-taken", `"help" now prints help, and was ${meaning}.`);
}

/** What `word` used to mean in the position of a command name, if anything. */
function formerMeaning(route: Route, word: string): string | undefined {
  if (route.command.unavailable) return undefined;
  if (commandsByWord(route.command).has(word)) return `a command of the default command "${route.command.name}"`;
  if (word === "help" && isGroup(route.command)) return "the built-in help command";
  const signatures = runsByItself(route.command) ? signaturesOf(route.command) : [];
  for (const parameter of signatures.flatMap((signature) => parametersOf(route, signature))) {
    const of = route.path.length > 0 ? ` of "${route.path.join(" ")}"` : "";
    if (isOrdinaryPositional(parameter) && mayRead(fieldOf(parameter).type, word))
      return `a value for <${parameter.name}>${of}`;
    // A list takes several words after its flag.
    for (const field of fieldsOf(parameter))
      if (shapesOfKind(field.type, "list").some((list) => mayRead(itemType(list), word)))
        return `one more value for ${labelOf(field)}${of}`;
  }
  const fallback = defaultOf(route);
  return fallback && formerMeaning(fallback, word);
}
