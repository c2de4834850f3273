import type { Command, Parameter, Spec } from "@sigline/spec";

/** A spec as text, so that a run parses only the commands that its words name. */
export interface PackedSpec {
  /** One line of JSON for each command and for each repeated parameter. A group's line omits its commands. */
  lines: string;
  root: PackedCommand;
}

/** A command's line, or a group. */
type PackedCommand = number | PackedGroup;

interface PackedGroup {
  line: number;
  /** The name of each command, on a line of its own. */
  names: string;
  /** Each alias, with the index of its command. */
  aliases: [alias: string, index: number][];
  commands: PackedCommand[];
}

export function packSpec(spec: Spec): PackedSpec {
  const lines: string[] = [];
  const lineOfParameter = new Map<string, number | undefined>();
  // Commands often have the same flags, so a repeated parameter is replaced by the number of a line that holds it.
  const shorten = (parameter: Parameter): Parameter | number => {
    const text = JSON.stringify(parameter);
    const line = lineOfParameter.has(text) ? (lineOfParameter.get(text) ?? lines.push(text) - 1) : undefined;
    lineOfParameter.set(text, line);
    return line ?? parameter;
  };
  const add = (command: Command): number =>
    lines.push(JSON.stringify({ ...command, parameters: command.parameters?.map(shorten) })) - 1;
  const pack = (command: Command): PackedCommand => {
    const { commands, ...own } = command;
    if (!commands?.length) return add(command);
    return {
      line: add(own),
      names: commands.map(({ name }) => asLine(name)).join("\n"),
      aliases: commands.flatMap(({ aliases = [], hiddenAliases = [] }, index) =>
        [...aliases, ...hiddenAliases].map((alias): [string, number] => [alias, index]),
      ),
      commands: commands.map(pack),
    };
  };
  const root = pack(spec);
  return { lines: lines.join("\n"), root };
}

/** The whole spec, or with `words` only what `Program.narrow` promises. `parsed` caches the parsed lines. */
export function unpackSpec(packed: PackedSpec, words?: readonly string[], parsed: Command[] = []): Spec {
  const lines = packed.lines.split("\n");
  const named = words && new Set(words.map(asLine));
  const parameters: Parameter[] = [];
  const commandAt = (line: number): Command => {
    const command: Command = JSON.parse(lines[line] as string);
    command.parameters &&= command.parameters.map((one: Parameter | number) => {
      if (typeof one !== "number") return one;
      parameters[one] ??= JSON.parse(lines[one] as string) as Parameter;
      return { ...parameters[one] };
    });
    return command;
  };
  const unpack = (entry: PackedCommand): Command => {
    if (typeof entry === "number") {
      parsed[entry] ??= commandAt(entry);
      return parsed[entry];
    }
    const group = unpack(entry.line);
    const entries = named ? namedEntries(entry, named, group.defaultCommand) : entry.commands;
    return { ...group, commands: entries.map(unpack) };
  };
  return unpack(packed.root) as Spec;
}

function namedEntries(group: PackedGroup, words: Set<string>, defaultName: string | undefined): PackedCommand[] {
  const wanted = defaultName === undefined ? words : new Set(words).add(asLine(defaultName));
  const aliased = new Set(group.aliases.filter(([alias]) => wanted.has(asLine(alias))).map(([, index]) => index));
  const names = group.names.split("\n");
  const named = group.commands.filter((_, index) => wanted.has(names[index] as string) || aliased.has(index));
  return named.length > 0 ? named : group.commands.slice(0, 1);
}

/** Two names that differ only by a line break are both unpacked, which is harmless. */
function asLine(name: string): string {
  return name.replaceAll("\n", " ");
}
