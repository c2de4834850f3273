// What the TypeScript writer does with each key of the format. A new key does not compile until it has a row here.
import type { FunctionReference, Json, Parameter, Spec } from "@sigline/spec";
import {
  builtinNames,
  type FormatKey,
  kebabCase,
  shapesOfKind,
  type ValueType,
  variableCase,
} from "@sigline/spec/model";
import { loseKeys } from "../keys.js";
import type { Lose } from "../losses.js";
import { exampleTags, isTagWord, proseTag, valueTag, type WrittenTag } from "./comment.js";
import { functionCode, type ModuleCode, notImplemented, variableName } from "./syntax.js";

/** The key is expressed by the code itself: its names, types, signatures and comment text. */
const inCode = Symbol("in code");

/** The context of the comment being written. */
interface TagSite {
  module: ModuleCode;
  lose: Lose;
  /** The name of the command or the parameter. */
  name: string;
  /** The word by which a tag here can name another parameter, if any. */
  wordFor?(name: string): string | undefined;
}

export interface ParameterSite extends TagSite {
  type: ValueType;
}

export interface CommandSite extends TagSite {
  /** The type of the result, or of one item of a stream. */
  result?: string;
}

/** For each key: `inCode`, the words after "not kept:", or a function that gives its tags. Rows are in the tags' order. */
type KeyTable<Holder, Site> = {
  [Key in FormatKey<Holder>]-?:
    | typeof inCode
    | string
    | ((value: NonNullable<Holder[Key & keyof Holder]>, site: Site, holder: Partial<Holder>) => WrittenTag[]);
};

const bare = (name: string) => (): WrittenTag[] => [{ name }];
const valued =
  (name: string) =>
  (value: string | number, { lose }: TagSite): WrittenTag[] =>
    valueTag(name, String(value), lose);

function wordsTag(name: string, words: string[], lose: Lose): WrittenTag[] {
  const written = words.filter(isTagWord);
  if (written.length < words.length) lose(`a value that @${name} cannot have`);
  return written.length > 0 ? valueTag(name, written.join(" "), lose) : [];
}

function shownAliases(aliases: string[], { lose }: TagSite): WrittenTag[] {
  if (aliases.length > 0) lose("that an alias is hidden");
  return wordsTag("alias", aliases, lose);
}

/** Declares a stub for the function that a tag names. The user fills it in, as with a command. */
function stub(tag: string, reference: FunctionReference, parameter: string, result: string, site: TagSite): WrittenTag {
  const { module, lose, name } = site;
  const declared = reference.member?.at(-1) ?? reference.export;
  const fallback = variableName(tag, name);
  const wanted = declared && !/^(file|dir|then)$/.test(declared) ? [variableName(declared), fallback] : [fallback];
  const key = JSON.stringify([reference.module, reference.export, reference.member, parameter, result]);
  lose("the code of functions");
  const write = (one: string): string[] =>
    functionCode(`export function ${one}`, [[parameter]], result, notImplemented);
  return { name: tag, value: module.declare(key, wanted, write) };
}

function relatedWords(names: string[], { wordFor, lose }: TagSite): string[] {
  const words = names.flatMap((name) => wordFor?.(name) ?? []);
  if (words.length < names.length) lose("a rule about a parameter that a tag cannot name from there");
  return words;
}

/** `fix`, `jobs=2` or `title="two words"`. Text that could be read as another type is quoted. */
function settingOf(word: string, value: Json): string | undefined {
  if (value === true) return word;
  if (typeof value !== "string")
    return /\s/.test(JSON.stringify(value)) ? undefined : `${word}=${JSON.stringify(value)}`;
  if (/^(?!(true|false|null)$)\p{L}[\p{L}\d_.-]*$/u.test(value)) return `${word}=${value}`;
  const quote = ['"', "'"].find((one) => !value.includes(one));
  return quote && `${word}=${quote}${value}${quote}`;
}

