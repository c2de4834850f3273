import type { OwningHost } from "../core/host.js";
import { messages } from "../core/messages.js";
import { cancelledStatus, terminatedStatus } from "../core/status.js";
import { currentRun, failRun, type RunState, runStore } from "../pipeline/call/current.js";
import { reportFailure } from "../pipeline/print/failure.js";
import { abortReason, exitCodeOf, interruptedStatus, ownListeners } from "../pipeline/print/interruption.js";
import { isClosedOutput, writeNotice } from "../pipeline/print/write.js";
import { divertConsole } from "./console.js";
import { withinRun } from "./run-storage.js";
import { onFirstSignal, relaySignals } from "./signals.js";
import type { StandardStream } from "./standard-stream.js";
import { type StandardStreams, standardInput, standardStreams } from "./standard-streams.js";
import { onStrayError } from "./stray-errors.js";

/** How long a function and its timers may continue after the run has failed or stdout has closed. */
const graceMs = 1000;

let restoreConsole: (() => void) | undefined;

export interface ProcessOptions {
  /** False if user code may have run before sigline, as with `createCli`. */
  isEntry?: boolean;
}

/**
 * Runs with this process as the host, and sets its exit code. After a success, open servers and timers keep running.
 */
export async function runProcess(
  run: (host: OwningHost) => Promise<number>,
  { isEntry = true }: ProcessOptions = {},
): Promise<void> {
  restoreConsole?.();
  restoreConsole = undefined;
  const state = new ProcessRun(standardStreams(isEntry));
  const outer = currentRun();
  if (outer && !outer.hasEnded) return withinRun(state, () => state.complete(run));
  runStore().owner = state;
  await state.complete(run);
}

/** The host for a whole process. It detects process events, and the call's life cycle decides what follows. */
class ProcessRun implements RunState {
  frame: RunState["frame"];
  hasEnded = false;
  #stdout: StandardStream;
  #stderr: StandardStream;
  #controller?: AbortController;
  #hearSignals?: () => Promise<unknown>;
  /** Set by whatever ended the run from outside. Overrides the run's own status. */
  #forcedStatus?: number;
  /** User code is still running, but the run no longer waits for it. */
  #isAbandoned = false;
  #keepAlive?: NodeJS.Timeout;
  /** If set, called instead of the usual handling when Node's event loop is next empty. */
  #idleListener?: () => void;
  /** The time at which a run that has lost its output is cut off. */
  #deadline?: number;
  #graceTimer?: NodeJS.Timeout;
  #host: OwningHost;

  constructor({ stdout, stderr }: StandardStreams) {
    this.#stdout = stdout;
    this.#stderr = stderr;
    this.#host = this.#createHost();
    stdout.outlivesReader = stderr.outlivesReader = false;
    stdout.isDiverted = false;
    stdout.onLostWrite = (error) => this.#onLostOutput(error);
  }

