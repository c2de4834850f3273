import { messages } from "../core/messages.js";
import { cancelledStatus, terminatedStatus } from "../core/status.js";
import { abortReason } from "../pipeline/print/interruption.js";

const statuses = { SIGINT: cancelledStatus, SIGTERM: terminatedStatus, SIGHUP: 129 } as const;
const relayed = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** `npm run` and `timeout` pass on a signal that the whole process group got already. That echo is not a second one. */
const echoMs = 30;

/**
 * Reports the first SIGINT, SIGTERM or SIGHUP. A second finds no handler, so it ends even a process that is busy. The
 * returned function waits until a signal that has been sent already is reported.
 */
export function onFirstSignal(interrupt: (reason: Error) => void): () => Promise<unknown> {
  let reported: Promise<void> | undefined;
  const listener = (name: keyof typeof statuses): void => {
    // A program that listens for SIGHUP itself means something else by it, such as reading its settings again.
    if (name === "SIGHUP" && process.listenerCount(name) > 1) return;
    reported ??= new Promise((resolve) => setTimeout(resolve, echoMs)).then(() => {
      process.off("SIGINT", listener).off("SIGTERM", listener).off("SIGHUP", listener);
      interrupt(abortReason(messages.interrupted(name), statuses[name]));
    });
  };
  process.on("SIGINT", listener).on("SIGTERM", listener).on("SIGHUP", listener);
  // Signals arrive in the event loop's poll phase, and one of those lies between any two immediates.
  return () => new Promise((resolve) => setImmediate(() => setImmediate(() => resolve(reported))));
}

/** Gives `listener` each signal that would end this process, until the returned function is called. */
export function relaySignals(listener: (name: string) => void): () => void {
  for (const name of relayed) process.on(name, listener);
  return () => {
    for (const name of relayed) process.off(name, listener);
  };
}
