// Providers and hooks. It loads only for a command that has some.
import { alwaysTaken, argumentsIn, hooksIn, lineageOf } from "@sigline/spec/model";
import { messages } from "../../core/messages.js";
import { UsageError } from "../../core/usage-error.js";
import { callHandler, type Link } from "../../pipeline/call/chain.js";
import { applyParsers } from "../../pipeline/call/parsers.js";
import type { CallScope } from "../../pipeline/call/scope.js";
import { isStream } from "../../pipeline/print/stream.js";
import { isOutputError } from "../../pipeline/print/write.js";
import { takeFiles } from "./files.js";
import { type Rest, runHook } from "./hooks.js";
import { provide } from "./providers.js";

export { withProvided } from "./complete.js";

const supplyHandler: Link = async (passage, next) => {
  const { call, handler } = passage;
  const depth = call.route.groups.length;
  // With no `arguments`, a function takes all.
  if (call.files && !handler?.arguments && !handler?.steps) await takeFiles(passage, [...call.values.keys()]);
  return next(await provide(passage, { arguments: argumentsIn(handler), depth }));
};

/** The providers that always run → hooks → other providers → the handler → print. */
export async function callInContext(scope: CallScope, print: (result: unknown) => Promise<void>): Promise<undefined> {
  let hasStreamed = false;
  // A stream that has lost its output is cut off. No hook can try it again, or make a success or another error of that.
  let lostOutput: unknown;
  const call: Rest = async (inner) => {
    if (lostOutput) throw lostOutput;
    const returned = await callHandler(inner, supplyHandler);
    if (!isStream(returned)) return returned;
    // A stream does its work as it is read, and hooks are around all of the work.
    await print(returned).catch((error) => {
      if (isOutputError(error)) lostOutput = error;
      throw error;
    });
    hasStreamed = true;
    return undefined;
  };
  const result = await throughHooks(scope, call).finally(() => {
    if (lostOutput) throw lostOutput;
  });
  if (!hasStreamed || result !== undefined) await print(result);
}

/** Hooks guard a program as they do a function. To them, a status other than 0 is an error that has it as `exitCode`. */
export async function startInContext(scope: CallScope, start: () => Promise<number>): Promise<number> {
  const { call } = scope;
  let ending: (Error & { exitCode: number }) | undefined;
  try {
    const [fault] = await applyParsers(scope);
    if (fault && "message" in fault) throw new UsageError(fault.message);
    await throughHooks(scope, async (inner) => {
      if (call.files) await takeFiles(inner, [...call.values.keys()]);
      // The program decides what an interrupt means, so its hooks' values must outlast it.
      scope.signal();
      const exitCode = await start();
      if (exitCode === 0) return;
      ending = Object.assign(new Error(messages.endedWith(exitCode)), { exitCode });
      throw ending;
    });
    return 0;
  } catch (error) {
    if (ending && error === ending) return ending.exitCode;
    throw error;
  }
}

async function throughHooks(scope: CallScope, innermost: Rest): Promise<unknown> {
  const lineage = lineageOf(scope.call.route);
  // Before the hooks, which may never call `next`, and which should see what such a provider sets up.
  for (const taking of alwaysTaken(lineage)) await provide(scope, taking);
  return hooksIn(lineage).reduceRight<Rest>(
    (rest, { hook, depth }) =>
      (outer) =>
        runHook(outer, hook, depth, rest),
    innermost,
  )(scope);
}
