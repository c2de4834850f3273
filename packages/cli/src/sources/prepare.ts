import type { Diagnostic } from "@sigline/spec";
import type { Inputs } from "../cache/inputs.js";
import { allChecks, allModules } from "../packed/needs.js";
import { type PackedCommand, packSpec } from "../packed/packed-spec.js";
import { validatorExpressions } from "../packed/validators.js";
import { readSource } from "./read-source.js";
import type { Source } from "./source.js";

/** All that the cache keeps about a source. */
export interface Prepared {
  /** With its version. */
  spec: PackedCommand;
  /** The version came from a package.json, and is not the spec's own. */
  hasBorrowedVersion: boolean;
  readsConfig: boolean;
  diagnostics: Diagnostic[];
  /** The modules that the spec names. */
  modules: string[];
  validators: [check: string, expression: string][];
}

export async function prepare(source: Source, inputs: Inputs): Promise<Prepared> {
  const { spec, version, diagnostics } = await readSource(source, inputs);
  return {
    spec: packSpec({ ...spec, version } as typeof spec),
    hasBorrowedVersion: spec.version === undefined,
    readsConfig: spec.config !== undefined,
    diagnostics,
    modules: allModules(spec),
    validators: validatorExpressions(allChecks(spec)),
  };
}
