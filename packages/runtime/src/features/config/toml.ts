import { limits } from "@sigline/spec/model";
import type { AST } from "toml-eslint-parser";
import type { Origin, Raw, RawList, RawMap } from "../../core/raw.js";
import {
  ConfigError,
  type ConfigText,
  checkLines,
  mostParts,
  numberScalar,
  stringScalar,
  tooDeep,
  tooMany,
} from "./source.js";

/** This TOML parser is used because it reports the position of each key and value. */
export type TomlLibrary = Pick<typeof import("toml-eslint-parser"), "parseTOML">;

const longestString = 100_000;

export function readToml(source: ConfigText, toml: TomlLibrary): Raw {
  const reader = new TomlReader(source);
  const top: RawMap = { kind: "map", origin: source.originAt(0), entries: [] };
  for (const node of parse(source, toml).body[0].body) {
    if (node.type === "TOMLKeyValue") reader.addPair(top, node, 1);
    else reader.addTable(top, node);
  }
  return top;
}

function parse(source: ConfigText, toml: TomlLibrary): AST.TOMLProgram {
  checkLimits(source);
  try {
    return toml.parseTOML(source.text, { tomlVersion: "1.1" });
  } catch (error) {
    const { message, index = 0 } = error as Error & { index?: number };
    throw new ConfigError("syntax", `Not valid TOML: ${message.replace(/ code point \S+/, " character")}.`, {
      origin: source.originAt(index),
    });
  }
}

/** Rejects, before parsing, a file that would overflow the parser's stack or fill memory. */
function checkLimits(source: ConfigText): void {
  const { text, originAt } = source;
  checkLines("TOML", source);
  const tokens =
    /"""[\s\S]*?(?:"{3,5}|$)|'''[\s\S]*?(?:'{3,5}|$)|"(?:[^"\\\n]|\\.){0,100000}"?|'[^'\n]*'?|#.*|[[\]{}]|[\w+:-]+/g;
  let [depth, parts] = [0, 0];
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token.startsWith("#")) continue;
    if (token === "]" || token === "}") depth--;
    else if (!isFraction(text, index) && ++parts > mostParts) throw tooMany("TOML", originAt(index));
    if ((token === "[" || token === "{") && ++depth > limits.depth) throw tooDeep(originAt(index));
    if (token.length > longestString)
      throw new ConfigError("too-large", "A TOML string may hold up to 100,000 characters.", {
        origin: originAt(index),
        hint: "Use JSON or YAML for a longer one.",
      });
  }
}

/** Tells a number's fraction from the next step of a dotted key. A fraction does not count as another value. */
function isFraction(text: string, index: number): boolean {
  return text[index - 1] === "." && /^\d[\w+:-]*[ \t]*[,\]}#\n]/.test(text.slice(index, index + 40));
}

class TomlReader {
  #source: ConfigText;
  /** The tables and lists that later lines can extend, by parent. */
  #children = new Map<Raw, Map<string | number, RawMap | RawList>>();

  constructor(source: ConfigText) {
    this.#source = source;
  }

  addTable(top: RawMap, { resolvedKey, body, range }: AST.TOMLTable): void {
    const origin = this.#source.originAt(range[0]);
    if (resolvedKey.length >= limits.depth) throw tooDeep(origin);
    const table = this.#tableAt(top, resolvedKey, origin);
    for (const pair of body) this.addPair(table, pair, resolvedKey.length + 1);
  }

  addPair(table: RawMap, { key, value, range }: AST.TOMLKeyValue, depth: number): void {
    const origin = this.#source.originAt(range[0]);
    const path = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
    const name = path.pop() as string;
    if (depth + path.length > limits.depth) throw tooDeep(origin);
    this.#tableAt(table, path, origin).entries.push([name, this.#read(value, origin, depth + path.length)]);
  }

  #read(node: AST.TOMLContentNode, origin: Origin, depth: number): Raw {
    if (node.type === "TOMLValue") return scalarOf(node, origin);
    if (depth >= limits.depth) throw tooDeep(origin);
    if (node.type === "TOMLArray") {
      const items = node.elements.map((item) => this.#read(item, this.#source.originAt(item.range[0]), depth + 1));
      return { kind: "list", origin, items };
    }
    const table: RawMap = { kind: "map", origin, entries: [] };
    for (const pair of node.body) this.addPair(table, pair, depth + 1);
    return table;
  }

  /** Follows a path, creating missing tables. A number in the path is an index into a list of tables. */
  #tableAt(start: RawMap, path: (string | number)[], origin: Origin): RawMap {
    let holder: RawMap | RawList = start;
    for (const [index, key] of path.entries()) {
      const children: Map<string | number, RawMap | RawList> = this.#children.get(holder) ?? new Map();
      this.#children.set(holder, children);
      let child = children.get(key);
      if (!child) {
        const isList = typeof path[index + 1] === "number";
        child = isList ? { kind: "list", origin, items: [] } : { kind: "map", origin, entries: [] };
        children.set(key, child);
        if (holder.kind === "list") holder.items.push(child);
        else holder.entries.push([String(key), child]);
      }
      holder = child;
    }
    return holder as RawMap;
  }
}

function scalarOf(node: AST.TOMLValue, origin: Origin): Raw {
  switch (node.kind) {
    case "string":
      return stringScalar(node.value, origin);
    case "boolean":
      return { kind: "scalar", origin, value: node.value };
    case "integer":
      return numberScalar(node.value, String(node.bigint), origin);
    case "float":
      return /^[+-]?(inf|nan)$/.test(node.number)
        ? { kind: "scalar", origin, text: node.number, untyped: node.value }
        : numberScalar(node.value, node.number, origin);
    default:
      return stringScalar(node.datetime.replace(" ", "T").toUpperCase(), origin);
  }
}
