import type { TagValue } from "../diagnostics/tag-wording.js";
import {
  adviceOf,
  bound,
  type Constraint,
  countOf,
  numberWhere,
  type OptionReader,
  parseFormat,
  parsePattern,
  readAlias,
  readComplete,
  readCount,
  readDefault,
  readEnv,
  readFlag,
  readPath,
  readSeparator,
  readShort,
  titleOf,
} from "./tag-values.js";

/** The comment that a tag stands in. `parameter` is that of a parameter, a property or a type alias. */
export type TagPlace = "file" | "command" | "parameter";

export interface DocTag {
  /** Without the `@`. */
  name: string;
  places: TagPlace[];
  /** What follows the tag, as docs write it. */
  value?: string;
  summary: string;
}

/** How a tag behaves, beyond what the manual lists. */
interface TagTraits {
  /**
   * Set on every tag added after the first release. Older comments may use the same name for something else, so the tag
   * counts only if its first line matches `form`, and a mistake is only a note. `takes` supplies that note's wording.
   */
  later?: { form: RegExp; takes: TagValue };
  /** The command must never run without the tag, so a misspelling is a warning even if the tag is `later`. */
  isGuard?: boolean;
  /** TSDoc's name for the same tag. */
  synonym?: string;
  /** The tag's text continues on the lines below it. */
  isMultiline?: boolean;
  /** On a type alias, the tag also applies to a list of that type. */
  reachesList?: boolean;
  /** On an interface, the tag applies to each parameter of that type. */
  worksOnInterface?: boolean;
  /** On a type alias, the tag describes the type, and parameters of that type do not inherit it. */
  staysOnType?: boolean;
  /** Reads the tag into the options of a parameter, or of a nested property. */
  option?: OptionReader;
  /** Reads the tag into the JSON Schema keyword of the same name. */
  constraint?: Constraint;
}

export interface TagRow extends TagTraits {
  doc: DocTag;
}

function tag(usage: string, places: TagPlace | TagPlace[], summary: string, traits: TagTraits = {}): TagRow {
  const [name = "", ...value] = usage.split(" ");
  const doc = { name, places: [places].flat(), ...(value.length > 0 && { value: value.join(" ") }), summary };
  return { doc, ...traits };
}

/** The `later` of a tag that takes no value. */
const bare: TagTraits["later"] = { form: /^(@|$)/, takes: "nothing" };

