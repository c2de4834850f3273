import type { ExecHandler } from "@sigline/spec";
import { alwaysTaken, effectOf, hasContext, hooksIn, lineageOf, takesProgress } from "@sigline/spec/model";
import { type FrontEnd, refusalOf, refuse } from "../core/front-end.js";
import type { OwningHost } from "../core/host.js";
import { messages } from "../core/messages.js";
import type { Call } from "../core/outcome.js";
import type { Program, ProgressDisplay } from "../core/program.js";
import { defaultSecretsOf, secretsOf } from "../core/secrets.js";
import { confirmCall } from "../features/confirmation.js";
import { programReader } from "../features/formats/front-end.js";
import { callHandler } from "../pipeline/call/chain.js";
import { execHandlerOf } from "../pipeline/call/functions.js";
import { runLifeCycle } from "../pipeline/call/life-cycle.js";
import { applyParsers } from "../pipeline/call/parsers.js";
import type { CallScope } from "../pipeline/call/scope.js";
import { isStream } from "../pipeline/print/stream.js";
import { isClosedOutput } from "../pipeline/print/write.js";

/** Resources that the run closes last, after reporting any failure. */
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
  for (const secret of [...secretsOf(call), ...defaultSecretsOf(call, call.variables?.env ?? host.env)])
    host.secrets?.add(secret);
  if (call.variables) program.parts.envFiles?.().shareVariables(call.variables, host);
  program.beforeCall?.(call.route, host);
  if ((effectOf(call.route) ?? "read") !== "read") host.outliveReader?.();

  // clipanion runs the command, and its context is the host from here on.
  return call.execute(host, async (context) => {
    const handler = execHandlerOf(program, call);
    return handler ? startExec(run, handler, context) : callFunction(run, context);
  });
}

function live(
  { program, call, frontEnd }: CallRun,
  host: OwningHost,
  work: (scope: CallScope) => Promise<number>,
): Promise<number> {
  return runLifeCycle({ program, call, host, report: (error) => frontEnd.fail(error, secretsOf(call)) }, work);
}

/** `@parse` → schemas → `@confirm` → the chain that ends in the handler → print. */
async function callFunction(run: CallRun, host: OwningHost): Promise<number> {
  const { program, call, frontEnd, opened } = run;
  if (call.json) opened.restoreConsole = host.divertConsole?.();
  const printer = await frontEnd.printerFor(call);
  const print = (result: unknown): Promise<void> =>
    printer(result).catch((error) => {
      // A closed stdout is no failure here: the command has finished its work, which must be kept.
      if (isStream(result) || !isClosedOutput(error)) throw error;
    });
  return live(run, host, async (scope) => {
    const faults = await applyParsers(scope);
    if (faults.length > 0) return refuse(frontEnd, refusalOf(call, faults));
    const unconfirmed = await confirmCall(program, call, frontEnd);
    if (unconfirmed !== undefined) return unconfirmed;
    if (takesProgress(call)) {
      opened.progress = await frontEnd.progress(call);
      scope.report = opened.progress.report;
    }
    if (hasContext(lineageOf(call.route)))
      await (await import("../features/context/index.js")).callInContext(scope, print);
    else await print(await callHandler(scope));
    return 0;
  });
}

async function startExec(run: CallRun, handler: ExecHandler, host: OwningHost): Promise<number> {
  const { program, call, frontEnd } = run;
  if (!program.parts.exec) throw new Error(messages.noPrograms);
  const unconfirmed = await confirmCall(program, call, frontEnd);
  if (unconfirmed !== undefined) return unconfirmed;
  const read = programReader(program, call, host);
  const { runExec } = await program.parts.exec();
  const start = (): Promise<number> => runExec(handler, call, program.folder, host, read);
  const lineage = lineageOf(call.route);
  if (hooksIn(lineage).length === 0 && alwaysTaken(lineage).length === 0) return live(run, host, start);
  const { startInContext } = await import("../features/context/index.js");
  return live(run, host, (scope) => startInContext(scope, start));
}
