import type { Argument } from "@sigline/spec";
import type { OwningHost } from "../../core/host.js";
import type { Call } from "../../core/outcome.js";
import type { Program, ProgressDisplay } from "../../core/program.js";
import type { CleanUp, CleanUps } from "./clean-ups.js";
import type { Frame } from "./current.js";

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
  /** Throws if the signal has fired, or `process.exit` was called. */
  checkInterrupt(): void;
  /** Whether a stand-in for `process.exit` was called. It can only throw, and what it throws is no failure. */
  hasExited(): boolean;
  /** The generator providers that have yielded, by name. Each commits or rolls back when the call ends. */
  transactions: Set<string>;
  /** The call's clean-ups. Inside a hook's `next`, those of that one attempt. */
  cleanUps: CleanUps;
}

/** Adds a clean-up, which runs however the call ends. Messages call it `name`. */
export function defer(scope: CallScope, name: string, cleanUp: CleanUp): void {
  scope.watch();
  scope.cleanUps.add(cleanUp, name);
}

/** Defers a value's own clean-up, if it has one. */
export function deferDisposal(scope: CallScope, name: string, value: unknown): void {
  const dispose = Object(value)[Symbol.asyncDispose] ?? Object(value)[Symbol.dispose];
  if (typeof dispose === "function") defer(scope, name, () => dispose.call(value));
}
