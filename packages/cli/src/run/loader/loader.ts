// The entry of dist/loader.cjs. Node itself must load this file, since code from V8's cache cannot use `import()`.
import Module, { isBuiltin } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { mapStackTraces } from "../../code/stack-traces.js";
import { distFolder, suppliedModules } from "../../installation.js";
import { helpersKey, specifierOf } from "../compile/compiled.js";
import { beforeLoading, passToChildren } from "./children.js";
import { findAlias, findFile, isPath, pathFrom } from "./find-file.js";
import { helpers } from "./helpers.js";
import { hooksInThread } from "./hooks.js";
import { originOf } from "./origins.js";
import { compiledOf, isCompilerAtHand, isOwnCode, setEntry } from "./own-files.js";
import { hookRequire } from "./require.js";

export { hooksInOwnThread } from "./hooks.js";

declare const Bun: { plugin(plugin: object): void; resolveSync(specifier: string, folder: string): string };

const { registerHooks } = Module as { registerHooks?(hooks: object): void };

/** Lets this thread and its children load the user's files. */
export function installLoader(entry: string): void {
  const shared = globalThis as Record<symbol, unknown>;
  if (shared[Symbol.for(helpersKey)]) return;
  shared[Symbol.for(helpersKey)] = helpers;
  if (process.versions.bun) {
    supplyOnBun();
    return;
  }
  setEntry(entry);
  if (registerHooks) registerHooks(hooksInThread);
  else Module.register(hooksUrl(), { data: entry });
  hookRequire(registerHooks !== undefined);
  mapStackTraces(originOf);
  passToChildren(entry);
  // Hooks on their own thread cannot notify this thread, and have already loaded `worker_threads` anyway.
  if (!registerHooks) beforeLoading("node:worker_threads");
}

/** The namespace of a module that the spec of `entry` names. */
export function importFrom(entry: string, specifier: string): Promise<unknown> {
  installLoader(entry);
  if (process.versions.bun) return import(Bun.resolveSync(specifier, join(entry, "..")));
  if (!registerHooks && isCompilerAtHand()) compileAhead(specifier, entry);
  return import(specifierOf({ specifier, kind: "dynamic", from: pathToFileURL(entry).href }));
}

/** A data URL that loads this module in the hooks' thread. For a file URL, Node would first start its thread pool. */
function hooksUrl(): string {
  const file = JSON.stringify(join(distFolder, "loader.cjs"));
  const loader = `process.getBuiltinModule("node:module").createRequire(${file})(${file})`;
  const text = `export const { initialize, resolve, load } = ${loader}.hooksInOwnThread;`;
  return `data:text/javascript,${encodeURIComponent(text)}`;
}

/** Bun has no such hooks, and compiles TypeScript itself. */
function supplyOnBun(): void {
  Bun.plugin({
    setup(builder: { module(name: string, load: () => Promise<object>): void }) {
      for (const [name, file] of suppliedModules)
        builder.module(name, async () => ({ loader: "object", exports: await import(join(distFolder, file)) }));
    },
  });
}

/**
 * Precompiles a module and its static imports into the cache, so that hooks on their own thread need not load
 * TypeScript again. This is only an optimisation: the hooks compile whatever it misses, and report any errors.
 */
function compileAhead(specifier: string, importer: string, seen: Set<string> = new Set()): void {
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
