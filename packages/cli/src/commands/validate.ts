import { SourceError } from "../sources/index.js";

/**
 * Check spec files.
 *
 * It prints nothing when all are valid.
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
  const diagnostics = specs.flatMap((file) => readSpecFile(file).diagnostics);
  if (diagnostics.length > 0) throw new SourceError(diagnostics);
}
