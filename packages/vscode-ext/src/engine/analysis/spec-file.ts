import { dirname, resolve } from "node:path";
import type { Location, Spec } from "@sigline/spec";
import { type JsonNode, parseJsonc } from "@sigline/spec/jsonc";
import { lineFinder } from "@sigline/spec/text";
import type { Buffers, DocumentAnalysis, Place } from "../../protocol.js";
import type { EditorExtractor } from "./compiler.js";
import type { Finder } from "./declarations.js";
import { cliOf } from "./outline.js";
import { localHandlersOf, modulesOf, readSpec } from "./read-spec.js";

export async function analyseSpecFile(
  file: string,
  buffers: Buffers,
  loadCompiler: () => Promise<EditorExtractor>,
): Promise<DocumentAnalysis> {
  const { spec, diagnostics, text } = readSpec(file, buffers);
  if (!spec) return { cli: undefined, diagnostics, contracts: [], files: [file] };
  // The handlers of an extracted spec belong to its source.
  const modules = spec["x-source"] === undefined ? modulesOf(spec, file) : [];
  const inModules = modules.length > 0 ? placesOfHandlers(await loadCompiler(), spec, file, buffers) : [];
  const places = [...placesIn(text, file), ...inModules];
  return { cli: cliOf(spec, places), diagnostics, contracts: [], files: [file, ...modules] };
}

function placesOfHandlers(compiler: EditorExtractor, spec: Spec, file: string, buffers: Buffers): Place[] {
  const finders = new Map<string, Finder>();
  return localHandlersOf(spec).flatMap(({ command, handler }) => {
    const module = resolve(dirname(file), handler.module);
    const find = finders.get(module) ?? compiler.declarationsIn(module, buffers);
    finders.set(module, find);
    const location = find([handler.export ?? "default", ...(handler.member ?? [])]);
    return location ? { command, location } : [];
  });
}

function placesIn(text: string, file: string): Place[] {
  const pointAt = lineFinder(text);
  const locate = ({ offset, length }: JsonNode): Location => {
    const end = pointAt(offset + length);
    return { file, ...pointAt(offset), endLine: end.line, endColumn: end.column };
  };
  const member = (node: JsonNode, key: string): JsonNode | undefined =>
    node.children?.find((property) => property.children?.[0]?.value === key)?.children?.[1];
  const items = (node: JsonNode, key: string): JsonNode[] => member(node, key)?.children ?? [];
  const nameOf = (node: JsonNode): JsonNode => member(node, "name") as JsonNode;

  const visit = (node: JsonNode, command: string[]): Place[] => [
    { command, location: locate(nameOf(node)), extent: locate(node) },
    ...[node, ...items(node, "overloads")]
      .flatMap((signature) => items(signature, "parameters"))
      .map((one) => ({ command, parameter: nameOf(one).value, location: locate(nameOf(one)) })),
    ...items(node, "commands").flatMap((child) => visit(child, [...command, nameOf(child).value])),
  ];
  const { tree } = parseJsonc(text, Number.POSITIVE_INFINITY);
  return tree ? visit(tree, []) : [];
}
