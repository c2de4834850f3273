// The entry of dist/run-built.js: the part of a built CLI that is the same for every source.
import { runProcess } from "@sigline/runtime/process";
import { type OwningHost, type Parts, type Program, runProgram } from "@sigline/runtime/run";
import { packedProgram, type ValidatorMaker } from "../../packed/packed-program.js";
import type { PackedSpec } from "../../packed/packed-spec.js";
import { type Importer, importerWithMain } from "../../run/catcher.js";
import type { Scope } from "./scope.js";

/** What `sigline build` writes about one source. */
export interface Built {
  spec: PackedSpec;
  validators: Map<string, () => ValidatorMaker>;
  parts: Parts;
  /** Declares the user's modules, and evaluates none. */
  modules(): Scope["modules"];
  aroundImport?(evaluate: () => Promise<unknown>): Promise<unknown>;
  /** The folder that `exec` handlers' paths are relative to. */
  folder?: string;
}

export type ProgramRunner = (program: Program, words: string[], host: OwningHost) => Promise<number>;

export function runBuilt(built: Built, run: ProgramRunner = runProgram): Promise<void> {
  const { spec, validators, parts, modules, folder, aroundImport = (evaluate) => evaluate() } = built;
  let importer: Importer | undefined;
  const program = packedProgram({
    spec,
    parts,
    folder,
    makeValidator: (check) => validators.get(check)?.(),
    importModule(specifier, main) {
      importer ??= importerOf(modules());
      const importModule = importer;
      return aroundImport(() => importModule(specifier, main));
    },
  });
  return runProcess((host) => run(program, process.argv.slice(2), host));
}

function importerOf(modules: Scope["modules"]): Importer {
  const evaluators = new Map(modules);
  return importerWithMain((specifier) => evaluators.get(specifier)?.());
}
