import type { Diagnostic, Location, Spec } from "@sigline/spec";

export interface ExtractOptions {
  /** Where packages are looked for, and where a relative path starts. */
  cwd?: string;
  /** Paths in the spec start here. When absent, the file's folder, or `cwd` for a package. */
  specFolder?: string;
}

/** Where a command or one of its parameters is declared. */
export interface Place {
  command: string[];
  parameter?: string;
  /** Of the name. */
  location: Location;
  /** The whole declaration with its comment. */
  extent?: Location;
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
