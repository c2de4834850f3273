import type { Program } from "@sigline/runtime/internal";
import { lazyNodeParts } from "@sigline/runtime/internal/node";
import { modules, spec, validators } from "../generated/tool-spec.js";
import { packedProgram } from "./packed/packed-program.js";

/** The tool's own command line. The build extracts its spec from `commands/index.ts`. */
export function toolProgram(words: string[]): Program {
  const program = packedProgram({
    spec,
    makeValidator: (check) => validators.get(check)?.(),
    importModule: async (specifier) => modules.get(specifier)?.(),
    parts: lazyNodeParts,
  });
  // Tab must know too that "run" can be left out.
  if (!/^--completion(=|$)/.test(words[0] ?? "")) return program;
  return { ...program, spec: { ...program.spec, defaultCommand: "run" }, narrow: undefined };
}
