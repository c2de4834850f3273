// `@sigline/runtime/guest`: for a front end that does not own its process.
import type { OwningHost } from "../../core/host.js";
import type { Program } from "../../core/program.js";
import { withOwnExitCode } from "../../node/exit-code.js";
import { runProgram } from "../../run/run.js";

export { withOwnExitCode };

/** A run in somebody else's process. What a handler puts in `process.exitCode` is the status of that run alone. */
export function runAsGuest(program: Program, words: readonly string[], host: OwningHost): Promise<number> {
  // The host may be an instance that has these as getters.
  const { stdin, stdout, stderr, env, cwd, signal } = host;
  return withOwnExitCode((exitCode) =>
    runProgram(program, words, { ...host, stdin, stdout, stderr, env, cwd, signal, exitCode }),
  );
}
