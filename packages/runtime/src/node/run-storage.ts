import { type RunState, runStore } from "../pipeline/call/current.js";

/**
 * Makes `state` the current run for everything that `body` starts. With undefined, that work belongs to the process.
 */
export function withinRun<T>(state: RunState | undefined, body: () => T): T {
  const store = runStore();
  store.storage ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)<RunState | undefined>();
  return store.storage.run(state, body);
}
