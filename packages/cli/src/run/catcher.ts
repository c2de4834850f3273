// The `main` that a module calls may belong to another copy of sigline than the one that evaluates the module.
const key = Symbol.for("sigline.mainCalls");
const shared = globalThis as { [key]?: unknown[] };

/** After this call, `main()` runs nothing and only adds its shape to the returned list. */
export function catchMainCalls(): unknown[] {
  shared[key] ??= [];
  return shared[key];
}

/** The list of `catchMainCalls`, if sigline is already running a command in this process. */
export function caughtMainCalls(): unknown[] | undefined {
  return shared[key];
}
