import type { Command, Spec } from "@sigline/spec";
import { abbreviate, expand } from "./abbreviations.js";

/** A command as text, so that a run parses only the commands that its words name. */
export type PackedCommand = string | PackedGroup;

export interface PackedGroup {
  /** The group as abbreviated JSON, without its commands. */
  own: string;
  /** The name of each command, on a line of its own. */
  names: string;
  /** Each alias, with the index of its command. */
  aliases: [alias: string, index: number][];
  commands: PackedCommand[];
}

export function packSpec(command: Command): PackedCommand {
  const { commands, ...own } = command;
  if (!commands?.length) return abbreviate(JSON.stringify(command));
  return {
    own: abbreviate(JSON.stringify(own)),
    names: commands.map(({ name }) => asLine(name)).join("\n"),
    aliases: commands.flatMap(({ aliases = [] }, index) => aliases.map((alias): [string, number] => [alias, index])),
    commands: commands.map(packSpec),
  };
}

/** The whole spec, or with `words` only what `Program.narrow` promises. */
export function unpackSpec(packed: PackedCommand, words?: readonly string[]): Spec {
  return unpack(packed, words && new Set(words.map(asLine))) as Spec;
}

function unpack(packed: PackedCommand, words: Set<string> | undefined): Command {
  if (typeof packed === "string") return JSON.parse(expand(packed));
  const group: Command = JSON.parse(expand(packed.own));
  const chosen = words ? namedCommands(packed, words, group.defaultCommand) : packed.commands;
  group.commands = chosen.map((command) => unpack(command, words));
  return group;
}

function namedCommands(group: PackedGroup, words: Set<string>, defaultName: string | undefined): PackedCommand[] {
  const wanted = defaultName === undefined ? words : new Set(words).add(asLine(defaultName));
  const aliased = new Set(group.aliases.filter(([alias]) => wanted.has(asLine(alias))).map(([, index]) => index));
  const names = group.names.split("\n");
  const named = group.commands.filter((_, index) => wanted.has(names[index] as string) || aliased.has(index));
  return named.length > 0 ? named : group.commands.slice(0, 1);
}

/** Two names that differ only here are both unpacked, which does no harm. */
function asLine(name: string): string {
  return name.replaceAll("\n", " ");
}
