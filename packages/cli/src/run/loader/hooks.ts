import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { requestOf } from "../compile/compiled.js";
import { beforeLoading } from "./children.js";
import { load } from "./load.js";
import { setEntry } from "./own-files.js";
import { resolve, withConditions } from "./resolve.js";
import { runAtOnce, runWaiting } from "./steps.js";

/**
 * For `registerHooks`. These hooks also see `require`, for which they only add conditions. require.ts does the rest.
 */
export const hooksInThread = {
  resolve(...[specifier, context, next]: Parameters<ResolveHook>): ReturnType<ResolveHook> {
    beforeLoading(requestOf(specifier)?.specifier ?? specifier);
    if (isForRequire(context)) return next(specifier, withConditions(specifier, context));
    return runAtOnce(resolve(specifier, context, next));
  },
  load(...[url, context, next]: Parameters<LoadHook>): ReturnType<LoadHook> {
    return isForRequire(context) ? next(url, context) : runAtOnce(load(url, context, next));
  },
};

/** For `register`. */
export const hooksInOwnThread = {
  initialize: setEntry,
  resolve: (...call: Parameters<ResolveHook>): Promise<ResolveFnOutput> => runWaiting(resolve(...call)),
  load: (...call: Parameters<LoadHook>): Promise<LoadFnOutput> => runWaiting(load(...call)),
};

/** Some versions of Node give a set. */
function isForRequire({ conditions }: { conditions?: Iterable<string> }): boolean {
  return [...(conditions ?? [])].includes("require");
}
