import type { Spec } from "@sigline/spec";
import type { Problem } from "./fault.js";

// A program may hold several copies of the runtime: its own, and the tool's.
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

/** Gives a `UsageError` the spec's status. Whoever made the error did not know which CLI it would end. */
export function withUsageStatus(error: unknown, spec: Spec): unknown {
  if (isUsageError(error) && spec.usageStatus) Reflect.set(error, "exitCode", spec.usageStatus);
  return error;
}

export function usageErrorOf(problems: Problem[]): UsageError {
  return new UsageError(problems.map(({ message }) => message).join("\n"), { problems });
}
