import { Document, format, Node, type Primitive } from "@bgotink/kdl";
import type { Losses } from "../losses.js";
import {
  type Choice,
  type Flag,
  type Outline,
  type OutlineValue,
  type Positional,
  passesOnUnknownFlags,
} from "../outline.js";

type Properties = Record<string, Primitive | undefined>;

/** Properties that are undefined or false are left out, and so are absent children. */
function node(
  name: string,
  values: Primitive[],
  properties: Properties = {},
  children: (Node | undefined)[] = [],
): Node {
  const made = Node.create(name);
  for (const value of values) made.addArgument(value);
  for (const [key, value] of Object.entries(properties))
    if (value !== undefined && value !== false) made.setProperty(key, value);
  for (const child of children) if (child) made.appendNode(child);
  return made;
}

function setting(name: string, value: Primitive | undefined): Node | undefined {
  return value === undefined || value === false ? undefined : node(name, [value]);
}

/** Writes a spec of jdx/usage, in KDL 2. */
export function writeUsage(root: Outline, losses: Losses): string {
  if (root.hidden || root.aliases.length > 0) losses.at()("the aliases of the CLI, or that it is hidden");
  if (root.effect && !needsCommand(root)) losses.at()("the effect of the CLI itself");
  const nodes = [
    setting("name", root.name),
    setting("bin", root.name),
    setting("version", root.version),
    setting("about", root.help),
    setting("long_about", longHelp(root)),
    setting("deprecated", root.deprecated),
    setting("unknown_flags", unknownFlagsOf(root)),
    setting("default_subcommand", root.defaultCommand),
    setting("subcommand_required", needsCommand(root) && root.defaultCommand === undefined),
    ...contents(root, [], losses),
  ];
  return format(new Document(nodes.filter((one) => one !== undefined)));
}

const needsCommand = ({ commands, runnable }: Outline): boolean => commands.length > 0 && !runnable;

const unknownFlagsOf = (outline: Outline): string => (passesOnUnknownFlags(outline) ? "value" : "error");

function longHelp({ help, description }: Outline): string | undefined {
  return description && [help, description].filter(Boolean).join("\n\n");
}

function contents(outline: Outline, path: string[], losses: Losses): Node[] {
  const values = [...outline.positionals, ...outline.flags].flatMap(({ value }) => value ?? []);
  const completions = new Map(values.map(({ name, complete }) => [name.toLowerCase(), complete]));
  return [
    ...outline.examples.map((example) => node("example", [example])),
    ...outline.flags.map((flag) => withRules(flagNode(flag), flag.spellings, outline)),
    ...outline.positionals.map((positional) => {
      if (positional.deprecated) losses.at(...path, `<${positional.value.name}>`)("that a positional is deprecated");
      return withRules(positionalNode(positional), [positional.value.name], outline);
    }),
    ...outline.exclusive.map((members, index) => node("group", [`exclusive-${index + 1}`, ...members])),
    ...[...completions].flatMap(([name, type]) => (type && type !== name ? node("complete", [name], { type }) : [])),
    ...outline.commands.map((command) => commandNode(command, outline, [...path, command.name], losses)),
  ];
}

/** `selectors` are the names by which rules refer to the parameter. */
function withRules(parameter: Node, selectors: string[], { requires, implies }: Outline): Node {
  const needed = requires.filter(({ from }) => selectors.includes(from)).map(({ to }) => to);
  if (needed.length > 0) parameter.appendNode(node("requires", needed));
  for (const { from, to, word } of implies)
    if (selectors.includes(to)) parameter.appendNode(node("default_if", [from, word]));
  return parameter;
}

function commandNode(outline: Outline, group: Outline, path: string[], losses: Losses): Node {
  const { name, help, heading, effect, hidden, deprecated, aliases } = outline;
  const properties = {
    help,
    help_heading: heading,
    effect,
    hide: hidden,
    deprecated,
    subcommand_required: needsCommand(outline),
    unknown_flags: unknownFlagsOf(outline) === unknownFlagsOf(group) ? undefined : unknownFlagsOf(outline),
  };
  if (outline.defaultCommand !== undefined) losses.at(...path)("the default command of a nested group");
  return node("cmd", [name], properties, [
    aliases.length > 0 ? node("alias", aliases) : undefined,
    setting("long_help", longHelp(outline)),
    ...contents(outline, path, losses),
  ]);
}

function placeholder({ name, words = 1 }: OutlineValue, isRequired: boolean): string {
  const names = name.split(/\s+/);
  const each = names.length === words ? names : Array<string>(words).fill(names.join("_"));
  return (words === 1 ? [name] : each).map((one) => (isRequired ? `<${one}>` : `[${one}]`)).join(" ");
}

function listProperties({ range, separator }: OutlineValue): Properties {
  return { var: range !== undefined, var_min: range?.min, var_max: range?.max, delimiter: separator };
}

function defaultNode({ defaults }: Flag | Positional): Node | undefined {
  if (!defaults || defaults.length === 1) return undefined;
  return node(
    "default",
    [],
    {},
    defaults.map((word) => node(word, [])),
  );
}

const singleDefault = ({ defaults }: Flag | Positional): string | undefined =>
  defaults?.length === 1 ? defaults[0] : undefined;

function choicesNode(choices: Choice[] | undefined): Node | undefined {
  if (!choices) return undefined;
  if (choices.every(({ aliases, help }) => !aliases?.length && !help))
    return node(
      "choices",
      choices.map(({ word }) => word),
    );
  const detailed = ({ word, aliases = [], help }: Choice): Node =>
    node(
      "choice",
      [word],
      { help },
      aliases.map((alias) => node("alias", [alias])),
    );
  return node("choices", [], {}, choices.map(detailed));
}

function flagNode(flag: Flag): Node {
  const { value, help, required, env, deprecated, count, valueIsOptional, takesNext, takesAll } = flag;
  const properties = {
    help,
    help_heading: flag.heading,
    required,
    global: flag.shared,
    hide: flag.hidden,
    deprecated,
    count,
    ...(value ? listProperties(value) : { var: count }),
    value_optional: valueIsOptional,
    require_equals: valueIsOptional && !takesNext,
    allow_hyphen_values: takesNext && !valueIsOptional,
    negate: flag.negation,
    env,
    default: singleDefault(flag),
  };
  const arg =
    value && node("arg", [placeholder(value, !valueIsOptional)], { var: takesAll }, [choicesNode(value.choices)]);
  return node("flag", [flag.spellings.join(" ")], properties, [arg, defaultNode(flag)]);
}

function positionalNode(positional: Positional): Node {
  const { value, help, required = false, env, hidden, doubleDash } = positional;
  const properties = {
    help,
    help_heading: positional.heading,
    hide: hidden,
    ...listProperties(value),
    double_dash: doubleDash,
    env,
    default: singleDefault(positional),
  };
  return node("arg", [placeholder(value, required)], properties, [choicesNode(value.choices), defaultNode(positional)]);
}
