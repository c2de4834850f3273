import type { Fault } from "../core/fault.js";
import { type FrontEnd, refusalOf, refuse } from "../core/front-end.js";
import type { OwningHost } from "../core/host.js";
import type { Call, Outcome, RunRequest } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import { secretsOf } from "../core/secrets.js";
import { cancelledStatus } from "../core/status.js";
import { isUsageError, withUsageStatus } from "../core/usage-error.js";
import { confirmCall } from "../features/confirmation.js";
import { withOpenFiles } from "../features/files/stage.js";
import { inFormat, throwIfUnavailable } from "../features/formats/front-end.js";
import { interpretAsking } from "../features/prompts/asking.js";
import { carryOut, type Opened } from "./carry-out.js";
import { answer, commandLine, warn } from "./command-line.js";

/** One whole run, by any front end. Returns the exit status, and never throws. */
export async function runProgram(
  program: Program,
  request: RunRequest,
  host: OwningHost,
  differences?: Partial<FrontEnd>,
): Promise<number> {
  let frontEnd = { ...commandLine(program, host), ...differences };
  let call: Call | undefined;
  const opened: Opened = {};
  try {
    // Route → parse → resolve → convert → validate, again after each `@prompt`. Only a menu runs the user's code.
    const interpreted = await interpretAsking(program, request, host, !frontEnd.intercept);
    if (!interpreted) return cancelledStatus;

    // Check and open the files that the call names.
    const outcome = await withOpenFiles(program, interpreted, host);
    if (!outcome) return cancelledStatus;
    if (outcome.kind === "call") opened.files = outcome.files;

    // A plugin may handle the line.
    if (mayConcernPlugins(outcome) && !("input" in request) && !frontEnd.intercept) {
      const turn = await (await program.parts.plugins?.())?.turnToPlugins(program, request, outcome, host);
      if (turn !== undefined) return typeof turn === "number" ? turn : runProgram(turn, request, host, differences);
    }

    // `--format` and `--json` change how the result, a refusal and a failure are printed.
    if (outcome.kind !== "completion" && outcome.output) {
      frontEnd = { ...frontEnd, ...inFormat(program, outcome.output, host), ...differences };
      throwIfUnavailable(outcome);
    }

    // Help, the version, completion and a refusal end the run here.
    if (outcome.kind !== "call" && outcome.kind !== "refusal") return await answer(program, outcome, host);
    await warn(program, outcome, host);
    if (outcome.kind === "refusal") return await refuse(frontEnd, outcome);

    // A front end may take the call itself, as `sigline parse` does.
    const intercepted = await frontEnd.intercept?.(outcome, () => confirmCall(program, outcome, frontEnd));
    if (intercepted !== undefined) return intercepted;

    // Confirm → call → print → clean up.
    call = outcome;
    return await carryOut({ program, call, frontEnd, opened }, host);
  } catch (error) {
    if (!isUsageError(error)) return await frontEnd.fail(error, call ? secretsOf(call) : []);
    if (!call) return await frontEnd.fail(withUsageStatus(error, program.spec), []);
    const faults = error.problems.map(({ message, hint, parameter }): Fault => {
      return { code: "usage", message, hint, parameter };
    });
    return await refuse(frontEnd, refusalOf(call, faults));
  } finally {
    opened.files?.close();
    opened.progress?.close();
    opened.restoreConsole?.();
  }
}

function mayConcernPlugins({ kind, route }: Outcome): boolean {
  return route.spec.plugins === true && route.path.length === 0 && kind !== "call";
}
