import type { Diagnostic, Spec } from "@sigline/spec";
import type { Place } from "./compiler/context.js";

export interface ExtractOptions {
  /** Where packages are looked for, and where a relative path starts. */
  cwd?: string;
  /** Paths in the spec start here. When absent, the file's folder, or `cwd` for a package. */
  specFolder?: string;
  /** `false` reads an installed package or a `node:` module by the rules for your own code. */
  packageRules?: boolean;
  /** Leaves out what the releases of formats 1 and 2 did not read from defaults and schemas. */
  asFormat2?: boolean;
}

export interface Extraction {
  /** Valid, and without a version. Absent when there is an error. */
  spec?: Spec;
  diagnostics: Diagnostic[];
  /** From the nearest package.json. */
  version?: string;
  /** Every file that was read, apart from the host's `libFolder` and `nodeTypesFolder`. */
  files: string[];
  /** Every file and folder that was looked for in vain. The result may change when one appears. */
  missing: string[];
  places: Place[];
}
