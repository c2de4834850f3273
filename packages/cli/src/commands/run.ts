import { loadProgram } from "../run/program.js";
import { runSource, toolHost } from "../run/run-source.js";

/**
 * Run a source as a command-line tool.
 *
 * You can omit "run" if the source has a slash, a colon or an extension such as .ts.
 * @example sigline run greet.ts Alice 30
 * @example sigline run --watch greet.ts Alice 30
 * @example sigline run node:path join a b
 */
export async function run(
  /**
   * A file, an installed package or a node: module.
   * @complete file
   */
  source: string,
  options: {
    /** Run the command again whenever its code changes. */
    watch?: boolean;
  } = {},
  /**
   * The arguments for your CLI.
   * @passthrough
   * @complete completeSourceWord
   */
  ...args: string[]
): Promise<void> {
  const start = options.watch ? (await import("../run/watch.js")).watchRun : runSource;
  const status = await start(source, args, toolHost());
  if (status !== 0) process.exitCode = status;
}

/** What Tab offers after the source: whatever the source's own CLI would. */
export async function completeSourceWord(prefix: string, input: { source: string; args?: string[] }): Promise<object> {
  const { candidatesFor } = await import("../run/completion.js");
  const { source, args = [] } = input;
  return candidatesFor(await loadProgram(source, args), args, prefix, toolHost(), { dynamic: true });
}
