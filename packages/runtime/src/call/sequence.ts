import type { ModuleHandler } from "@sigline/spec";
import { argumentsOf, type Supply } from "./arguments.js";
import type { Callable } from "./functions.js";

/** Runs the steps in order, and stops at the first that throws or is interrupted. */
export async function runSequence(
  functions: unknown[],
  { steps = [], results = "last" }: ModuleHandler,
  supply: Supply,
  checkInterrupt: () => void,
): Promise<unknown> {
  const missing = steps.find((_, index) => typeof functions[index] !== "function");
  if (missing) throw new Error(`The sequence has no function for its step "${missing.name}".`);
  const all: [string, unknown][] = [];
  for (const [index, { name, arguments: list }] of steps.entries()) {
    checkInterrupt();
    const result = await (functions[index] as Callable)(...argumentsOf(list, supply));
    if (results === "last" && index === steps.length - 1) return result;
    all.push([name, await finished(result)]);
  }
  return results === "object" ? Object.fromEntries(all) : all.map(([, result]) => result);
}

// A generator does its work only as it is read, and the next step must find that work done.
async function finished(result: unknown): Promise<unknown> {
  const source = Object(result);
  const isStream = Symbol.asyncIterator in source || (Symbol.iterator in source && typeof source.next === "function");
  if (!isStream) return result ?? null;
  const items: unknown[] = [];
  for await (const item of source) items.push(item);
  return items;
}
