import type { Lose, Losses } from "../losses.js";
import { type Flag, type Outline, type OutlineValue, type Positional, unlessEmpty } from "../outline.js";
import { seemsRunnable } from "./read.js";

const helpOption = { name: "--help", aliases: ["-h"], description: "Print help.", recursive: true };

/** Writes an OpenCLI 0.1 description, as JSON. */
export function writeOpenCli(root: Outline, losses: Losses): string {
  if (root.hidden || root.aliases.length > 0) losses.at()("the aliases of the CLI, or that it is hidden");
  const { options = [], ...rest } = contents(root, [], losses);
  const spellings = root.flags.flatMap((flag) => flag.spellings);
  const help = { ...helpOption, aliases: spellings.includes("-h") ? undefined : helpOption.aliases };
  const description = {
    opencli: "0.1",
    // OpenCLI requires a version.
    info: { title: root.name, version: root.version ?? "0.0.0", summary: root.help, description: root.description },
    options: spellings.includes("--help") ? options : [help, ...options],
    ...rest,
  };
  return `${JSON.stringify(description, null, 2)}\n`;
}

function contents(outline: Outline, path: string[], losses: Losses): { options?: object[]; [key: string]: unknown } {
  const lose = losses.at(...path);
  if (outline.deprecated) lose("deprecation");
  if (outline.exclusive.length > 0) lose("flags that exclude each other");
  if (outline.requires.length > 0) lose("that one flag needs another");
  if (outline.implies.length > 0) lose("that one flag sets another");
  if (outline.heading) lose("headings");
  if (outline.effect) lose("the effect of a command");
  if (outline.defaultCommand !== undefined) lose("the default command");
  if (outline.commands.length > 0 && !outline.runnable === seemsRunnable(outline))
    lose("whether a group runs by itself");
  return {
    arguments: unlessEmpty(
      outline.positionals.map((one) => argumentOf(one, losses.at(...path, `<${one.value.name}>`))),
    ),
    options: unlessEmpty(
      outline.flags.flatMap((one) => optionsOf(one, losses.at(...path, ...one.spellings.slice(-1)))),
    ),
    examples: unlessEmpty(outline.examples),
    commands: unlessEmpty(
      outline.commands.map((command) => ({
        name: command.name,
        aliases: unlessEmpty(command.aliases),
        description: [command.help, command.description].filter(Boolean).join("\n\n") || undefined,
        hidden: command.hidden || undefined,
        ...contents(command, [...path, command.name], losses),
      })),
    ),
  };
}

function loseCommon({ env, defaults, deprecated, heading, value }: Flag | Positional, lose: Lose): void {
  if (heading) lose("headings");
  if (env) lose("environment variables");
  if (defaults) lose("defaults");
  if (deprecated) lose("deprecation");
  if (value?.separator) lose("the separator of a list");
  if (value?.complete) lose("the completion of paths");
  if (value?.range && value.words) lose("that a list's items are several words each");
  if (value?.choices?.some(({ aliases, help }) => aliases?.length || help)) lose("the aliases and help of choices");
}

function valueKeys({ name, range, words, choices }: OutlineValue, isOptional: boolean): object {
  const least = isOptional ? 0 : (words ?? 1);
  const arity = range
    ? { minimum: range.min || least, maximum: range.max }
    : { minimum: words ?? least, maximum: words ?? 1 };
  return { name, required: !isOptional, arity, acceptedValues: choices?.map(({ word }) => word) };
}

function argumentOf(positional: Positional, lose: Lose): object {
  loseCommon(positional, lose);
  if (positional.doubleDash) lose("where flags end");
  const { value, required, help, hidden } = positional;
  return { ...valueKeys(value, !required), description: help, hidden: hidden || undefined };
}

function optionsOf(flag: Flag, lose: Lose): object[] {
  loseCommon(flag, lose);
  if (flag.valueIsOptional && !flag.takesNext) lose("that an optional value must follow =");
  if (!flag.valueIsOptional && flag.takesNext) lose("that a value may start with a dash");
  if (flag.value?.range && !flag.takesAll) lose("that one use of a list's flag takes one item");
  if (flag.count) lose("that a flag is counted");
  const name = flag.spellings.find((one) => one.startsWith("--")) ?? flag.spellings[0];
  const reach = { recursive: flag.shared || undefined, hidden: flag.hidden || undefined };
  const option = {
    name,
    aliases: unlessEmpty(flag.spellings.filter((one) => one !== name)),
    description: flag.help,
    required: flag.required || undefined,
    arguments: flag.value && [valueKeys(flag.value, flag.valueIsOptional === true)],
    ...reach,
  };
  // A switch that is on by default is useless without its negation.
  if (flag.negation && flag.defaults?.[0] === "true")
    return [option, { name: flag.negation, description: `The opposite of ${name}.`, ...reach }];
  if (flag.negation) lose("the --no- form of a switch that is off by default");
  return [option];
}
