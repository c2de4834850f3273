import type { Diagnostic } from "@sigline/spec";
import { fileError, SourceError } from "../sources/index.js";
import { isCodeFile } from "../sources/source.js";

/**
 * Check spec files.
 *
 * Nothing is printed if every file is valid.
 * @example sigline validate greet.sigline.json
 */
export async function validate(
  /**
   * The spec files.
   * @complete file
   */
  specs: string[],
): Promise<void> {
  const { readSpecFile } = await import("../sources/read-spec-file.js");
  const diagnostics = specs.flatMap((file) => (isCodeFile(file) ? notASpec(file) : readSpecFile(file).diagnostics));
  if (diagnostics.length > 0) throw new SourceError(diagnostics);
}

function notASpec(file: string): Diagnostic[] {
  const hint = 'To check the commands of a module, run "sigline extract --strict" on it.';
  return fileError(file, "not-a-spec", "This is code, not a spec file.", hint).diagnostics;
}
