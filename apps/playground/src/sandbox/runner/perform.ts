import { memoryFiles } from "@sigline/runtime/program";
import { failRun, type OwningHost, type RunState, reportFailure, runStore } from "@sigline/runtime/run";
import { type FromSandbox, interruptedStatus, type Pipes, type SandboxJob } from "../protocol.js";
import { installGlobals } from "./globals.js";
import { findBug } from "./modules.js";
import { PipeReader, PipeWriter } from "./pipe.js";
import { type LineReader, promptPart, typedInput } from "./prompts.js";
import { performTask, type TaskResult } from "./tasks.js";
import { nextTurn, timerGlobals, timersDone } from "./timers.js";

/** A job's connection to the page. */
export interface PageConnection {
  signal: AbortSignal;
  /** Returns a promise when the writer should wait. */
  write(chunk: string | Uint8Array): Promise<void> | undefined;
  readLine: LineReader;
  done(result: Omit<Extract<FromSandbox, { kind: "done" }>, "kind">): void;
}

/** How long a function may continue after the command that reads its output has ended. */
const lingerMs = 1000;

/** Does a job from start to exit, as a process would. */
export async function perform(job: SandboxJob, pipes: Pipes, page: PageConnection): Promise<void> {
  const { signal } = page;
  let [isSignalTaken, outlivesReader, isExiting, hasExited] = [false, false, false, false];
  const files = new Map(job.files);
  const terminal = {
    write: (chunk: string | Uint8Array) => (hasExited ? undefined : page.write(chunk)),
    isTTY: true,
    columns: job.columns,
  };
  const cutOff = (): void => {
    if (outlivesReader) return;
    terminal.write("warning: The command was cut off before it finished, since its output was closed.\n");
    exit({ status: 0 });
  };
  const input = pipes.input && new PipeReader(pipes.input);
  const output = pipes.output && new PipeWriter(pipes.output, () => timerGlobals.setTimeout(cutOff, lingerMs).unref());
  const exitListeners = new Set<(status: number) => void>();
  const host: OwningHost = {
    stdin: input ?? typedInput(page.readLine),
    stdout: output ?? terminal,
    stderr: terminal,
    env: job.env,
    files: memoryFiles(files),
    canAsk: () => !input,
    findBug: (error) => findBug(error, job),
    get signal(): AbortSignal {
      isSignalTaken = true;
      return signal;
    },
    takenSignal: () => (isSignalTaken ? signal : undefined),
    outliveReader() {
      outlivesReader = true;
    },
    // Nothing to do: abandoned code ends with the worker, when the job ends.
    abandon() {},
    nextTurn,
    trackWork: () => timersDone,
    onExit(listener) {
      exitListeners.add(listener);
      return () => exitListeners.delete(listener);
    },
  };

  const exit = (result: TaskResult): void => {
    if (isExiting) return;
    isExiting = true;
    try {
      for (const listener of exitListeners) listener(result.status);
      process.emit("exit", result.status);
    } finally {
      hasExited = true;
      input?.close();
      // After Ctrl-C, leave the pipe open so that the next command does not mistake partial input for complete.
      if (!signal.aborted || result.status === 0) output?.close();
      const written = [...files].filter(([name, content]) => content !== job.files.get(name));
      page.done({ ...result, written: written as [string, Uint8Array][] });
    }
  };
  const process = installGlobals(job, host, (status) => {
    exit({ status });
    throw new Error("The process has exited.");
  });
  Object.assign(globalThis, timerGlobals);

  // As in Node: Ctrl-C ends the run at once, unless some code listens for it and may want to clean up.
  signal.addEventListener("abort", () => {
    if (!process.emit("SIGINT", "SIGINT") && !isSignalTaken) exit({ status: interruptedStatus });
  });
  // An uncaught error fails the current call, so that its providers roll back and its files stay unchanged.
  const run: RunState = { onStrayError: async (error) => exit({ status: await reportFailure(error, host) }) };
  runStore().owner = run;
  const onStray = (event: Event, error: unknown, names: string[]): void => {
    event.preventDefault();
    if (!hasExited && !names.some((name) => process.emit(name, error))) failRun(run, error);
  };
  addEventListener("error", (event) => onStray(event, event.error ?? event.message, ["uncaughtException"]));
  addEventListener("unhandledrejection", (event) =>
    onStray(event, event.reason, ["unhandledRejection", "uncaughtException"]),
  );

  const result = await performTask(job, host, () => promptPart(terminal, page.readLine));
  if (job.task.kind === "run" && result.status === 0) {
    await timersDone();
    if (process.emit("beforeExit", process.exitCode ?? 0)) await timersDone();
  }
  exit({ ...result, status: result.status || (process.exitCode ?? 0) });
}
