/**
 * Write the spec of a source.
 *
 * The source is read, and never executed.
 * @example sigline extract greet.ts -o greet.sigline.json
 */
export async function extract(
  /**
   * A file, an installed package or a node: module.
   * @complete file
   */
  source: string,
  options: {
    /**
     * Write to this file instead of standard output.
     * @complete file
     */
    output?: string;
    /** Fail on warnings. */
    strict?: boolean;
  } = {},
): Promise<void> {
  const { writeSpec } = await import("../extraction/write-spec.js");
  await writeSpec(source, options);
}
