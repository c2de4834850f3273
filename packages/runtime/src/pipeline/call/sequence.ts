import type { ModuleHandler } from "@sigline/spec";
import { messages } from "../../core/messages.js";
import { isStream } from "../print/stream.js";
import { argumentsOf } from "./arguments.js";
import type { Callable } from "./functions.js";
import type { Scope } from "./scope.js";

/** Runs the steps in order, and stops at the first that throws or is interrupted. */
export async function runSequence(
  functions: unknown[],
  { steps = [], results = "last" }: ModuleHandler,
  scope: Scope,
): Promise<unknown> {
  const missing = steps.find((_, index) => typeof functions[index] !== "function");
  if (missing) throw new Error(messages.noStep(missing.name));
  const all: [string, unknown][] = [];
  for (const [index, { name, arguments: list }] of steps.entries()) {
    scope.checkInterrupt();
    const result = await (functions[index] as Callable)(...argumentsOf(list, scope));
    if (results === "last" && index === steps.length - 1) return result;
    all.push([name, await finished(result)]);
  }
  return results === "object" ? Object.fromEntries(all) : all.map(([, result]) => result);
}

// A generator does its work only as it is read, and the next step must find that work done.
async function finished(result: unknown): Promise<unknown> {
  if (!isStream(result)) return result ?? null;
  const items: unknown[] = [];
  for await (const item of result) items.push(item);
  return items;
}
