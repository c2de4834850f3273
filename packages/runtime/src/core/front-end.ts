import { usageStatusOf } from "@sigline/spec/model";
import type { Fault } from "./fault.js";
import type { Call, Refusal } from "./outcome.js";
import type { ProgressDisplay } from "./program.js";

/** How a run asks, prints and fails. A front end overrides only what differs from a command line. */
export interface FrontEnd {
  /**
   * Sees a valid call before any of the user's code runs. An exit status ends the run there.
   * To run the call itself, it must first await `confirm`, which returns a status if the person did not agree.
   */
  intercept?(call: Call, confirm: () => Promise<number | undefined>): Promise<number | undefined>;
  /** Puts a command's question to a person. `unasked` says that there is nobody to ask. */
  confirm(question: string): Promise<"yes" | "no" | "cancelled" | "unasked">;
  /** Starts to show the progress of a call that reports it. */
  progress(call: Call): Promise<ProgressDisplay>;
  /** Makes the result's printer before the call, so that a command whose result cannot be shown never runs. */
  printerFor(call: Call): Promise<(result: unknown) => Promise<void>>;
  refuse(refusal: Refusal): Promise<void>;
  /** Reports what was thrown, without the secrets. Returns the exit status. */
  fail(error: unknown, secrets: string[]): Promise<number>;
}

/** Reports a refusal. Returns the exit status. */
export function refuse(frontEnd: FrontEnd, refusal: Refusal): Promise<number> {
  return frontEnd.refuse(refusal).then(
    () => usageStatusOf(refusal.route.spec),
    (error) => frontEnd.fail(error, []),
  );
}

/** The refusal of a call whose faults show only once it is under way. */
export function refusalOf({ route, signature, input, nameOf }: Call, faults: Fault[]): Refusal {
  return { kind: "refusal", route, signature, input, faults, nameOf };
}
