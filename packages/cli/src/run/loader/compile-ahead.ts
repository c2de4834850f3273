import { isBuiltin } from "node:module";
import { findAlias, findFile, isPath, pathFrom } from "./find-file.js";
import { compiledOf, isOwnCode } from "./own-files.js";

/**
 * Precompiles a module and its static imports into the cache, so that hooks on their own thread need not load
 * TypeScript again. This is only an optimisation: the hooks compile whatever it misses, and report any errors.
 */
export function compileAhead(specifier: string, importer: string, seen: Set<string> = new Set()): void {
  try {
    if (isBuiltin(specifier)) return;
    const file = isPath(specifier)
      ? findFile(pathFrom(importer, specifier), importer)
      : findAlias(specifier, importer, ["node", "import"]);
    if (!file || seen.has(file) || !isOwnCode(file)) return;
    seen.add(file);
    const { code, imports } = compiledOf(file);
    // A type-only import has been removed from the code.
    for (const [imported] of imports) if (code?.includes(imported) ?? true) compileAhead(imported, file, seen);
  } catch {}
}
