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

export type Importer = (specifier: string, main: boolean) => Promise<unknown>;

/** Makes a `Program.importModule` from `evaluate`, which gives a module's exports. */
export function importerWithMain(evaluate: (specifier: string) => Promise<unknown> | undefined): Importer {
  const shapes = new Map<string, unknown>();
  return async (specifier, main) => {
    const mainCalls = catchMainCalls();
    const callsBefore = mainCalls.length;
    const exports = await evaluate(specifier);
    // A module runs after its imports, so the last `main()` call is its own.
    if (mainCalls.length > callsBefore && !shapes.has(specifier)) shapes.set(specifier, mainCalls.at(-1));
    if (!main) return exports;
    if (shapes.has(specifier)) return shapes.get(specifier);
    throw new Error(`${specifier} did not call main(import.meta, …). Call it at the top level, under no condition.`);
  };
}
