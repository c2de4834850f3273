import { catchMainCalls } from "../../run/catcher.js";
import type { Scope } from "./scope.js";

export type Importer = (specifier: string, main: boolean) => Promise<unknown>;

/** `Program.importModule` for a bundle. */
export function importerOf(modules: Scope["modules"]): Importer {
  const mainCalls = catchMainCalls();
  const shapes = new Map<string, unknown>();
  const evaluators = new Map(modules);
  return async (specifier, main) => {
    const callsBefore = mainCalls.length;
    const exports = await evaluators.get(specifier)?.();
    // A module runs after its imports, so the last `main()` call is its own.
    if (mainCalls.length > callsBefore && !shapes.has(specifier)) shapes.set(specifier, mainCalls.at(-1));
    if (!main) return exports;
    if (shapes.has(specifier)) return shapes.get(specifier);
    throw new Error(`${specifier} did not call main(import.meta, …). Call it at the top level, under no condition.`);
  };
}
