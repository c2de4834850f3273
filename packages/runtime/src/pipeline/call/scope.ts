import type { Argument } from "@sigline/spec";
import type { OwningHost } from "../../core/host.js";
import type { Call } from "../../core/outcome.js";
import type { Program, ProgressDisplay } from "../../core/program.js";
import type { CleanUp, CleanUps } from "./clean-ups.js";
import type { Frame } from "./current.js";

/** The state shared by all user code in one call, from the `@parse` functions to the clean-ups. */
export interface CallScope {
  program: Program;
  call: Call;
  host: Partial<OwningHost>;
  frame: Frame;
  /** What the handler receives, by parameter name. */
  values: Map<string, unknown>;
  /** What the handler receives for each object that a Standard Schema has checked. */
  checkedObjects: Map<Argument, unknown>;
  /** Caches values by provider and instances by class. Also records the parameters whose files were handed over. */
  made: Map<unknown, unknown>;
  /** The provided values that the next function to be called takes, by name. */
  provided?: Map<string, unknown>;
  /** The callback for a function with `@progress`. */
  report?: ProgressDisplay["report"];
  /** Returns the signal for user code. After this, an interrupt waits for that code to finish. */
  signal(): AbortSignal;
  /**
   * Returns the signal for our own code. After this, an interrupt runs the clean-ups but does not wait for the call.
   */
  watch(): AbortSignal;
  /** Throws if the signal has fired, or `process.exit` was called. */
  checkInterrupt(): void;
  /** Whether our stand-in for `process.exit` was called. The stand-in throws, and that error is not a failure. */
  hasExited(): boolean;
  /** The generator providers that have yielded, by name. Each commits or rolls back when the call ends. */
  transactions: Set<string>;
  /** The call's clean-ups. Inside a hook's `next`, only the clean-ups of that attempt. */
  cleanUps: CleanUps;
}

/** Adds a clean-up, which runs however the call ends. `name` identifies it in messages. */
export function defer(scope: CallScope, name: string, cleanUp: CleanUp): void {
  scope.watch();
  scope.cleanUps.add(cleanUp, name);
}

/** Registers a disposable value's `dispose` method as a clean-up. */
export function deferDisposal(scope: CallScope, name: string, value: unknown): void {
  const dispose = Object(value)[Symbol.asyncDispose] ?? Object(value)[Symbol.dispose];
  if (typeof dispose === "function") defer(scope, name, () => dispose.call(value));
}
