import { limits } from "@sigline/spec/model";
import type { Alias, CST, ParsedNode, Scalar, YAMLError, YAMLMap } from "yaml";
import type { Origin, Raw } from "../../core/raw.js";
import { ConfigError, type ConfigText, checkLines, mostParts, stringScalar, tooDeep, tooMany } from "./source.js";

export type YamlLibrary = Pick<
  typeof import("yaml"),
  "Lexer" | "Parser" | "Composer" | "isAlias" | "isMap" | "isScalar"
>;

/** The size charged for each value besides its text, when expanded aliases are checked against the file size limit. */
const bytesPerValue = 100;
const dataTags = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp|merge))$/;

export function readYaml(source: ConfigText, yaml: YamlLibrary): Raw | undefined {
  checkLimits(source, yaml);
  // The failsafe schema leaves every scalar as it was typed. The library's own check of keys takes quadratic time.
  const composer = new yaml.Composer({ schema: "failsafe", uniqueKeys: false });
  const [document, second] = composer.compose(tokensOf(source, yaml), true, source.text.length);
  const refuse = (problem: string, offset: number): ConfigError =>
    new ConfigError("syntax", `Not valid YAML: ${problem}.`, { origin: source.originAt(offset) });
  const error = document?.errors[0];
  if (error) throw refuse(problemOf(error), error.pos[0]);
  if (second) throw refuse("The file must hold one document", second.range[0]);
  const top = document?.contents;
  return top ? new YamlReader(source, yaml).read(top, top.range[0], 0) : undefined;
}

/** The library's message quotes the bad text, which may be an unquoted secret. */
function problemOf({ code, message }: YAMLError): string {
  if (code === "BAD_DQ_ESCAPE") return "A backslash in double quotes starts no known escape";
  if (code === "BAD_SCALAR_START") return "A value that starts with this character must be in quotes";
  if (code === "TAG_RESOLVE_FAILED" || code === "BAD_COLLECTION_TYPE")
    return "A value that starts with ! must be in quotes";
  if (code === "BAD_DIRECTIVE") return "The directive is not understood";
  return message.replace(/(?<=\w): .*/s, "");
}

/** Rejects, before parsing, a file that would fill memory. The lexer itself keeps nothing. */
function checkLimits(source: ConfigText, yaml: YamlLibrary): void {
  if (source.text.length <= mostParts) return;
  checkLines("YAML", source);
  let [offset, parts, depth, followsMark] = [0, 0, 0, false];
  for (const lexeme of new yaml.Lexer().lex(source.text)) {
    // These three lexemes are markers from the lexer, and are not in the text.
    if (lexeme === "\x02" || lexeme === "\x18" || lexeme === "\x1f") continue;
    offset += lexeme.length;
    if (/^(#|\s*$)/.test(lexeme)) continue;
    if (lexeme === "[" || lexeme === "{") depth++;
    const closes = (lexeme === "]" || lexeme === "}") && depth > 0;
    if (closes) depth--;
    // Two indicators in a row imply a value between them: a collection or an empty value.
    const isMark = /^[-?:,]$/.test(lexeme);
    if (!closes && (!isMark || followsMark) && ++parts > mostParts) throw tooMany("YAML", source.originAt(offset));
    followsMark = isMark;
  }
}

/** Stops at the first place that nests too deep, before the rest of the file is in memory. */
function* tokensOf(source: ConfigText, yaml: YamlLibrary): Generator<CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > limits.depth + 2) throw tooDeep(source.originAt(parser.offset));
  }
  yield* parser.end();
}

class YamlReader {
  #source: ConfigText;
  #yaml: YamlLibrary;
  #anchors = new Map<string, Raw>();
  #aliasedBytes = 0;

  constructor(source: ConfigText, yaml: YamlLibrary) {
    this.#source = source;
    this.#yaml = yaml;
  }

