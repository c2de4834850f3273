import type { Argument } from "@sigline/spec";
import type { OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call } from "../../core/outcome.js";
import type { Program, ProgressDisplay } from "../../core/program.js";
import { activeSignal, ownListeners } from "../print/interruption.js";
import { asOneError, type CallFailure, type CleanUp, CleanUps } from "./clean-ups.js";
import { type Frame, withinFrame } from "./current.js";

/** What all the user's code of one call shares, from its `@parse` functions to its clean-up. */
export interface CallScope {
  program: Program;
  call: Call;
  host: Partial<OwningHost>;
  frame: Frame;
  /** What the handler receives, by parameter name. */
  values: Map<string, unknown>;
  /** What it receives for each object that a Standard Schema has checked. */
  checkedObjects: Map<Argument, unknown>;
  /** The values and instances that have been made, by their provider or class; and the parameters whose files are taken. */
  made: Map<unknown, unknown>;
  /** The provided values that the next function to be called takes, by name. */
  provided?: Map<string, unknown>;
  /** What a function that has `@progress` gets. */
  report?: ProgressDisplay["report"];
  /** The signal, for the user's code. From then on an interrupt waits for that code to finish. */
  signal(): AbortSignal;
  /** The signal, for code that an interrupt does not wait for. From then on an interrupt runs the clean-ups. */
  watch(): AbortSignal;
  /** Throws if the signal has fired. */
  checkInterrupt(): void;
  /** The call's clean-ups. Inside a hook's `next`, those of that one attempt. */
  cleanUps: CleanUps;
}

/** A host that cannot end the process gives an interrupted handler this long to stop using what is cleaned up. */
const patienceMs = 500;

/** Runs `body` as the current command, and then the clean-ups that it has deferred. */
export function withinScope<T>(
  program: Program,
  call: Call,
  host: Partial<OwningHost>,
  body: (scope: CallScope) => Promise<T>,
): Promise<T> {
  // A process starts to catch interrupts when its signal is first read, so that is left until somebody wants it.
  let taken: AbortSignal | undefined;
  const signal = (): AbortSignal => {
    taken ??= host.signal ?? new AbortController().signal;
    return taken;
  };
  const frame: Frame = {
    functions: new Set(),
    current: {
      command: call.route.path,
      input: call.input,
      origins: Object.fromEntries(call.origins),
      json: call.json,
      get signal() {
        return signal();
      },
    },
  };

  return withinFrame(program.scope, frame, async () => {
    const cleanUps = new CleanUps();
    let giveUp: (reason: unknown) => void;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // An interrupt must not end the process before the clean-ups, nor wait for a handler that ignores the signal.
    const onAbort = (): void => {
      if (taken) return;
      if (!host.abandon) {
        timer = setTimeout(() => giveUp(host.signal?.reason), patienceMs);
        return;
      }
      host.abandon();
      giveUp(host.signal?.reason);
    };
    ownListeners.add(onAbort);
    const failureSoFar = (status = host.exitCode?.()): CallFailure | undefined => {
      if (activeSignal(host)?.aborted) return { error: activeSignal(host)?.reason };
      return status ? { error: Object.assign(new Error(messages.endedWith(status)), { exitCode: status }) } : undefined;
    };
    let stopWatching: (() => void) | undefined;
    const watch = (): AbortSignal => {
      const watched = host.signal ?? new AbortController().signal;
      if (stopWatching) return watched;
      watched.addEventListener("abort", onAbort);
      const stopListening = host.onExit?.((status) => cleanUps.rush(failureSoFar(status)));
      stopWatching = () => {
        watched.removeEventListener("abort", onAbort);
        stopListening?.();
      };
      return watched;
    };
    const checkInterrupt = (): void => activeSignal(host)?.throwIfAborted();
    const values = new Map(call.values);
    const work = new Promise<T>((resolve, reject) => {
      giveUp = reject;
      const scope = {
        program,
        call,
        host,
        frame,
        values,
        checkedObjects: new Map(),
        made: new Map(),
        signal,
        watch,
        checkInterrupt,
        cleanUps,
      };
      body(scope).then(resolve, reject);
    });

    const [outcome] = await Promise.allSettled([work]);
    // Ctrl-C also ends the programs that feed this one, and their end of input must not pass for success.
    if (stopWatching) await host.hearSignals?.();
    const thrown = outcome.status === "rejected" ? [outcome.reason] : [];
    const errors = await cleanUps.run(thrown.length > 0 ? { error: thrown[0] } : failureSoFar());
    stopWatching?.();
    if (timer) clearTimeout(timer);
    if (errors.length > 0) throw asOneError([...thrown, ...errors]);
    return work;
  });
}

/** Adds a clean-up, which runs however the call ends. */
export function defer(scope: CallScope, cleanUp: CleanUp): void {
  scope.watch();
  scope.cleanUps.add(cleanUp);
}

/** Defers a value's own clean-up, if it has one. */
export function deferDisposal(scope: CallScope, value: unknown): void {
  const dispose = Object(value)[Symbol.asyncDispose] ?? Object(value)[Symbol.dispose];
  if (typeof dispose === "function") defer(scope, () => dispose.call(value));
}
