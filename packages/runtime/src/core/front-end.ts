import { usageStatusOf } from "@sigline/spec/model";
import type { Fault } from "./fault.js";
import type { Call, Refusal } from "./outcome.js";
import type { ProgressDisplay } from "./program.js";

/** How a run asks, prints and fails. A front end overrides only what differs from a command line. */
export interface FrontEnd {
  /**
   * Receives a valid call before any user code runs. Returning an exit code ends the run. A front end that runs the
   * call itself must first await `confirm`, which returns an exit code if the user did not agree.
   */
  intercept?(call: Call, confirm: () => Promise<number | undefined>): Promise<number | undefined>;
  /** Asks the user a command's `@confirm` question. `unasked` means that the run is not interactive. */
  confirm(question: string): Promise<"yes" | "no" | "cancelled" | "unasked">;
  /** Starts to show the progress of a call that reports it. */
  progress(call: Call): Promise<ProgressDisplay>;
  /** Makes the result's printer before the call, so that a command whose result cannot be shown never runs. */
  printerFor(call: Call): Promise<(result: unknown) => Promise<void>>;
  refuse(refusal: Refusal): Promise<void>;
  /** Reports a thrown error with its secrets masked. Returns the exit code. */
  fail(error: unknown, secrets: string[]): Promise<number>;
}

/** Reports a refusal. Returns the exit status. */
export function refuse(frontEnd: FrontEnd, refusal: Refusal): Promise<number> {
  return frontEnd.refuse(refusal).then(
    () => usageStatusOf(refusal.route.spec),
    (error) => frontEnd.fail(error, []),
  );
}

/** Builds a refusal for faults that are found after the call has started. */
export function refusalOf({ route, signature, input, nameOf }: Call, faults: Fault[]): Refusal {
  return { kind: "refusal", route, signature, input, faults, nameOf };
}