  read(node: ParsedNode | null, offset: number, depth: number): Raw {
    const origin = this.#source.originAt(offset);
    if (!node) return { kind: "scalar", origin, value: null };
    if (this.#yaml.isAlias(node)) return this.#expand(node, origin, depth);
    if (node.tag && !dataTags.test(node.tag)) {
      // Do not quote any other tag, since it may be a secret that starts with "!".
      const name = /^tag:yaml\.org,2002:((js|python)\/[a-z]+|binary|set|omap|pairs)\b/.exec(node.tag)?.[1];
      const message = `${name ? `The YAML tag !!${name}` : "This YAML tag"} has no meaning here.`;
      throw new ConfigError("syntax", message, { origin, hint: "Put a value that starts with ! in quotes." });
    }
    let raw: Raw;
    if (this.#yaml.isScalar(node)) raw = scalarOf(node, origin);
    else if (depth >= limits.depth) throw tooDeep(origin);
    else if (this.#yaml.isMap(node)) raw = { kind: "map", origin, entries: this.#entriesOf(node, depth) };
    else raw = { kind: "list", origin, items: node.items.map((item) => this.read(item, item.range[0], depth + 1)) };
    if (node.anchor) this.#anchors.set(node.anchor, raw);
    return raw;
  }

  #entriesOf(map: YAMLMap.Parsed, depth: number): [string, Raw][] {
    const entries = new Map<string, Raw>();
    const merged: Raw[] = [];
    for (const pair of map.items) {
      const offset = (pair.key ?? map).range[0];
      const key = this.read(pair.key, offset, depth + 1);
      const { origin } = key;
      if (key.kind !== "scalar") throw new ConfigError("syntax", "A key must be plain text.", { origin });
      const name = key.text ?? "null";
      const value = this.read(pair.value, offset, depth + 1);
      if (entries.has(name)) throw new ConfigError("duplicate-key", `The key "${name}" is given twice.`, { origin });
      if (name === "<<" && key.value === undefined) merged.push(value);
      else entries.set(name, value);
    }
    for (const other of merged.flatMap((value) => (value.kind === "list" ? value.items : [value]))) {
      if (other.kind !== "map")
        throw new ConfigError("syntax", "Only keys and values can be merged with <<.", { origin: other.origin });
      for (const [name, value] of other.entries) if (!entries.has(name)) entries.set(name, value);
    }
    return [...entries];
  }

  #expand({ source: name }: Alias, origin: Origin, depth: number): Raw {
    const raw = this.#anchors.get(name);
    if (!raw)
      throw new ConfigError("syntax", "This YAML alias names no value that ends before it.", {
        origin,
        hint: "Put a value that starts with * in quotes.",
      });
    this.#count(raw, origin, depth);
    return { ...raw, origin };
  }

  #count(raw: Raw, origin: Origin, depth: number): void {
    this.#aliasedBytes += bytesPerValue + (raw.kind === "scalar" ? (raw.text?.length ?? 0) : 0);
    if (this.#aliasedBytes > limits.fileBytes)
      throw new ConfigError("too-large", "The YAML aliases expand to more than a file may hold.", { origin });
    if (raw.kind !== "scalar" && depth >= limits.depth) throw tooDeep(origin);
    if (raw.kind === "list") for (const item of raw.items) this.#count(item, origin, depth + 1);
    if (raw.kind === "map") for (const [, value] of raw.entries) this.#count(value, origin, depth + 1);
  }
}

function scalarOf({ source: text, type, tag }: Scalar.Parsed, origin: Origin): Raw {
  const isString = tag ? /(^!|:str)$/.test(tag) : type !== "PLAIN";
  if (isString) return stringScalar(text, origin);
  return /^(~|null|Null|NULL|)$/.test(text)
    ? { kind: "scalar", origin, value: null }
    : { kind: "scalar", origin, text, untyped: coreValueOf(text) };
}

/** The number or boolean that YAML 1.2 reads a plain value as, unless a double would change an integer. */
function coreValueOf(text: string): number | boolean | undefined {
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return /^t/i.test(text);
  if (/^[+-]?\.(inf|Inf|INF)$/.test(text)) return Number(text.replace(/\.inf/i, "Infinity"));
  if (/^\.(nan|NaN|NAN)$/.test(text)) return Number.NaN;
  const number = Number(text);
  if (/^([+-]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/.test(text)) return Number.isSafeInteger(number) ? number : undefined;
  return Number.isFinite(number) && /^[+-]?(\.\d+|\d+(\.\d*)?)([eE][+-]?\d+)?$/.test(text) ? number : undefined;
}
