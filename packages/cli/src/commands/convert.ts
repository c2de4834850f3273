/**
 * Convert a CLI to or from usage (KDL) and OpenCLI, or generate TypeScript for it.
 *
 * Anything that the target format cannot express is listed on stderr.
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
     * Write to this file instead of stdout. With --to typescript, the file must not exist yet.
     * @complete file
     */
    output?: string;
  },
): Promise<void> {
  const { convertFile } = await import("../formats/convert-file.js");
  await convertFile(file, options.to, options.output);
}
