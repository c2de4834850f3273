import type { Diagnostic } from "@sigline/spec";
import type { Inputs } from "../cache/inputs.js";
import { allChecks } from "../packed/needs.js";
import { type PackedSpec, packSpec } from "../packed/packed-spec.js";
import { validatorExpressions } from "../packed/validators.js";
import type { QuickReading } from "./extract-source.js";
import { type KeptOutline, keptOutline } from "./kept-outline.js";
import { readSource } from "./read-source.js";
import type { Source } from "./source.js";
import { isWarning } from "./warnings.js";

/** All that the cache keeps about a source. */
export interface Prepared {
  /** Includes the version. */
  spec: PackedSpec;
  /** The version came from a package.json, and is not the spec's own. */
  hasBorrowedVersion: boolean;
  readsConfig: boolean;
  readsEnvFiles: boolean;
  /** A run needs its command's result type, as for `--fields`. */
  usesResults: boolean;
  diagnostics: Diagnostic[];
  validators: [check: string, expression: string][];
  /** The outlines of the user's files, by the compiler's file name. Empty after a full reading. */
  outlines: Record<string, KeptOutline>;
}

export async function prepare(source: Source, inputs: Inputs, quick?: QuickReading): Promise<Prepared> {
  const { spec, version, diagnostics, outlines } = await readSource(source, inputs, undefined, quick);
  return {
    spec: packSpec({ ...spec, version }),
    hasBorrowedVersion: spec.version === undefined,
    readsConfig: spec.config !== undefined,
    readsEnvFiles: spec.envFiles !== undefined,
    usesResults: Boolean(spec.formats),
    // A schema that is not applied lets bad input through, so a run shows that note too.
    diagnostics: diagnostics.filter((one) => isWarning(one) || one.code === "schema-not-applied"),
    validators: validatorExpressions(allChecks(spec)),
    outlines: Object.fromEntries([...(outlines?.() ?? [])].map(([file, outline]) => [file, keptOutline(outline)])),
  };
}
