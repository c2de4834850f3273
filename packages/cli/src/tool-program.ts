import type { Program } from "@sigline/runtime/internal";
import { lazyNodeParts } from "@sigline/runtime/internal/node";
import { modules, spec, validators } from "../generated/tool-spec.js";
import { packedProgram } from "./packed/packed-program.js";
import { unpackSpec } from "./packed/packed-spec.js";
import { looksLikeSource } from "./sources/source.js";

/** The tool's own command line. The build extracts its spec from `commands/index.ts`. */
export function toolProgram(): Program {
  const program = packedProgram({
    spec,
    makeValidator: (check) => validators.get(check)?.(),
    importModule: async (specifier) => modules.get(specifier)?.(),
    parts: lazyNodeParts,
  });
  // Tab must know too that "run" can be left out.
  program.narrow = (words) => ({
    ...unpackSpec(spec, [...words, "run"]),
    defaultCommand: looksLikeSource(words[0] ?? "") ? "run" : undefined,
  });
  return program;
}
