import type { Diagnostic } from "@sigline/spec";

export interface BuildOptions {
  /**
   * The file to write, or a folder: a path that ends in a slash.
   * @complete file
   */
  output: string;
  /** A package to leave out, which must then be installed where the file is. A * matches any text. */
  external?: string[];
  /** Minify your code and its dependencies. */
  minify?: boolean;
  /** Write source maps, so that stack traces name your sources. */
  sourcemap?: boolean;
  /** Let the CLI serve MCP, when its first word is --mcp. */
  mcp?: boolean;
  /** Fail on warnings. */
  strict?: boolean;
}

/** A build that is ready, and has touched no file. */
export interface ReadyBuild {
  diagnostics: Diagnostic[];
  /** `inputs` are the files that reading the source took. Gives a note for each edited file that it came across. */
  write(inputs: string[]): Diagnostic[];
}
