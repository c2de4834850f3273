// `@sigline/runtime/guest`: for a front end that does not own its process.
import type { OwningHost } from "../../core/host.js";
import type { Program } from "../../core/program.js";
import { asGuest } from "../../node/guest/guest-run.js";
import type { Isolation } from "../../node/guest/shared-process.js";
import { runProgram } from "../../run/run.js";

export type { PromptPart } from "../../core/program.js";
export { byVariableName } from "../../core/variables.js";
export { promptText, typedAnswer } from "../../features/prompts/questions.js";
export { asGuest, currentIsolation, exitCall, type GuestOptions } from "../../node/guest/guest-run.js";
export { type Isolation, replaceMethod, type Undo } from "../../node/guest/shared-process.js";

/** Runs a program in a process that it does not own. A handler's `process.exitCode` affects only this run. */
export function runAsGuest(
  program: Program,
  words: readonly string[],
  host: OwningHost,
  isolation?: Isolation,
): Promise<number> {
  return asGuest(host, { isolation }, (guest) => runProgram(program, words, guest));
}
