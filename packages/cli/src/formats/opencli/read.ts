import { limits } from "@sigline/spec/model";
import type { Lose, Losses } from "../losses.js";
import { type Flag, isHelpFlag, type Outline, type OutlineValue, type Positional, takesNothing } from "../outline.js";
import { type OpenCliObject, parseDescription } from "./document.js";

/** Reads an OpenCLI description. Newer files keep the root under `command`, and older files at the top level. */
export function readOpenCli(text: string, file: string, losses: Losses): Outline {
  const root = parseDescription(text, file);
  const edition = root.neededText("opencli");
  if (!/^0\.1(\.|$|-)/.test(edition)) losses.at()(`whatever OpenCLI ${edition} means otherwise than 0.1`);
  const info = root.entry("info") ?? root.fail('The key "info" is missing.');
  const command = root.entry("command");
  const [title, version] = [info.neededText("title"), info.text("version")];
  const name = command?.text("name") || title;
  if (name !== title) losses.at()('a "title" other than the name of the root command');
  const texts = [info.text("summary"), info.text("description"), (command ?? root).text("description")];
  const help = splitHelp([...new Set(texts)].filter(Boolean).join("\n\n"));
  info.loseTheRest(losses.at());

  const conventions = root.entry("conventions");
  if (conventions?.boolean("groupOptions") === false) losses.at()("that short flags cannot be grouped");
  // The schema and the text of the specification name this key differently.
  const separators = ["optionSeparator", "optionArgumentSeparator"].map((key) => conventions?.text(key) ?? " ");
  if (separators.some((one) => one !== " " && one !== "=")) losses.at()("a separator other than a space or =");
  conventions?.loseTheRest(losses.at());
  const outline = readCommand(command ?? root, [], losses);
  if (command) root.loseTheRest(losses.at());
  if (takesNothing(outline)) for (const entry of [command ?? root, root]) refuseUnreadKeys(entry);
  return { ...outline, name, version, ...help };
}

/** A CLI may have no parameters. But if there is also an unknown key, it is more likely that we missed them. */
function refuseUnreadKeys(entry: OpenCliObject): void {
  const key = entry.unreadKeys().find((one) => one !== "exitCodes" && one !== "metadata");
  if (key === undefined) return;
  const expected = 'They belong in "commands", "options" and "arguments": inside "command", or else at the top.';
  entry.fail(`No command, option or argument was found, and "${key}" was not read. ${expected}`, key);
}

/** The first paragraph is the summary. */
function splitHelp(text = ""): Pick<Outline, "help" | "description"> {
  const [help, ...rest] = text.trim().split(/\n\s*\n/);
  return { help: help || undefined, description: rest.join("\n\n") || undefined };
}

/** OpenCLI cannot say that a subcommand is required, so a group is assumed runnable if it has its own parameters. */
export function seemsRunnable({ flags, positionals }: Pick<Outline, "flags" | "positionals">): boolean {
  return positionals.length > 0 || flags.some((flag) => !flag.shared && !isHelpFlag(flag));
}

function readCommand(entry: OpenCliObject, path: string[], losses: Losses): Outline {
  if (path.length > limits.depth) entry.fail(`Commands nest more than ${limits.depth} levels deep.`);
  const flags = entry.entries("options").map((option) => readFlag(option, path, losses));
  const positionals = entry.entries("arguments").map((argument) => readPositional(argument, path, losses));
  const outline: Outline = {
    name: path.at(-1) ?? "",
    aliases: entry.texts("aliases"),
    ...splitHelp(entry.text("description")),
    examples: entry.texts("examples"),
    hidden: entry.boolean("hidden"),
    flags,
    positionals,
    exclusive: [],
    requires: [],
    implies: [],
    runnable: seemsRunnable({ flags, positionals }),
    commands: entry.entries("commands").map((one) => readCommand(one, [...path, one.neededText("name")], losses)),
  };
  if (entry.boolean("interactive")) losses.at(...path)("that a command is interactive");
  entry.loseTheRest(losses.at(...path));
  return outline;
}

/** With no arity there is one value. An arity with no maximum has no limit. */
function readValue(argument: OpenCliObject): { value: OutlineValue; min: number; max: number | undefined } {
  const arity = argument.entry("arity");
  const [min, max] = arity ? [arity.count("minimum") ?? 1, arity.count("maximum")] : [1, 1];
  if (max !== undefined && max > 0 && min > max) argument.fail("The minimum is above the maximum.", "arity");
  const choices = argument.texts("acceptedValues").map((word) => ({ word }));
  const isTuple = min === max && min > 1 && min <= limits.depth;
  const value = {
    name: argument.neededText("name"),
    words: isTuple ? min : undefined,
    range: isTuple || (max !== undefined && max <= 1) ? undefined : { min: min > 1 ? min : undefined, max },
    choices: choices.length > 0 ? choices : undefined,
  };
  return { value, min, max };
}

function readPositional(argument: OpenCliObject, path: string[], losses: Losses): Positional {
  const { value } = readValue(argument);
  const positional = {
    value,
    help: argument.text("description"),
    hidden: argument.boolean("hidden"),
    required: argument.boolean("required"),
  };
  argument.loseTheRest(losses.at(...path, `<${value.name}>`));
  return positional;
}

function readFlag(option: OpenCliObject, path: string[], losses: Losses): Flag {
  const name = option.neededText("name");
  const lose = losses.at(...path, name);
  const taken = option.entries("arguments").flatMap((argument) => {
    const read = { ...readValue(argument), isOptional: argument.boolean("required") === false };
    argument.boolean("hidden");
    argument.loseTheRest((what) => lose(`${what} of a flag's argument`));
    return read.max === 0 ? [] : [read];
  });
  const [first] = taken;
  const valueIsOptional = taken.length === 1 && first?.max === 1 && (first.min === 0 || first.isOptional);
  const takesAll = taken.length === 1 && first?.value.range !== undefined;
  if (takesAll && first.max !== undefined)
    lose("that a flag with all its values leaves the next words to the positionals");
  if (taken.length > 1 && taken.some(({ value, min }) => value.choices || value.range || value.words || min === 0))
    lose("the choices and arities of a flag's several arguments");
  const flag: Flag = {
    spellings: [name, ...option.texts("aliases")].map((one) => spellingOf(one, lose)),
    value:
      taken.length > 1 ? { name: taken.map(({ value }) => value.name).join(" "), words: taken.length } : first?.value,
    valueIsOptional,
    takesNext: valueIsOptional,
    takesAll,
    help: option.text("description"),
    required: option.boolean("required"),
    hidden: option.boolean("hidden"),
    shared: option.boolean("recursive"),
  };
  option.loseTheRest(lose);
  return flag;
}

/** `verbose`, `-verbose` and `/verbose` are all `--verbose`. */
function spellingOf(name: string, lose: Lose): string {
  const bare = name.replace(/^(--?|\/)/, "");
  const spelling = name.startsWith("--") || [...bare].length > 1 ? `--${bare}` : `-${bare}`;
  if (name !== spelling && name !== bare) lose("a flag that begins with / or a word after one dash");
  return spelling;
}
