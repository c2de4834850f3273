import type { Diagnostic } from "@sigline/spec";

export interface BuildOptions {
  /**
   * The file to write. End the path with a slash to build a folder.
   * @complete file
   */
  output: string;
  /** A package to load at run time instead of bundling it. * is a wildcard. */
  external?: string[];
  /** Minify your code and its dependencies. */
  minify?: boolean;
  /** Write source maps, so that stack traces name your sources. */
  sourcemap?: boolean;
  /** Give the built CLI an --mcp flag that starts an MCP server. */
  mcp?: boolean;
  /** Fail on warnings. */
  strict?: boolean;
}

/** A finished build that has not written any file yet. */
export interface ReadyBuild {
  diagnostics: Diagnostic[];
  /** `inputs` are the files that were read for the source. Returns a note for each edited output file that it finds. */
  write(inputs: string[]): Diagnostic[];
}
