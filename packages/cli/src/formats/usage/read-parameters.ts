import { stripVTControlCharacters } from "node:util";
import type { Lose, Losses } from "../losses.js";
import type { Choice, Flag, Outline, OutlineValue, Positional } from "../outline.js";
import type { KdlNode } from "./kdl.js";

/** Collects the rules between parameters. */
interface UsageRules extends Pick<Outline, "exclusive" | "requires" | "implies"> {
  path: string[];
  losses: Losses;
  completions: Map<string, "file" | "dir">;
}

/** Generated help may contain colour codes. */
export function plainText(text: string | undefined): string | undefined {
  return (text && stripVTControlCharacters(text).trim()) || undefined;
}

export function readDeprecation(node: KdlNode): boolean | string | undefined {
  const text = node.text("deprecated");
  return text === "true" || (text === "false" ? undefined : text);
}

/** The short forms of a value: `<file>`, `[file]...`, `<start> <end>`, `[-- command]`. */
interface Placeholder {
  names: string[];
  isRequired: boolean;
  isList: boolean;
  followsDashes: boolean;
}

function parsePlaceholder(written: string): Placeholder {
  const text = written.replaceAll("...", "…").trim();
  const bare = text.replace(/^-- |…$/g, "").trim();
  const parts = /^([<[]\S+[>\]]\s+)+[<[]\S+[>\]]$/.test(bare) ? bare.split(/\s+/) : [bare];
  const names = parts.map((part) => part.replace(/^<(.*)>$|^\[(.*)\]$/s, "$1$2"));
  return {
    names: names.map((name) => name.replace(/^-- |…$/g, "")),
    isRequired: !/^\[.*\]$/s.test(bare),
    isList: text.endsWith("…") || names.some((name) => name.endsWith("…")),
    followsDashes: /^[<[]?-- /.test(text),
  };
}

/** Reads a setting from every node, so that none reports it as lost, and returns the first value. */
function firstOf<T>(nodes: KdlNode[], ask: (node: KdlNode) => T | undefined): T | undefined {
  return nodes.map(ask).find((answer) => answer !== undefined);
}

/** `nodes` are an `arg`, or a `flag` and the `arg` inside it: either may hold a setting. */
function readValue({ names, isList }: Placeholder, nodes: KdlNode[], context: UsageRules, lose: Lose): OutlineValue {
  const name = names.join(" ");
  const [min, max] = ["var_min", "var_max"].map((key) => firstOf(nodes, (node) => node.count(key)));
  const isRepeated = nodes.map((node) => node.boolean("var")).includes(true);
  const isTuple = names.length > 1;
  // sigline always reads negative numbers as values.
  firstOf(nodes, (node) => node.boolean("allow_negative_numbers"));
  const kind = name.toLowerCase();
  return {
    name,
    range: isTuple
      ? isRepeated && nodes[0]?.name === "flag"
        ? {}
        : undefined
      : isList || isRepeated
        ? { min, max }
        : undefined,
    words: isTuple ? names.length : undefined,
    choices: firstOf(nodes, (node) => node.children("choices").map((one) => readChoices(one, lose))[0]),
    separator: firstOf(nodes, (node) => node.text("delimiter")),
    complete: context.completions.get(kind) ?? (kind === "file" || kind === "dir" ? kind : undefined),
  };
}

function readChoices(node: KdlNode, lose: Lose): Choice[] | undefined {
  const detailed = node.children("choice").map((choice) => {
    const aliases = choice.children("alias").flatMap(({ words }) => words);
    const help = plainText(choice.text("help"));
    choice.loseTheRest((what) => lose(`${what} of a choice`));
    return { word: choice.subject, aliases, help };
  });
  const isOpen = node.boolean("strict") === false || node.text("env") !== undefined;
  // sigline always ignores letter case in choices.
  node.boolean("ignore_case");
  node.loseTheRest((what) => lose(`${what} of choices`));
  if (isOpen) lose("choices that are not the only values allowed");
  return isOpen ? undefined : [...node.words.map((word) => ({ word })), ...detailed];
}

function readCommon(nodes: KdlNode[], selector: string, context: UsageRules, lose: Lose): Omit<Positional, "value"> {
  const [node] = nodes as [KdlNode];
  const [help, long] = [plainText(node.text("help")), plainText(node.text("long_help", "help_long"))];
  if (help && long && long.replace(/\.$/, "") !== help) lose("the long help of a flag or a positional");
  readRules(node, selector, context, lose);
  const defaults = nodes.map((one) => one.list("default").map(String)).find((words) => words.length > 0);
  return {
    help: help ?? long,
    heading: plainText(node.text("help_heading")),
    hidden: node.boolean("hide"),
    deprecated: readDeprecation(node),
    required: node.boolean("required"),
    env: firstOf(nodes, (one) => one.text("env")),
    defaults,
  };
}

function readRules(node: KdlNode, selector: string, { exclusive, requires, implies }: UsageRules, lose: Lose): void {
  for (const other of node.list("conflicts")) exclusive.push([selector, String(other)]);
  for (const other of node.list("requires")) requires.push({ from: selector, to: String(other) });
  for (const other of node.list("required_if")) requires.push({ from: String(other), to: selector });
  for (const rule of node.children("default_if")) {
    const [from = "", word, third] = rule.words;
    if (word === undefined)
      rule.fail('"default_if" needs a flag and a value.', 'Write it like: default_if "--ci" "true"');
    else if (third === undefined) implies.push({ from, to: selector, word });
    else lose("a default that depends on another flag's value");
  }
}

export function readPositional(node: KdlNode, context: UsageRules): Positional {
  const placeholder = parsePlaceholder(node.subject);
  const lose = context.losses.at(...context.path, `<${placeholder.names.join(" ")}>`);
  const value = readValue(placeholder, [node], context, lose);
  const common = readCommon([node], value.name, context, lose);
  const dashes = node.text("double_dash") ?? (placeholder.followsDashes ? "required" : "optional");
  if (dashes === "preserve") lose("keeping -- as a value");
  node.loseTheRest(lose);
  return {
    ...common,
    value,
    required: common.required ?? placeholder.isRequired,
    doubleDash: dashes === "required" || dashes === "automatic" ? dashes : undefined,
  };
}

/** `-u --user <user>`, `--include... <glob>`, `--color[=when]`, `name: --flag`. */
function parseFlag(node: KdlNode): {
  spellings: string[];
  placeholder?: string;
  repeats: boolean;
  needsEquals: boolean;
} {
  const written = node.subject.replaceAll("...", "…");
  const text = written.replace(/^\S+: /, "").replace(/(?<=^|\s)(-[^\s=[]+)(\[?)=/g, "$1 $2");
  const start = text.search(/(?<=\s)[<[]/);
  const forms = start < 0 ? text : text.slice(0, start);
  const spellings = forms.split(/[\s…]+/).filter(Boolean);
  const stray = spellings.length === 0 ? "" : spellings.find((one) => !one.startsWith("-"));
  if (stray !== undefined) node.fail(`"${node.subject}" is not a flag.`, 'Write it like "-u --user <name>".');
  const placeholder = start < 0 ? undefined : text.slice(start);
  return { spellings, placeholder, repeats: forms.includes("…"), needsEquals: /-[^\s=]+=/.test(written) };
}

export function readFlag(node: KdlNode, context: UsageRules): Flag {
  const { spellings, placeholder, repeats, needsEquals } = parseFlag(node);
  const main = spellings.find((one) => one.startsWith("--")) ?? (spellings[0] as string);
  const lose = context.losses.at(...context.path, main);
  const arg = node.children("arg").at(-1);
  const nodes = arg ? [node, arg] : [node];
  const written = arg?.subject ?? placeholder;
  const parsed = written === undefined ? undefined : parsePlaceholder(written);
  const value = parsed && readValue({ ...parsed, isList: parsed.isList || repeats }, nodes, context, lose);
  // `var` on a flag makes it repeatable. On the flag's `arg`, it lets one use take several words, and limits apply per
  // use.
  const takesAll = !value?.words && (parsed?.isList || arg?.boolean("var"));
  if (takesAll && value?.range && (arg?.count("var_max") !== undefined || (arg?.count("var_min") ?? 0) > 1)) {
    lose("how many words one use of a flag takes");
    value.range.max = node.count("var_max");
  }
  const count = node.boolean("count");
  // A switch may always be repeated, and take =true or =false.
  for (const key of ["var", "bool_value"]) node.boolean(key);
  arg?.boolean("required");

  const valueIsOptional = node.boolean("value_optional") || node.text("default_missing") !== undefined;
  const wantsEquals = node.boolean("require_equals") ?? needsEquals;
  if (node.text("default_missing") !== undefined) lose("the value of a bare flag, which is now true");
  const [takesDashes, takesNegatives] = ["allow_hyphen_values", "allow_negative_numbers"].map((key) =>
    firstOf(nodes, (one) => one.boolean(key)),
  );
  if (valueIsOptional && !wantsEquals && (takesDashes || takesNegatives))
    lose("an optional value that starts with a dash and does not follow =");
  if (valueIsOptional && wantsEquals && spellings.some((one) => !one.startsWith("--")))
    lose("an optional value right after a short flag, with no =");
  if (takesAll && takesDashes) lose("that a list's later words may start with a dash");
  if (!valueIsOptional && wantsEquals) lose("that a value must follow =");
  const aliases = node.children("alias").flatMap((alias) => {
    if (alias.boolean("hide")) lose("that an alias is hidden");
    return alias.words;
  });
  const action = node.text("action") ?? "set";
  const flag: Flag = {
    ...readCommon(nodes, main, context, lose),
    spellings: [...spellings, ...aliases],
    value: count ? undefined : value,
    valueIsOptional,
    takesNext: valueIsOptional ? !wantsEquals : takesDashes,
    takesAll,
    count,
    negation: node.text("negate"),
    shared: node.boolean("global"),
    action: action === "version" ? action : action.startsWith("help") ? "help" : undefined,
  };
  for (const one of nodes) one.loseTheRest(lose);
  return flag;
}
