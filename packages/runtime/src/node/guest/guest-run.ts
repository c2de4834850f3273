// A run in a process that it does not own. It gives the life cycle a host that hears only what concerns this run.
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
/** Bun and Deno do not tell which work is pending, so there a stream that is left open gets this long. */
const blindWaitMs = 500;

export interface GuestOptions {
  /** In place of the host's signal, for a front end that lets a stray error fire it too. */
  controller?: AbortController;
  isolation?: Isolation;
  /** An error that comes after the run has ended is only reported, and does not end a process of ours. */
  forgivesLateErrors?: boolean;
  /** Settles when the front end finds that nothing in the process is left to wake the run. */
  stalled?: Promise<void>;
}

/** Runs `body` as a guest. Returns its status, or else what the run has put in `process.exitCode`. */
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

/** What the front end of the current run has put in place of the process's own, if it is a guest. */
export function currentIsolation(): Isolation | undefined {
  return (currentRun() as Partial<Guest> | undefined)?.isolation;
}

/** For a stand-in of `process.exit`: ends the current call with this status. False if no call is going on. */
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
  /** Who gets the errors that come after the end. */
  readonly #heir: RunState | undefined;

  constructor(host: OwningHost, { controller, isolation = currentIsolation(), forgivesLateErrors }: GuestOptions) {
    // The host may be an instance that has these as getters.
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

  /** A function that waits for its signal can still be ended by whoever started it. */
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

/** A turn of the event loop. An immediate would never come in a test that fakes the timers. */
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
