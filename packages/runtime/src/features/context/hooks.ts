import type { Hook } from "@sigline/spec";
import { withUsageStatus } from "../../core/usage-error.js";
import { argumentsOf } from "../../pipeline/call/arguments.js";
import { asOneError, CleanUps } from "../../pipeline/call/clean-ups.js";
import { type Callable, findFunction } from "../../pipeline/call/functions.js";
import type { CallScope } from "../../pipeline/call/scope.js";
import { besideHandler, provide } from "./providers.js";

/** Everything that runs inside a hook. */
export type Rest = (scope: CallScope) => Promise<unknown>;

/** How long a hook's `catch` and `finally` may take when the call is abandoned. */
const lastWordMs = 200;

export async function runHook(outer: CallScope, hook: Hook, depth: number, rest: Rest): Promise<unknown> {
  const { program, call, cleanUps } = outer;
  const { value, owner } = await findFunction(program, hook, call.route.path.slice(0, depth));
  const scope = await provide(outer, { arguments: hook.arguments, depth });
  const list = argumentsOf(hook.arguments ?? [], besideHandler(scope));
  let result: Promise<unknown> | undefined;
  cleanUps.add(() => result && settledWithin(result, lastWordMs));
  result = (async () => Reflect.apply(value as Callable, owner, [() => attempt(scope, rest), ...list]))();
  return result;
}

/** One call of `next`. Its resources are cleaned up at once if it fails, and otherwise at the end of the run. */
function attempt(outer: CallScope, rest: Rest): Promise<unknown> {
  const cleanUps = new CleanUps();
  let isRunning = true;
  const settled = new Promise((resolve, reject) => {
    // Clean-ups run in reverse: await or abandon the attempt, run its clean-ups, then reject the hook's `next`.
    outer.cleanUps.add((failure) => failure && reject(failure.error));
    outer.cleanUps.add(cleanUps);
    outer.cleanUps.add((failure) => {
      if (isRunning) return failure || outer.hasExited() ? outer.host.abandon?.() : settled;
      return undefined;
    });
    if (outer.cleanUps.hasBegun) cleanUps.hasBegun = true;
    rest({ ...outer, cleanUps, made: new Map(outer.made) }).then(
      (result) => {
        isRunning = false;
        resolve(result);
      },
      async (error) => {
        // After `process.exit`, the exit code decides whether the clean-ups see a failure.
        const errors = outer.hasExited() ? [] : await cleanUps.run({ error });
        isRunning = false;
        reject(asOneError([withUsageStatus(error, outer.call.route.spec), ...errors]));
      },
    );
  });
  // A hook that has timed out no longer awaits this promise.
  settled.catch(() => {});
  return settled;
}

function settledWithin(work: Promise<unknown>, ms: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    const end = (): void => {
      clearTimeout(timer);
      resolve();
    };
    work.then(end, end);
  });
}
