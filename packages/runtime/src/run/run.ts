import type { Fault } from "../core/fault.js";
import type { OwningHost } from "../core/host.js";
import type { Call, Outcome, Request } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import { secretsOf } from "../core/secrets.js";
import { cancelledStatus } from "../core/status.js";
import { isUsageError } from "../core/usage-error.js";
import { interpretAsking } from "../features/prompts/asking.js";
import { carryOut, type Opened } from "./carry-out.js";
import { confirmCall } from "./confirmation.js";
import { withOpenFiles } from "./files.js";
import { inFormat, throwIfUnavailable } from "./formats.js";
import { answer, commandLine, type FrontEnd, refusalOf, refuse, warn } from "./front-end.js";

/** One whole run, by any front end. Returns the exit status, and never throws. */
export async function runProgram(
  program: Program,
  request: Request,
  host: OwningHost,
  differences?: Partial<FrontEnd>,
): Promise<number> {
  let frontEnd = { ...commandLine(program, host), ...differences };
  let call: Call | undefined;
  const opened: Opened = {};
  try {
    // Route → parse → resolve → convert → validate → open files. None of the user's code runs.
    const outcome = await withOpenFiles(program, await interpretAsking(program, request, host), host);
    if (!outcome) return cancelledStatus;
    if (outcome.kind === "call") opened.files = outcome.files;

    // A plugin may take the line, and a format may change how the run's ends are shown.
    if (mayConcernPlugins(outcome) && !("input" in request) && !frontEnd.intercept) {
      const turn = await (await program.parts.plugins?.())?.turnToPlugins(program, request, outcome, host);
      if (turn !== undefined) return typeof turn === "number" ? turn : runProgram(turn, request, host, differences);
    }
    if (outcome.kind !== "completion" && outcome.output) {
      frontEnd = { ...frontEnd, ...inFormat(program, outcome.output, host), ...differences };
      throwIfUnavailable(outcome);
    }

    // The run ends here unless it is a valid call that the front end lets pass.
    if (outcome.kind !== "call" && outcome.kind !== "refusal") return await answer(program, outcome, host);
    await warn(program, outcome, host);
    if (outcome.kind === "refusal") return await refuse(frontEnd, outcome);
    const intercepted = await frontEnd.intercept?.(outcome, () => confirmCall(program, outcome, frontEnd));
    if (intercepted !== undefined) return intercepted;

    // Call → print.
    call = outcome;
    return await carryOut({ program, call, frontEnd, opened }, host);
  } catch (error) {
    if (!call || !isUsageError(error)) return await frontEnd.fail(error, call ? secretsOf(call) : []);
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
