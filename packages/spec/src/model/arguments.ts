import type { Argument } from "../format/handler.js";

export function isSignal(argument: Argument): boolean {
  return typeof argument === "object" && argument !== null && "signal" in argument;
}