const parameterKeys: KeyTable<Parameter, ParameterSite> = {
  name: inCode,
  description: inCode,
  schema: inCode,
  required: inCode,
  positional: inCode,
  shared: inCode,
  afterDashes: bare("afterDashes"),
  passthrough: bare("passthrough"),
  flag: (flag, { name, lose }) => (flag && flag !== kebabCase(name) ? valueTag("flag", flag, lose) : []),
  short: valued("short"),
  aliases: (aliases, { lose }) => wordsTag("alias", aliases, lose),
  hiddenAliases: shownAliases,
  valueName: (name, { lose }) => valueTag("valueName", name.replace(/\s*\|\s*/g, "|").replace(/\s+/g, "_"), lose),
  count: bare("count"),
  separator(separator, { type, lose }) {
    if (shapesOfKind(type, "list", "tuple", "object").length === 0) return [];
    const quoted = `"${separator.replaceAll("\t", "\\t").replaceAll("\n", "\\n")}"`;
    return valueTag("separator", /[\s"'`@]/.test(separator) ? quoted : separator, lose);
  },
  takesNext: bare("takesNext"),
  takesBoolean: bare("takesBoolean"),
  takesAll: bare("takesAll"),
  env: valued("env"),
  envPrefix(prefix, { name, lose }, { env, flag, positional }) {
    if (env || positional) return [];
    if (prefix) return valueTag("env", `${prefix}_${variableCase(flag || kebabCase(name))}`, lose);
    lose("that one flag has no variable from the prefix");
    return [];
  },
  envFallbacks(variables, { lose }, { env }) {
    if (!env && variables.length > 0) lose("that a variable is only a fallback");
    return variables.flatMap((variable) => valueTag("env", variable, lose));
  },
  noConfig: bare("noConfig"),
  noMcp: bare("noMcp"),
  secret: bare("secret"),
  file: ({ use, kind }) => (use === "path" ? [{ name: "path", value: kind }] : []),
  complete: (complete, site) => [
    typeof complete === "string"
      ? { name: "complete", value: complete }
      : stub("complete", complete, "prefix: string", "string[]", site),
  ],
  parse: (parse, site) => [stub("parse", parse, "word: string", "string", site)],
  requires: (names, site) => wordsTag("requires", relatedWords(names, site), site.lose),
  implies: (values, site) =>
    Object.entries(values).flatMap(([name, value]) =>
      relatedWords([name], site).flatMap((word) => valueTag("implies", settingOf(word, value) ?? "", site.lose)),
    ),
  impliesYes: () => [{ name: "implies", value: "yes" }],
  prompt: (question) => [proseTag("prompt", question)],
  defaultText: (text) => (text.trim() === "" || text.includes("```") ? [] : [proseTag("default", text)]),
  heading: valued("heading"),
  hidden: bare("hidden"),
  deprecated: (advice) => [proseTag("deprecated", advice)],
  defaultSecrets: "the masking of a computed default",
  spare: "that a spare word gives it",
  undotted: "that an object's flags have no dots",
  standardSchema: "Standard Schemas, and all that they check",
};

const commandKeys: KeyTable<Spec, CommandSite> = {
  $schema: inCode,
  sigline: inCode,
  name: inCode,
  summary: inCode,
  description: inCode,
  parameters: inCode,
  unions: inCode,
  overloads: inCode,
  returns: inCode,
  streams: inCode,
  commands: inCode,
  defaultCommand: inCode,
  runnable: inCode,
  config: (name, site) =>
    name === site.name ? [{ name: "config" }] : valueTag("config", /\s/.test(name) ? "" : name, site.lose),
  configLayers: bare("configLayers"),
  envFiles: (files, { lose }) => (files.join() === ".env" ? [{ name: "envFile" }] : wordsTag("envFile", files, lose)),
  formats: (_, __, { formatSettings }) => [{ name: "formats", value: formatSettings ? "settings" : undefined }],
  formatSettings: inCode,
  plugins: bare("plugins"),
  builtins: (builtins, { lose }) =>
    builtinNames.flatMap((name) => {
      const change = builtins[name];
      const word = change === false ? "off" : change?.short && `-${change.short}`;
      return word ? valueTag("builtin", `${name} ${word}`, lose) : [];
    }),
  usageStatus: valued("usageStatus"),
  aliases: (aliases, { lose }) => wordsTag("alias", aliases, lose),
  hiddenAliases: shownAliases,
  envPrefix: (prefix, { lose }) => valueTag("envPrefix", /[\s=]|_$|^off$/.test(prefix) ? "" : prefix || "off", lose),
  noConfig: bare("noConfig"),
  noMcp: bare("noMcp"),
  effect: valued("effect"),
  confirm: ({ question }) => [proseTag("confirm", question)],
  hooks: (hooks, site) =>
    hooks.map((hook) => stub("around", hook, "next: () => Promise<unknown>", "Promise<unknown>", site)),
  exclusive: (lists, site) =>
    lists.flatMap((names) => {
      const words = [...new Set(relatedWords(names, site))];
      return words.length > 1 ? wordsTag("exclusive", words, site.lose) : [];
    }),
  render: (render, site) => [stub("render", render, `result: ${site.result ?? "unknown"}`, "string", site)],
  columns: (columns, { lose }) => wordsTag("columns", columns, lose),
  heading: valued("heading"),
  hidden: bare("hidden"),
  deprecated: (advice) => [proseTag("deprecated", advice)],
  examples: (examples) => examples.flatMap(exampleTags),
  version: "the version, which package.json gives",
  handler: "the code of functions",
  providers: "what providers make of their flags",
  overloadChoice: "that the narrowest overload is used",
  warnsOfSlips: "the warning for a near miss of a command",
  unavailable: "that a command is unavailable",
};

function tagsOf<Holder extends object, Site extends TagSite>(
  holder: Partial<Holder>,
  table: KeyTable<Holder, Site>,
  site: Site,
): WrittenTag[] {
  const rows = new Map<string, unknown>(Object.entries(table));
  const values = new Map<string, unknown>(Object.entries(holder));
  const lost = [...values].filter(([key]) => !rows.has(key) || typeof rows.get(key) === "string");
  loseKeys(Object.fromEntries(lost), table as Record<string, string>, site.lose);
  return [...rows].flatMap(([key, row]) => {
    const value = values.get(key);
    return typeof row === "function" && value !== undefined && value !== false ? row(value, site, holder) : [];
  });
}

/** The tags for the options of a parameter, or of a property behind a dotted flag. */
export function optionTags(options: Partial<Parameter>, site: ParameterSite): WrittenTag[] {
  return tagsOf(options, parameterKeys, site);
}

/** The tags of a command. The root's tags include the file-level tags. */
export function commandTags(command: Partial<Spec>, site: CommandSite): WrittenTag[] {
  return tagsOf(command, commandKeys, site);
}
