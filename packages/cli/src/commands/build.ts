export interface BuildOptions {
  /**
   * The file to write.
   * @complete file
   */
  output: string;
  /** A package to leave out, which must then be installed where the file is. A * matches any text. */
  external?: string[];
  /** Minify your code and its dependencies. */
  minify?: boolean;
  /** Write a source map beside the file, so that stack traces name your sources. */
  sourcemap?: boolean;
  /** Fail on warnings. */
  strict?: boolean;
}

/**
 * Write one executable JavaScript file that needs only Node.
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
  const { buildFile } = await import("../build/build-file.js");
  await buildFile(source, options);
}
