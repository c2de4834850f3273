import type { Spec } from "@sigline/spec";
import type { JsonNode } from "@sigline/spec/jsonc";
import type { Buffers, DocumentAnalysis, Place } from "../../protocol.js";
import type { EditorExtractor } from "./compiler.js";
import type { Declarations } from "./declarations.js";
import { cliOf } from "./outline.js";
import { isFile, localHandlersOf, moduleFileOf, readSpec } from "./read-spec.js";
import { items, member, type SpecJson, specJsonOf } from "./spec-json.js";
import { faultOf, referencesIn } from "./spec-references.js";

export async function analyseSpecFile(
  file: string,
  buffers: Buffers,
  loadCompiler: () => Promise<EditorExtractor>,
): Promise<DocumentAnalysis> {
  const { spec, diagnostics, text } = readSpec(file, buffers);
  if (!spec) return { cli: undefined, diagnostics, contracts: [], files: [file] };
  const json = specJsonOf(text, file);
  // Check references only in a hand-written spec. An extracted spec's functions come from its source.
  const references = spec["x-source"] === undefined ? referencesIn(json.tree) : [];
  const moduleOf = (reference: JsonNode): string => member(reference, "module")?.value;
  const [files, byModule] = [[file], new Map<string, Declarations>()];
  for (const module of new Set(references.map(moduleOf))) {
    const path = moduleFileOf(file, module);
    if (isFile(path)) byModule.set(module, (await loadCompiler()).declarationsIn(path, buffers));
    files.push(path, ...(byModule.get(module)?.files ?? []));
  }
  const faults = references.flatMap((reference) => faultOf(reference, byModule.get(moduleOf(reference)), json) ?? []);
  const places = [...placesIn(json), ...placesOfHandlers(spec, byModule)];
  return { cli: cliOf(spec, places), diagnostics: [...diagnostics, ...faults], contracts: [], files };
}

function placesOfHandlers(spec: Spec, byModule: Map<string, Declarations>): Place[] {
  return localHandlersOf(spec).flatMap(({ command, handler }) => {
    const location = byModule.get(handler.module)?.find([handler.export ?? "default", ...(handler.member ?? [])]);
    return location ? { command, location } : [];
  });
}

function placesIn({ tree, locate }: SpecJson): Place[] {
  const nameOf = (node: JsonNode): JsonNode => member(node, "name") as JsonNode;
  const visit = (node: JsonNode, command: string[]): Place[] => [
    { command, location: locate(nameOf(node)), extent: locate(node) },
    ...[node, ...items(node, "overloads")]
      .flatMap((signature) => items(signature, "parameters"))
      .map((one) => ({ command, parameter: nameOf(one).value, location: locate(nameOf(one)) })),
    ...items(node, "commands").flatMap((child) => visit(child, [...command, nameOf(child).value])),
  ];
  return visit(tree, []);
}
