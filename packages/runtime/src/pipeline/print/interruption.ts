import type { OwningHost } from "../../core/host.js";
import { cancelledStatus } from "../../core/status.js";

/** Our own listeners for `abort`. Unlike a handler's, they do not mean that the run waits to be interrupted. */
export const ownListeners: WeakSet<object> = new WeakSet();

/** Why a signal fired. `exitCode` is the status that the run ends with. */
export function abortReason(message: string, exitCode: number): Error {
  return Object.assign(new Error(message), { name: "AbortError", exitCode });
}

/** The host's signal, where reading it starts nothing. */
export function activeSignal(host: Partial<OwningHost>): AbortSignal | undefined {
  // A copy of such a host has a plain `signal`, which may be another one.
  const isLazy = Object.getOwnPropertyDescriptor(host, "signal")?.get !== undefined;
  return isLazy && host.takenSignal ? host.takenSignal() : host.signal;
}

/** The status of a run that its host interrupted: the reason's `exitCode`, or 130. Undefined for any other run. */
export function interruptedStatus(host: Partial<OwningHost>): number | undefined {
  const signal = activeSignal(host);
  return signal?.aborted ? (exitCodeOf(signal.reason) ?? cancelledStatus) : undefined;
}

/** An error's `exitCode`, if a process can end with it. */
export function exitCodeOf(error: unknown): number | undefined {
  const code = (error as { exitCode?: unknown } | null | undefined)?.exitCode;
  return typeof code === "number" && Number.isInteger(code) && code >= 0 && code <= 255 ? code : undefined;
}
