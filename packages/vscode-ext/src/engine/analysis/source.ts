import type { Buffers, DocumentAnalysis } from "../../protocol.js";
import type { EditorExtractor } from "./compiler.js";
import { contractOf } from "./contract.js";
import { cliOf } from "./outline.js";

export function analyseSource(
  compiler: EditorExtractor,
  source: string,
  buffers: Buffers,
  specs: string[],
): DocumentAnalysis {
  const { spec, diagnostics, version, places, files, missing } = compiler.extract(source, buffers);
  const textOf = (file: string): string => compiler.textOf(file);
  const contracts = spec ? specs.map((file) => contractOf({ source, spec, places, textOf }, file, buffers)) : [];
  return {
    cli: spec && cliOf(spec, places, version),
    diagnostics,
    contracts,
    files: [...files, ...missing, ...specs],
  };
}
