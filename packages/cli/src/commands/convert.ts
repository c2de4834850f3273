/**
 * Translate between sigline, usage (KDL) and OpenCLI (JSON), or write a spec as TypeScript.
 *
 * What the other format cannot hold is listed on standard error.
 * @example sigline convert tool.usage.kdl --to sigline -o tool.sigline.json
 * @example sigline convert tool.ts --to opencli
 * @example sigline convert tool.usage.kdl --to typescript -o tool.ts
 */
export async function convert(
  /**
   * A usage file (.kdl), an OpenCLI description (.json or .yaml), or a source.
   * @complete file
   */
  file: string,
  options: {
    /** The format to write. */
    to: "sigline" | "usage" | "opencli" | "typescript";
    /**
     * Write to this file instead of standard output. TypeScript never replaces a file.
     * @complete file
     */
    output?: string;
  },
): Promise<void> {
  const { convertFile } = await import("../formats/convert-file.js");
  await convertFile(file, options.to, options.output);
}
