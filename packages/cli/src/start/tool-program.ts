import { lazyNodeParts } from "@sigline/runtime/process";
import type { Program } from "@sigline/runtime/run";
import { quoterFor } from "@sigline/runtime/shell";
import { printable } from "@sigline/spec/text";
import { modules, spec, validators } from "../../generated/tool-spec.js";
import { packedProgram } from "../packed/packed-program.js";
import { isSource } from "../sources/source.js";

/** The tool's own command line. The build extracts its spec from `commands/index.ts`. */
export function toolProgram(words: string[]): Program {
  const program = packedProgram({
    spec,
    makeValidator: (check) => validators.get(check)?.(),
    importModule: async (specifier) => modules.get(specifier)?.(),
    parts: lazyNodeParts(),
  });
  // Completion must also know that "run" can be omitted.
  if (!/^--completion(=|$)/.test(words[0] ?? "")) return program;
  return { ...program, spec: { ...program.spec, defaultCommand: "run" }, narrow: undefined };
}

/** A package or a script needs "run" before it, since its name could clash with a future command of the tool. */
export function adviceToRun({ spec: { commands = [] } }: Program, word: string): string | undefined {
  if (["help", ...commands.map(({ name }) => name)].includes(word) || !isSource(word)) return undefined;
  return `\nTo run it as a source, write: sigline run ${printable(quoterFor(process.env)(word))}\n`;
}
