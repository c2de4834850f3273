// Runs providers and hooks. Loaded only for a command that has them.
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
  // Without `arguments`, a function takes every parameter.
  if (call.files && !handler?.arguments && !handler?.steps) await takeFiles(passage, [...call.values.keys()]);
  return next(await provide(passage, { arguments: argumentsIn(handler), depth }));
};

/** The providers that always run → hooks → other providers → the handler → print. */
export async function callInContext(scope: CallScope, print: (result: unknown) => Promise<void>): Promise<undefined> {
  let hasStreamed = false;
  // Once a stream's output has failed, the call is over: no hook may retry it, or replace or swallow the error.
  let lostOutput: unknown;
  const call: Rest = async (inner) => {
    if (lostOutput) throw lostOutput;
    const returned = await callHandler(inner, supplyHandler);
    if (!isStream(returned)) return returned;
    // A stream does its work as it is read, so print it inside the hooks.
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

/** Runs an `exec` program inside its hooks. They see a non-zero status as an error with that `exitCode`. */
export async function startInContext(scope: CallScope, start: () => Promise<number>): Promise<number> {
  const { call } = scope;
  let ending: (Error & { exitCode: number }) | undefined;
  try {
    const [fault] = await applyParsers(scope);
    if (fault && "message" in fault) throw new UsageError(fault.message);
    await throughHooks(scope, async (inner) => {
      if (call.files) await takeFiles(inner, [...call.values.keys()]);
      // The program decides how to handle an interrupt, so provided values must stay alive until it exits.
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
  // These providers run before the hooks, since a hook may never call `next` and should see their set-up.
  for (const taking of alwaysTaken(lineage)) await provide(scope, taking);
  return hooksIn(lineage).reduceRight<Rest>(
    (rest, { hook, depth }) =>
      (outer) =>
        runHook(outer, hook, depth, rest),
    innermost,
  )(scope);
}
