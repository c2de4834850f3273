import { toolHost } from "../run/run-source.js";

/**
 * Parse a command line and print its command and values, without running it.
 *
 * With --shell, bash or zsh can eval the output, which sets sigline_command and one arg_<name> per parameter.
 * @example sigline parse greet.ts Alice 30
 * @example eval "$(sigline parse --shell tool.sigline.json "$@")"
 */
export async function parse(
  /**
   * A file, an installed package or a node: module.
   * @complete file
   */
  source: string,
  /** Print shell assignments instead of JSON. */
  shell = false,
  /**
   * The arguments to parse.
   * @passthrough
   * @complete completeParsedWord
   */
  ...args: string[]
): Promise<void> {
  const { printAsJson, printForShell } = await import("../run/parse/print-parsed.js");
  const status = await (shell ? printForShell : printAsJson)(source, args, toolHost());
  if (status !== 0) process.exitCode = status;
}

export async function completeParsedWord(prefix: string, input: { source: string; args?: string[] }): Promise<object> {
  const { completeSourceWord } = await import("./run.js");
  return completeSourceWord(prefix, input);
}
