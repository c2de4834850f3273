import type { Spec } from "@sigline/spec";
import type { Problem } from "./fault.js";

// A global symbol, because `instanceof` fails when the user's program and the tool each have a copy of the runtime.
const brand = Symbol.for("sigline.UsageError");

/** Thrown by a handler, it is printed with the command's usage line, and the exit status is 2, or the spec's `usageStatus`. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly exitCode = 2;
  /** Each thing that is wrong, with its stable code. */
  readonly problems: Problem[];

  constructor(message: string, options: { hint?: string; problems?: Problem[]; cause?: unknown } = {}) {
    super(message, options);
    this.problems = options.problems ?? [{ code: "usage", message, ...(options.hint && { hint: options.hint }) }];
    Object.defineProperty(this, brand, { value: true });
  }
}

export function isUsageError(error: unknown): error is UsageError {
  return typeof error === "object" && error !== null && brand in error;
}

/** Sets a `UsageError`'s exit code to the spec's `usageStatus`, which the code that threw it could not know. */
export function withUsageStatus(error: unknown, spec: Spec): unknown {
  if (isUsageError(error) && spec.usageStatus) Reflect.set(error, "exitCode", spec.usageStatus);
  return error;
}

export function usageErrorOf(problems: Problem[]): UsageError {
  return new UsageError(problems.map(({ message }) => message).join("\n"), { problems });
}
