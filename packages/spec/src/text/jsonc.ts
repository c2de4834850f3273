import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Json } from "../format/json-schema.js";
import { kebabCase } from "../model/names.js";

export type { Node as JsonNode } from "jsonc-parser";

export interface JsonFault {
  code: "syntax-error" | "too-deep" | "duplicate-key";
  offset: number;
  message: string;
}

/** Reads JSON as people save it, with comments and trailing commas. A text with no value has no tree. */
export function parseJsonc(text: string, maxDepth: number): { tree?: Node; fault?: JsonFault } {
  const deepAt = offsetPastDepth(text, maxDepth);
  if (deepAt !== undefined) return { fault: { code: "too-deep", offset: deepAt, message: "It nests too deep." } };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { tree, fault: tree && duplicateKey(tree) };
  const problem = kebabCase(printParseErrorCode(first.error)).replaceAll("-", " ");
  return { fault: { code: "syntax-error", offset: first.offset, message: `Not valid JSON: ${problem}.` } };
}

// The parser recurses, so depth is measured first.
function offsetPastDepth(text: string, maxDepth: number): number | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const first = text[scanner.getTokenOffset()];
    if (first === "}" || first === "]") depth = Math.max(0, depth - 1);
    if ((first === "{" || first === "[") && ++depth > maxDepth) return scanner.getTokenOffset();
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

/** The key or item at `path`, or the nearest one above it that exists. */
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
