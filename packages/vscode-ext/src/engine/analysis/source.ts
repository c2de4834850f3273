import type { Command, Signature, Spec } from "@sigline/spec";
import { rootRoute, routesFrom, signaturesOf } from "@sigline/spec/model";
import type { Buffers, DocumentAnalysis } from "../../protocol.js";
import type { EditorExtractor } from "./compiler.js";
import { contractOf } from "./contract.js";
import { cliOf } from "./outline.js";

/**
 * The signatures of each source's last full spec. A quick analysis reuses their results, so the preview does not
 * flicker.
 */
const lastSignatures = new Map<string, Map<string, Signature>>();

export function analyseSource(
  compiler: EditorExtractor,
  source: string,
  buffers: Buffers,
  specs: string[],
): DocumentAnalysis {
  const { spec, diagnostics, version, places, files, missing } = compiler.extract(source, buffers);
  const textOf = (file: string): string => compiler.textOf(file);
  const contracts = spec ? specs.map((file) => contractOf({ source, spec, places, textOf }, file, buffers)) : [];
  if (spec) lastSignatures.set(source, signaturesByPath(spec));
  return {
    cli: spec && cliOf(spec, places, version),
    diagnostics,
    contracts,
    files: [...files, ...missing, ...specs],
  };
}

export function glanceAtSource(compiler: EditorExtractor, source: string, buffers: Buffers): DocumentAnalysis {
  const { spec, diagnostics, version, places, files, missing } = compiler.extractQuickly(source, buffers);
  for (const [path, signature] of spec ? signaturesByPath(spec) : []) {
    const { returns, streams } = lastSignatures.get(source)?.get(path) ?? {};
    // Re-add these keys so that they follow the result, since the spec view shows keys in order.
    const { handler, overloads } = signature as Command;
    delete signature.handler;
    delete (signature as Command).overloads;
    Object.assign(signature, { returns, streams, handler, overloads });
  }
  return { cli: spec && cliOf(spec, places, version), diagnostics, contracts: [], files: [...files, ...missing] };
}

function signaturesByPath(spec: Spec): Map<string, Signature> {
  return new Map(
    routesFrom(rootRoute(spec)).flatMap(({ path, command }) =>
      signaturesOf(command).map((signature, index) => [JSON.stringify([path, index]), signature] as const),
    ),
  );
}
