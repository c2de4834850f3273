// A spec file's JSON with its positions.
import type { Location } from "@sigline/spec";
import { type JsonNode, parseJsonc } from "@sigline/spec/jsonc";
import { lineFinder } from "@sigline/spec/text";

export interface SpecJson {
  tree: JsonNode;
  locate(node: JsonNode): Location;
}

/** For the text of a valid spec. */
export function specJsonOf(text: string, file: string): SpecJson {
  const pointAt = lineFinder(text);
  const locate = ({ offset, length }: JsonNode): Location => {
    const end = pointAt(offset + length);
    return { file, ...pointAt(offset), endLine: end.line, endColumn: end.column };
  };
  return { tree: parseJsonc(text, Number.POSITIVE_INFINITY).tree as JsonNode, locate };
}

export function member(node: JsonNode, key: string): JsonNode | undefined {
  return node.children?.find((property) => property.children?.[0]?.value === key)?.children?.[1];
}

export function items(node: JsonNode, key: string): JsonNode[] {
  return member(node, key)?.children ?? [];
}
