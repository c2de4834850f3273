import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Json } from "../format/json-schema.js";
import { limits } from "../format/limits.js";
import { kebabCase } from "../model/names.js";

export type { Node as JsonNode } from "jsonc-parser";

export interface JsonFault {
  code: "syntax-error" | "too-deep" | "too-large" | "duplicate-key";
  offset: number;
  message: string;
}

/** Parses JSON with comments and trailing commas. A text without a value has no tree. */
export function parseJsonc(text: string, maxDepth: number): { tree?: Node; fault?: JsonFault } {
  const pastLimit = brokenLimit(text, maxDepth);
  if (pastLimit) return { fault: pastLimit };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { tree, fault: tree && duplicateKey(tree) };
  const problem = kebabCase(printParseErrorCode(first.error)).replaceAll("-", " ");
  return { fault: { code: "syntax-error", offset: first.offset, message: `Not valid JSON: ${problem}.` } };
}

// The parser recurses and keeps a node for each key and value, so depth and size are checked first.
function brokenLimit(text: string, maxDepth: number): JsonFault | undefined {
  const scanner = createScanner(text, true);
  let [depth, parts] = [0, 0];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const offset = scanner.getTokenOffset();
    const first = text[offset];
    if (first === "}" || first === "]") depth = Math.max(0, depth - 1);
    else if (first !== "," && first !== ":" && ++parts > limits.jsonParts)
      return { code: "too-large", offset, message: "A JSON file may hold up to 4,000,000 keys and values." };
    if ((first === "{" || first === "[") && ++depth > maxDepth)
      return { code: "too-deep", offset, message: "It nests too deep." };
  }
  return undefined;
}

function duplicateKey(node: Node): JsonFault | undefined {
  const keys = new Set<string>();
  for (const child of node.children ?? []) {
    if (child.type === "property") {
      const key: string = child.children?.[0]?.value;
      if (keys.has(key))
        return { code: "duplicate-key", offset: child.offset, message: `The key "${key}" is given twice.` };
      keys.add(key);
    }
    const inner = duplicateKey(child);
    if (inner) return inner;
  }
  return undefined;
}

/** The value of a tree that had no fault. */
export function jsonOf(node: Node): Json {
  const children = node.children ?? [];
  if (node.type === "array") return children.map(jsonOf);
  if (node.type !== "object") return node.value;
  return Object.fromEntries(children.map(({ children: [key, value] = [] }) => [key?.value, jsonOf(value as Node)]));
}

/** The key or item at `path`, or its nearest existing ancestor. */
export function nodeAt(tree: Node, path: readonly string[]): Node {
  let [shown, value] = [tree, tree];
  for (const key of path) {
    const child =
      value.type === "array"
        ? value.children?.[Number(key)]
        : value.children?.find((property) => property.children?.[0]?.value === key);
    if (!child) break;
    [shown, value] = child.type === "property" ? (child.children as [Node, Node]) : [child, child];
  }
  return shown;
}
