import { dirname, join, resolve } from "node:path";
import { type Effect, limits } from "@sigline/spec/model";
import type { Lose, Losses } from "../losses.js";
import { isHelpFlag, type Outline, passesOnUnknownFlags, takesNothing } from "../outline.js";
import { KdlNode, parseKdl } from "./kdl.js";
import { plainText, readDeprecation, readFlag, readPositional } from "./read-parameters.js";

interface UsageReading {
  losses: Losses;
  flagSets: Map<string, KdlNode>;
  /** What Tab offers for a value, by the value's name in lower case. */
  completions: Map<string, "file" | "dir">;
  /** How unknown flags are treated. `value`, which is usage's default, offers them to the positionals. */
  unknownFlags: string;
}

/** From least to most severe. */
const effects: Effect[] = ["read", "write", "destructive"];

/** Reads a spec of jdx/usage. `readText` also gives the files that it includes. */
export function readUsage(file: string, readText: (file: string) => string, losses: Losses): Outline {
  const root = new KdlNode("spec", { file, line: 1, column: 1 }, nodesOf(file, readText, new Set()));
  if (root.isEmpty) root.fail("The file is empty.", 'The smallest usage spec is: bin "tool"');
  const flagSets = new Map(root.children("flagset").map((node) => [node.subject, node]));
  const [bin, title, version] = [root.text("bin"), root.text("name"), root.text("version")];
  if (bin && title && title !== bin) losses.at()('a "name" other than the "bin"');
  const name = bin || title || (file.split(/[\\/]/).at(-1) as string).replace(/(\.usage)?\.kdl$/i, "") || "cli";
  // Ignored without a loss: it says which version of usage can read the file, and nothing about the CLI.
  root.text("min_usage_version");
  const defaultCommand = root.text("default_subcommand");
  const outline = readCommand(root, [], { losses, flagSets, completions: new Map(), unknownFlags: "value" });
  // A CLI may have no parameters, but only if the file names the CLI and has no unread block.
  const unread = root.unreadBlock ?? (bin || title ? undefined : root);
  if (unread && takesNothing(outline))
    unread.fail('No "cmd", "flag" or "arg" was found.', "Check that the file is a usage spec, with those at its top.");
  return { ...outline, name, version, defaultCommand };
}

function nodesOf(file: string, readText: (file: string) => string, seen: Set<string>): KdlNode[] {
  seen.add(resolve(file));
  return parseKdl(readText(file), file).flatMap((node) => {
    if (node.name !== "include") return [node];
    const target = node.text("file") ?? node.fail('"include" needs file="…".');
    const included = target.startsWith("/") ? target : join(dirname(file), target);
    return seen.has(resolve(included)) ? [] : nodesOf(included, readText, seen);
  });
}

function readCommand(node: KdlNode, path: string[], outer: UsageReading): Outline {
  if (path.length > limits.depth) node.fail(`Commands nest more than ${limits.depth} levels deep.`);
  const { losses } = outer;
  const lose = losses.at(...path);
  const unknownFlags = node.text("unknown_flags") ?? outer.unknownFlags;
  const reading = { ...outer, completions: completionsOf(node, outer, lose), unknownFlags };
  const exclusive = node.children("group").flatMap((group) => readGroup(group, lose));
  const rules = { exclusive, requires: [], implies: [] };
  const context = { path, losses, ...rules, completions: reading.completions };
  const flagNodes = flagNodesOf(node, reading, new Set());
  // A later declaration, such as one from an included file, replaces an earlier declaration.
  const commands = new Map(node.children("cmd").map((child) => [child.subject, child]));
  const needsCommand = node.boolean("subcommand_required");

  const outline: Outline = {
    name: path.at(-1) ?? "",
    aliases: node.children("alias").flatMap((alias) => {
      if (alias.boolean("hide")) lose("that an alias is hidden");
      return alias.words;
    }),
    ...readHelp(node),
    examples: node.children("example").map((example) => {
      example.loseTheRest(() => lose("the heading or help of an example"));
      return example.subject;
    }),
    heading: plainText(node.text("help_heading")),
    effect: readEffect(node, [...flagNodes, ...node.children("arg")], lose),
    hidden: node.boolean("hide"),
    deprecated: readDeprecation(node),
    positionals: node.children("arg").map((arg) => readPositional(arg, context)),
    flags: flagNodes.map((flag) => readFlag(flag, context)),
    ...rules,
    runnable: !needsCommand,
    commands: [...commands].map(([name, child]) => readCommand(child, [...path, name], reading)),
  };
  if (commands.size > 0 && outline.flags.some((flag) => !flag.shared && !isHelpFlag(flag)))
    lose("giving a flag that is not global before a subcommand");
  // If no positional can take an unknown flag, usage refuses it, as sigline does.
  const hasTaker = outline.positionals.some(({ doubleDash }) => doubleDash !== "required");
  if (unknownFlags !== "error" && hasTaker && !passesOnUnknownFlags(outline)) lose("taking unknown flags as values");
  node.loseTheRest(lose);
  return outline;
}

