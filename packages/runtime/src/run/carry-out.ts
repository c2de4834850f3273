import type { ExecHandler } from "@sigline/spec";
import { effectOf, hasContext, lineageOf, takesProgress } from "@sigline/spec/model";
import { type FrontEnd, refusalOf, refuse } from "../core/front-end.js";
import type { OwningHost } from "../core/host.js";
import { messages } from "../core/messages.js";
import type { Call } from "../core/outcome.js";
import type { Program, ProgressDisplay } from "../core/program.js";
import { secretsOf } from "../core/secrets.js";
import { confirmCall } from "../features/confirmation.js";
import { programReader } from "../features/formats/front-end.js";
import { callHandler } from "../pipeline/call/chain.js";
import { execHandlerOf } from "../pipeline/call/functions.js";
import { applyParsers } from "../pipeline/call/parsers.js";
import { withinScope } from "../pipeline/call/scope.js";
import { interruptedStatus } from "../pipeline/print/interruption.js";

/** What a run closes last of all, after it has reported any failure. */
export interface Opened {
  files?: Call["files"];
  progress?: ProgressDisplay;
  restoreConsole?: (() => void) | undefined;
}

interface CallRun {
  program: Program;
  call: Call;
  frontEnd: FrontEnd;
  opened: Opened;
}

/** The second half of a run: a valid call reaches its function or its `exec` program. Returns the exit status. */
export function carryOut(run: CallRun, host: OwningHost): Promise<number> {
  const { program, call } = run;
  for (const secret of secretsOf(call)) host.secrets?.add(secret);
  if (call.variables) program.parts.envFiles?.().shareVariables(call.variables, host);
  program.beforeCall?.(call.route, host);
  if ((effectOf(call.route) ?? "read") !== "read") host.outliveReader?.();

  // clipanion runs the command, and its context is the host from here on.
  return call.execute(host, async (context) => {
    const handler = execHandlerOf(program, call);
    return handler ? startExec(run, handler, context) : callFunction(run, context);
  });
}

/** `@parse` → schemas → `@confirm` → the chain that ends in the handler → print → the scope's clean-ups. */
async function callFunction({ program, call, frontEnd, opened }: CallRun, host: OwningHost): Promise<number> {
  if (call.json) opened.restoreConsole = host.divertConsole?.();
  const print = await frontEnd.printerFor(call);
  const refused = await withinScope(program, call, host, async (scope) => {
    const faults = await applyParsers(scope);
    if (faults.length > 0) return refuse(frontEnd, refusalOf(call, faults));
    const unconfirmed = await confirmCall(program, call, frontEnd);
    if (unconfirmed !== undefined) return unconfirmed;
    if (takesProgress(call)) {
      opened.progress = await frontEnd.progress(call);
      scope.report = opened.progress.report;
    }
    if (hasContext(lineageOf(call.route)))
      return (await import("../features/context/index.js")).callInContext(scope, print);
    await print(await callHandler(scope));
    return undefined;
  });
  return refused ?? interruptedStatus(host) ?? 0;
}

async function startExec(
  { program, call, frontEnd }: CallRun,
  handler: ExecHandler,
  host: OwningHost,
): Promise<number> {
  if (!program.parts.exec) throw new Error(messages.noPrograms);
  const unconfirmed = await confirmCall(program, call, frontEnd);
  if (unconfirmed !== undefined) return unconfirmed;
  const read = programReader(program, call, host);
  const { runExec } = await program.parts.exec();
  const start = (): Promise<number> => runExec(handler, call, program.folder, host, read);
  if (hasContext(lineageOf(call.route)))
    return (await import("../features/context/index.js")).startInContext(program, call, host, start);
  return start();
}
