import type { OwningHost } from "../../core/host.js";
import { cancelledStatus } from "../../core/status.js";

/**
 * Our own `abort` listeners. Unlike a handler's listeners, they do not mean that an idle run is waiting for an
 * interrupt.
 */
export const ownListeners: WeakSet<object> = new WeakSet();

/** Why a signal fired. `exitCode` is the status that the run ends with. */
export function abortReason(message: string, exitCode: number): Error {
  return Object.assign(new Error(message), { name: "AbortError", exitCode });
}

/** The host's signal, read without making a lazy host start to catch interrupts. */
export function activeSignal(host: Partial<OwningHost>): AbortSignal | undefined {
  // A spread copy of a lazy host has a plain `signal` property, which may hold a different signal.
  const isLazy = Object.getOwnPropertyDescriptor(host, "signal")?.get !== undefined;
  return isLazy && host.takenSignal ? host.takenSignal() : host.signal;
}

/** The exit code of an interrupted run: the abort reason's `exitCode`, or 130. Undefined if not interrupted. */
export function interruptedStatus(host: Partial<OwningHost>): number | undefined {
  const signal = activeSignal(host);
  return signal?.aborted ? (exitCodeOf(signal.reason) ?? cancelledStatus) : undefined;
}

/** An error's `exitCode`, if it is a valid process exit code. */
export function exitCodeOf(error: unknown): number | undefined {
  const code = (error as { exitCode?: unknown } | null | undefined)?.exitCode;
  return typeof code === "number" && Number.isInteger(code) && code >= 0 && code <= 255 ? code : undefined;
}