/** In usage a flag can raise its command's effect. sigline has one effect per command, so the most severe is used. */
function readEffect(node: KdlNode, parameters: KdlNode[], lose: Lose): Effect | undefined {
  const [own = -1, ...others] = [node, ...parameters].map((one) => {
    const text = one.text("effect");
    if (text !== undefined && !effects.includes(text as Effect)) lose(`the effect "${text}"`);
    return effects.indexOf(text as Effect);
  });
  if (others.some((other) => other > own)) lose("that an effect depends on a flag or a positional");
  return own < 0 ? undefined : effects[Math.max(own, ...others)];
}

function readHelp(node: KdlNode): Pick<Outline, "help" | "description"> {
  const help = plainText(node.text("help", "about"));
  const long = plainText(node.text("long_help", "help_long", "long_about", "about_long"));
  const [before, after] = ["before", "after"].map((side) =>
    plainText(node.text(`${side}_long_help`, `${side}_help_long`, `${side}_help`)),
  );
  // usage's long help replaces the short help, and usually starts with it. sigline's description follows the summary.
  const rest = help && long?.startsWith(help) ? /^\.?(?:\s*\n|$)(.*)/s.exec(long.slice(help.length))?.[1] : undefined;
  return { help, description: [before, rest ?? long, after].filter(Boolean).join("\n\n") || undefined };
}

/** A command's flags, with each flag set expanded in place. The command's own flags override a set's. */
function flagNodesOf(node: KdlNode, reading: UsageReading, used: Set<string>): KdlNode[] {
  const spellingsOf = (flag: KdlNode): string[] => flag.subject.match(/(?<!\S)-[^\s=[….]+/g) ?? [];
  const own = new Set(node.children("flag").flatMap(spellingsOf));
  return node.children("flag", "use").flatMap((child) => {
    if (child.name === "flag") return [child];
    return child.words.flatMap((name) => {
      const set = reading.flagSets.get(name) ?? child.fail(`There is no flagset "${name}".`);
      if (used.has(name)) return [];
      return flagNodesOf(set, reading, used.add(name)).filter((flag) => !spellingsOf(flag).some((one) => own.has(one)));
    });
  });
}

function readGroup(group: KdlNode, lose: Lose): string[][] {
  if (group.boolean("required")) lose("that one of a group is required");
  const members = [...group.words.slice(1), ...group.children("flag", "arg").flatMap(({ words }) => words)];
  return group.boolean("multiple") ? [] : [members];
}

function completionsOf(node: KdlNode, { completions }: UsageReading, lose: Lose): UsageReading["completions"] {
  const own = new Map(completions);
  for (const complete of node.children("complete")) {
    const type = complete.text("type");
    if (type === "file" || type === "path" || type === "dir")
      own.set(complete.subject.toLowerCase(), type === "dir" ? "dir" : "file");
    else lose(`the completion of "${complete.subject}"`);
  }
  return own;
}
