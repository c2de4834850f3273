import type { BuildOptions } from "../build/options.js";

/**
 * Bundle a CLI into a folder or a single file that needs only Node.
 *
 * A folder starts faster, and can include native addons and data files.
 * @example sigline build tool.ts -o dist/
 * @example sigline build tool.ts -o dist/tool.cjs
 */
export async function build(
  /**
   * A file, an installed package or a node: module.
   * @complete file
   */
  source: string,
  options: BuildOptions,
): Promise<void> {
  const { buildSource } = await import("../build/build-source.js");
  await buildSource(source, options);
}