  async complete(run: (host: OwningHost) => Promise<number>): Promise<void> {
    onStrayError((error) => {
      if (isClosedOutput(error)) this.#onLostOutput(error as object);
      else failRun(currentRun() ?? this, error);
    });
    let onIdle = (): void => {};
    const stalled = new Promise<never>((_, reject) => {
      onIdle = () => this.#onIdle(reject);
    });
    process.on("beforeExit", onIdle);
    const status = await Promise.race([run(this.#host), stalled]).catch((error) => reportFailure(error, this.#host));
    process.off("beforeExit", onIdle);
    if (this.#keepAlive) clearInterval(this.#keepAlive);
    this.hasEnded = true;

    // A status of 0 keeps the handler's own `process.exitCode`.
    const final = this.#forcedStatus ?? status;
    if (final !== 0) process.exitCode = final;
    // Abandoned code must not keep running with resources that the clean-ups have closed.
    if (this.#isAbandoned && (final !== 0 || this.#controller?.signal.aborted)) await this.#exit();
    else if (final !== 0) this.#exitSoon();
    else if (this.#stdout.failure && (this.#stdout.hasThrown || this.#deadline !== undefined))
      this.#onLostOutput(this.#stdout.failure);
  }

  async onStrayError(error: unknown): Promise<void> {
    // Set the exit code first: Bun may report a rejection as its last step, and then runs nothing that was awaited.
    process.exitCode = this.#forcedStatus ?? exitCodeOf(error) ?? 1;
    const cleansUp = !this.hasEnded && this.#controller !== undefined;
    this.#stop(await reportFailure(error, this.#host));
    if (cleansUp) this.#exitSoon();
    else await this.#exit();
  }

  #createHost(): OwningHost {
    const takeSignal = (): AbortSignal => this.#takeSignal();
    return {
      stdout: this.#stdout,
      stderr: this.#stderr,
      stdin: standardInput,
      env: process.env,
      cwd: workingDirectory(),
      get signal(): AbortSignal {
        return takeSignal();
      },
      takenSignal: () => this.#controller?.signal,
      secrets: new Set(),
      wording: {},
      streamBehind: (output) => (output === this.#stdout ? process.stdout : process.stderr),
      relaySignals,
      exitCode: () => Number(process.exitCode ?? 0),
      abandon: () => {
        this.#isAbandoned = true;
      },
      stop: (status) => this.#stop(status),
      nextTurn: () => this.#hearSignals?.() ?? new Promise((resolve) => setImmediate(resolve)),
      trackWork: () => () =>
        new Promise((resolve) => {
          this.#idleListener = resolve;
        }),
      onExit: (listener) => {
        process.on("exit", listener);
        return () => process.off("exit", listener);
      },
      outliveReader: () => {
        this.#stdout.outlivesReader = this.#stderr.outlivesReader = true;
      },
      divertConsole: () => {
        restoreConsole ??= divertConsole();
        this.#stdout.isDiverted = true;
        // Never restored, since a timer or server that outlives the run must not corrupt the JSON either.
        return () => {};
      },
      canAsk: () => this.#stderr.isTTY && process.stdin.isTTY === true && process.env.TERM !== "dumb",
    };
  }

  // The signal handler is installed only on demand, so that by default SIGINT ends even a function that never yields.
  #takeSignal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      this.#stdout.stopBlocking();
      this.#stderr.stopBlocking();
      this.#hearSignals = onFirstSignal((reason) => this.#onSignal(reason));
    }
    return this.#controller.signal;
  }

  #onSignal(reason: Error): void {
    const cleansUp = !this.hasEnded || this.#isSignalAwaited();
    clearInterval(this.#keepAlive);
    this.#controller?.abort(reason);
    this.#force(interruptedStatus(this.#host) ?? cancelledStatus);
    if (!cleansUp) process.exit();
  }

  /** Called when the event loop is empty but the run has not ended. */
  #onIdle(giveUp: (error: unknown) => void): void {
    const signal = this.#controller?.signal;
    if (this.#idleListener) {
      setImmediate(this.#idleListener);
      this.#idleListener = undefined;
    } else if (signal?.aborted) giveUp(signal.reason);
    // The handler is waiting for Ctrl-C, but a signal handler alone does not keep Node alive.
    else if (this.#isSignalAwaited()) this.#keepAlive = setInterval(() => {}, 2 ** 30);
    // Fail the call so that its clean-ups run. If that does not end the run, Node becomes idle again.
    else if (signal && this.frame?.phase === "working")
      setImmediate(() => failRun(this, new Error(messages.neverFinished)));
    else giveUp(new Error(messages.neverFinished));
  }

  #isSignalAwaited(): boolean {
    const signal = this.#controller?.signal;
    const listeners = signal ? process.getBuiltinModule("node:events").getEventListeners(signal, "abort") : [];
    return listeners.some((listener) => !ownListeners.has(listener));
  }

  /** Starts the function's grace period. Also checks the deadline here, for a loop that never lets a timer fire. */
  #onLostOutput(error: object): void {
    if (this.#stdout.outlivesReader && isClosedOutput(error)) return;
    if (this.#deadline !== undefined) {
      if (nowMs() >= this.#deadline) this.#cutOff(error);
      return;
    }
    this.#startGrace(error);
    if (isClosedOutput(error)) return;
    this.#force(1);
    failRun(this, error);
  }

  #startGrace(error: object): void {
    this.#deadline = nowMs() + graceMs;
    clearTimeout(this.#graceTimer);
    this.#graceTimer = setTimeout(() => this.#cutOff(error), graceMs).unref();
  }

  #cutOff(error: object): void {
    // A generator is closed at its next item, and its `finally` may then take as long as it needs. So may clean-ups.
    if (!this.hasEnded && (this.#stdout.hasThrown || this.frame?.phase === "ending")) return;
    const controller = this.#controller;
    const isStopping = !isClosedOutput(error) || controller?.signal.aborted;
    if (!this.hasEnded && !isStopping) void writeNotice(this.#host, messages.cutOffWarning);
    if (isStopping || !controller) process.exit();
    // Code that took the signal gets a second grace period to clean up.
    this.#startGrace(error);
    controller.abort(abortReason(messages.cutOff, 0));
  }

  /** Aborts the signal after a failure that the function cannot see. */
  #stop(status: number): void {
    this.#force(status);
    this.#controller?.abort(abortReason(messages.stopped, status));
  }

  #force(status: number): void {
    this.#forcedStatus ??= status;
    process.exitCode = this.#forcedStatus;
  }

  /** The timer fires only if something else keeps the process alive. */
  #exitSoon(): void {
    setTimeout(() => this.#exit(), graceMs).unref();
  }

  async #exit(): Promise<void> {
    const wasInterrupted = this.#forcedStatus === cancelledStatus || this.#forcedStatus === terminatedStatus;
    if (!wasInterrupted) await Promise.all([this.#stdout.flush(), this.#stderr.flush()]);
    process.exit();
  }
}

/** Undefined if the working directory has been deleted. Most commands still work there. */
export function workingDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

function nowMs(): number {
  return process.uptime() * 1000;
}
