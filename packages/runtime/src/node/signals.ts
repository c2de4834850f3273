import { messages } from "../core/messages.js";
import { cancelledStatus, terminatedStatus } from "../core/status.js";
import { abortReason } from "../pipeline/print/interruption.js";

const statuses = { SIGINT: cancelledStatus, SIGTERM: terminatedStatus, SIGHUP: 129 } as const;
const relayed = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** `npm run` and `timeout` forward a signal that the process group already got. That echo is not a second signal. */
const echoMs = 30;

/**
 * Reports the first SIGINT, SIGTERM or SIGHUP. A second signal finds no handler, so it ends even a busy process. The
 * returned function waits until any pending signal has been reported.
 */
export function onFirstSignal(interrupt: (reason: Error) => void): () => Promise<unknown> {
  let reported: Promise<void> | undefined;
  const listener = (name: keyof typeof statuses): void => {
    // A program with its own SIGHUP listener uses the signal for something else, such as reloading its settings.
    if (name === "SIGHUP" && process.listenerCount(name) > 1) return;
    reported ??= new Promise((resolve) => setTimeout(resolve, echoMs)).then(() => {
      process.off("SIGINT", listener).off("SIGTERM", listener).off("SIGHUP", listener);
      interrupt(abortReason(messages.interrupted(name), statuses[name]));
    });
  };
  process.on("SIGINT", listener).on("SIGTERM", listener).on("SIGHUP", listener);
  // Signals arrive in the event loop's poll phase, which always runs between two nested immediates.
  return () => new Promise((resolve) => setImmediate(() => setImmediate(() => resolve(reported))));
}

/** Gives `listener` each signal that would end this process, until the returned function is called. */
export function relaySignals(listener: (name: string) => void): () => void {
  for (const name of relayed) process.on(name, listener);
  return () => {
    for (const name of relayed) process.off(name, listener);
  };
}
