// A run in a process that it does not own. Its host reports only the events that belong to this run.
import { getEventListeners } from "node:events";
import { MessageChannel } from "node:worker_threads";
import type { OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import { currentRun, failRun, type RunState, runStore } from "../../pipeline/call/current.js";
import { reportFailure } from "../../pipeline/print/failure.js";
import { abortReason, ownListeners } from "../../pipeline/print/interruption.js";
import { isBunOrDeno } from "../pipes.js";
import { withinRun } from "../run-storage.js";
import { PendingWork } from "./pending-work.js";
import { type Guest, type Isolation, sharedProcess } from "./shared-process.js";

const pollMs = 5;
/** Bun and Deno cannot report pending work, so there an unclosed stream gets this fixed wait. */
const blindWaitMs = 500;

export interface GuestOptions {
  /** Replaces the host's signal, for a front end that also aborts on an uncaught error. */
  controller?: AbortController;
  isolation?: Isolation;
  /** An error after the run has ended is only reported, and does not end a process that sigline owns. */
  forgivesLateErrors?: boolean;
  /** Resolves when the front end finds that nothing in the process can wake the run. */
  stalled?: Promise<void>;
}

/** Runs `body` as a guest. Returns its status, or else the `process.exitCode` that the run set. */
export async function asGuest(
  host: OwningHost,
  options: GuestOptions,
  body: (host: OwningHost) => Promise<number>,
): Promise<number> {
  const run = new GuestRun(host, options);
  const shared = sharedProcess();
  void options.stalled?.then(() => run.failUnlessSignalIsAwaited());
  try {
    const status = await shared.enter(run, () => body(run.host));
    return status || run.strayStatus || shared.exitCodeOf(run);
  } finally {
    run.hasEnded = true;
    shared.leave(run);
  }
}

/** The current run's isolation, if the run is a guest. */
export function currentIsolation(): Isolation | undefined {
  return (currentRun() as Partial<Guest> | undefined)?.isolation;
}

/** For a stand-in of `process.exit`: ends the current call with this status. False if no call is active. */
export function exitCall(status: number): boolean {
  const frame = currentRun()?.frame;
  if (!frame || frame.phase === "ended") return false;
  frame.exit(status);
  return true;
}

class GuestRun implements Guest {
  frame: RunState["frame"];
  hasEnded = false;
  exitCode: Guest["exitCode"];
  work?: PendingWork;
  strayStatus = 0;
  readonly exitListeners = new Set<(status: number) => void>();
  readonly isolation: Isolation | undefined;
  readonly host: OwningHost;
  /** The run that receives this run's errors after it has ended. */
  readonly #heir: RunState | undefined;

  constructor(host: OwningHost, { controller, isolation = currentIsolation(), forgivesLateErrors }: GuestOptions) {
    // Read each member, since the host may be a class instance with getters.
    const { stdin, stdout, stderr, env, cwd, signal, secrets = new Set<string>() } = host;
    const own = controller ?? new AbortController();
    this.isolation = isolation;
    this.#heir = forgivesLateErrors ? undefined : runStore().owner;
    this.host = {
      ...host,
      ...{ stdin, stdout, stderr, env, cwd, secrets },
      signal: signal ?? own.signal,
      exitCode: () => sharedProcess().exitCodeOf(this),
      stop: (status) => own.abort(abortReason(messages.stopped, status)),
      nextTurn: () => withinRun(undefined, nextTurn),
      trackWork: () => this.#trackWork(),
      onExit: (listener) => {
        this.exitListeners.add(listener);
        return () => this.exitListeners.delete(listener);
      },
    };
  }

  onStrayError(error: unknown): void {
    this.strayStatus ||= 1;
    if (this.hasEnded && this.#heir) failRun(this.#heir, error);
    else void reportFailure(error, this.host);
  }

  /** A function that listens for its signal is not stalled, since the caller can still abort it. */
  failUnlessSignalIsAwaited(): void {
    const listeners = getEventListeners(this.host.signal as AbortSignal, "abort");
    if (!this.hasEnded && listeners.every((listener) => ownListeners.has(listener)))
      withinRun(this, () => failRun(this, new Error(messages.neverFinished)));
  }

  #trackWork(): () => Promise<void> {
    if (isBunOrDeno()) return () => sleep(blindWaitMs);
    const work = new PendingWork();
    this.work = work;
    return async () => {
      await withinRun(undefined, nextTurn);
      while (!work.isIdle && !this.hasEnded) await withinRun(undefined, () => sleep(pollMs));
    };
  }
}

/** Waits one turn of the event loop. `setImmediate` would never fire in a test with fake timers. */
function nextTurn(): Promise<void> {
  // Deno delivers a message before it reports a rejection.
  if (isBunOrDeno()) return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.once("message", () => resolve(port1.close()));
    port2.postMessage(null);
  });
}

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