/** A row with no `option` or `constraint` is read by the step that needs it, with `findTag`. */
export const tagRows: readonly TagRow[] = [
  tag("module", "file", "Marks the comment that describes the whole CLI."),
  tag("name <name>", "file", "Names the CLI."),
  tag("shorts off", "file", "Turns the automatic short flags off."),
  tag("envPrefix <PREFIX>|off", ["file", "command"], "Gives each flag an environment variable with this prefix."),
  tag("config [name]", "file", "Reads values from name.config.json, .jsonc, .yaml, .yml or .toml."),
  tag("configLayers", "file", "Reads every config file that is found, and merges them key by key.", { later: bare }),
  tag("builtin <flag> -x|off", "file", "Gives help, version, json or completion a short flag, or removes it.", {
    later: { form: /^(--)?(help|version|json|completion)\s+(off|-?[^\s=-])(?=\s*$|\s+@)/u, takes: "builtin" },
  }),
  tag("usageStatus <status>", "file", "Sets the exit status of usage errors.", {
    later: { form: /^-?\d+(?=\s*$|\s+@)/, takes: "status" },
  }),
  tag("plugins", "file", "Lets an unknown command x start the program name-x from PATH.", { later: bare }),
  tag("envFile [files…]", "file", "Reads environment variables from .env, or from these files.", {
    // Each word must have a dot or a slash inside it, or end in "env". That tells file names from prose.
    later: { form: /^(?:(?=[^\s@]*(?:[./][^\s,]|env\b))[^\s@]+(?:\s+|$))*(?:@|$)/, takes: "files" },
  }),
  tag("formats [settings]", "file", "Adds --format and --fields, for tables, JSON, YAML, CSV and TSV.", {
    later: { form: /^(@|$|settings(\s*$|\s+@))/, takes: "settings" },
  }),
  tag("example <command line>", ["file", "command"], "Shows a command line in help.", { isMultiline: true }),
  tag("exclusive <names…>", "command", "Allows at most one of these parameters."),
  tag("results last|list|object", "command", "Picks the result of a sequence."),
  tag("command", "command", "Makes a group of the value of a class's field or getter.", { later: bare }),
  tag("defaultCommand", "command", "Runs it when no word names another command of its group.", { later: bare }),
  tag("render <function>", "command", "Names an exported function that turns the result into text for people."),
  tag("columns <fields…>", "command", "Picks the fields of the result that people see, in order.", {
    later: { form: /^[\p{L}\p{N}_$][\p{L}\p{N}_$.\s,-]*(?<![.\s])(?=\s*$|\s+@)/u, takes: "fields" },
  }),
  tag("effect read|write|destructive", ["command", "file"], "Says what running it does. A group's is its commands'.", {
    later: { form: /^(read|write|destructive)(?=\s*$|\s+@)/, takes: "effect" },
  }),
  tag("confirm [question]", "command", "Asks before it runs, unless --yes is given. {name} stands for a value.", {
    later: { form: /^/, takes: "text" },
    isGuard: true,
  }),
  tag("context [always]", "command", "Makes the function a provider: parameters of its result's type get its value.", {
    later: { form: /^(@|$|always(\s*$|\s+@))/, takes: "always" },
  }),
  tag(
    "around <function>",
    ["command", "file"],
    "Names an exported hook that runs around the commands here and below.",
    {
      // The form is loose, so that a misspelled hook name still stops the commands that the hook guards.
      later: { form: /^(?:[^\s@,]+\s*,\s*)*(?:[^\s@]*[^\s@.!?])?(?=\s*$|(?:^|\s)\s*@|\s+[-–—]\s)/, takes: "function" },
      isGuard: true,
    },
  ),
  // A guard without `isGuard`: its near misses are read as the tag itself. See no-mcp.ts.
  tag("noMcp", ["command", "parameter", "file"], "Keeps it from MCP clients and the skill. People can still use it.", {
    later: { form: /^/, takes: "nothing" },
    reachesList: true,
    worksOnInterface: true,
    option: () => ({ noMcp: true }),
  }),
  tag("internal", ["command", "parameter"], "Leaves it out of the CLI.", { staysOnType: true }),
  tag("ignore", ["command", "parameter"], "Leaves it out of the CLI.", { staysOnType: true }),
  tag("alias <names…>", ["command", "parameter"], "Adds other names for the command or the flag.", {
    option: readAlias,
  }),
  tag("hidden", ["command", "parameter"], "Keeps it out of help, docs and completion. It still works.", {
    option: () => ({ hidden: true }),
  }),
  tag("heading <title>", ["command", "parameter"], "Lists it under this title in help and docs.", {
    later: { form: /^[^\s@:][^@]{0,59}(?<![.!?\s])(?=\s*$|\s+@)/, takes: "title" },
    worksOnInterface: true,
    option: ({ line }) => ({ heading: titleOf(line) }),
  }),
  tag("deprecated [advice]", ["command", "parameter"], "Warns whoever uses it.", {
    isMultiline: true,
    staysOnType: true,
    option: (use) => ({ deprecated: adviceOf(use) }),
  }),
  tag("short <letter>", "parameter", "Sets the short flag.", { option: readShort }),
  tag("flag [name]", "parameter", "Makes it a flag only, and can rename the flag.", { option: readFlag }),
  tag("positional", "parameter", "Lets it be given by position too."),
  tag("flatten", "parameter", "Makes each property of the object a flag.", { worksOnInterface: true }),
  tag("env [VARIABLE]", "parameter", "Reads the value from a variable. Of several, the first that is set wins.", {
    option: readEnv,
  }),
  tag("noConfig", ["parameter", "command"], "Keeps it out of config files. A command then reads none.", {
    option: () => ({ noConfig: true }),
  }),
  tag("count", "parameter", "Counts how often the flag is given, as in -vvv.", { option: readCount }),
  tag("separator <text>", "parameter", "Splits one word into several items of the list.", { option: readSeparator }),
  tag("contents", "parameter", "Takes a file, and gives the function what it holds.", { later: bare }),
  tag("path [file|dir]", "parameter", "Says that the text is a path, and what must be there.", {
    later: { form: /^(@|$|(file|dir)(\s*$|\s+@))/, takes: "pathKind" },
    reachesList: true,
    option: readPath,
  }),
  tag("json", "parameter", "For any or unknown: reads a word that is JSON as that value.", {
    later: bare,
    reachesList: true,
  }),
  tag("secret", "parameter", "Keeps the value out of help and errors.", {
    reachesList: true,
    option: () => ({ secret: true }),
  }),
  tag("prompt [question]", "parameter", "Asks for a missing value, on a terminal."),
  tag("progress", "parameter", "Gives it a function (done, total?, message?) that draws a progress bar.", {
    later: bare,
  }),
  tag("default <text>", "parameter", "Shows a default in help. The function applies it.", {
    synonym: "defaultValue",
    isMultiline: true,
    option: readDefault,
  }),
  tag("valueName <NAME>", "parameter", "Says what help calls the value.", {
    later: { form: /^(?!@)\S*[^\s@<>.]>?(?=\s*$|\s+@)/, takes: "valueName" },
    reachesList: true,
    option: ({ line }) => ({ valueName: line.replace(/^<(.+)>$/, "$1") }),
  }),
  tag("passthrough", "parameter", "Gives a rest parameter every word after the last positional, as it is."),
  tag("takesNext", ["parameter", "file"], "Makes the flag take the next word, whatever it starts with.", {
    later: bare,
    option: () => ({ takesNext: true }),
  }),
  tag("takesBoolean", ["parameter", "file"], "Makes a switch take the next word if that is true or false.", {
    later: bare,
    option: () => ({ takesBoolean: true }),
  }),
  tag("takesAll", "parameter", "Makes a list's flag take all words up to the next flag.", {
    later: bare,
    option: () => ({ takesAll: true }),
  }),
  tag("noFlag", ["parameter", "file"], "Makes it a positional only.", { later: bare }),
  tag("afterDashes", "parameter", "Gives a list the words after --, and only those.", { later: bare }),
  tag("requires <names…>", "parameter", "Giving it needs those parameters too.", {
    later: { form: /^[\p{L}\p{N}_$-][\p{L}\p{N}_$\s,-]*($|(?<=\s)@)/u, takes: "names" },
    isMultiline: true,
  }),
  tag("implies <name>[=value]", "parameter", "Giving it sets another parameter, unless that was given.", {
    later: { form: /^[\p{L}\p{N}_$-][\p{L}\p{N}_$\s,-]*($|=|(?<=\s)@)/u, takes: "setting" },
  }),
  tag("parse <function>", "parameter", "Names an exported function that turns the word into the value.", {
    reachesList: true,
  }),
  tag("schema <schema>", "parameter", "Names an exported Standard Schema that checks and transforms the value.", {
    later: { form: /^[\p{L}$_][\p{L}\d$_]*(\.[\p{L}\d$_]+)*(?=\s*$|\s+@)/u, takes: "schema" },
    isGuard: true,
    reachesList: true,
    worksOnInterface: true,
  }),
  tag("complete <function>|file|dir", "parameter", "Says what Tab offers.", {
    reachesList: true,
    option: readComplete,
  }),
  tag("integer", "parameter", "Allows whole numbers only.", {
    constraint: { appliesTo: "numbers", expected: "nothing", parse: () => true },
  }),
  tag("minimum <number>", "parameter", "The smallest number allowed.", { constraint: bound }),
  tag("maximum <number>", "parameter", "The largest number allowed.", { constraint: bound }),
  tag("exclusiveMinimum <number>", "parameter", "The number must be above this.", { constraint: bound }),
  tag("exclusiveMaximum <number>", "parameter", "The number must be below this.", { constraint: bound }),
  tag("multipleOf <number>", "parameter", "The number must be a multiple of this.", {
    constraint: { appliesTo: "numbers", expected: "positive", parse: numberWhere((value) => value > 0) },
  }),
  tag("minLength <count>", "parameter", "The fewest characters allowed.", { constraint: countOf("strings") }),
  tag("maxLength <count>", "parameter", "The most characters allowed.", { constraint: countOf("strings") }),
  tag("pattern <regular expression>", "parameter", "The text must match this.", {
    constraint: { appliesTo: "strings", expected: "pattern", parse: parsePattern },
  }),
  tag("format <name>", "parameter", "The text must have this JSON Schema format, such as email or uuid.", {
    constraint: { appliesTo: "strings", expected: "format", parse: parseFormat },
  }),
  tag("minItems <count>", "parameter", "The fewest items allowed.", { constraint: countOf("lists") }),
  tag("maxItems <count>", "parameter", "The most items allowed.", { constraint: countOf("lists") }),
  tag("uniqueItems", "parameter", "Refuses a list that holds an item twice.", {
    constraint: { appliesTo: "lists", expected: "nothing", parse: (text) => text !== "false" },
  }),
  tag("minProperties <count>", "parameter", "The fewest keys allowed.", { constraint: countOf("objects") }),
  tag("maxProperties <count>", "parameter", "The most keys allowed.", { constraint: countOf("objects") }),
];

/** The tags that sigline reads. */
export const docTags: readonly DocTag[] = tagRows.map(({ doc }) => doc);

/** Every name that an editor should offer: `docTags`, with each synonym after its tag. */
export const docTagsWithSynonyms: readonly DocTag[] = tagRows.flatMap(({ doc, synonym }) =>
  synonym ? [doc, { ...doc, name: synonym }] : doc,
);
