import { caughtMainCalls } from "../run/catcher.js";
import type * as Start from "./start.js";

/**
 * Runs this file as a command line when it is the program that was started, and does nothing when it is imported.
 * @param meta The file's `import.meta`.
 * @param shape The commands: a function, an object of functions, a class or an array of functions.
 */
export function main(meta: { url: string }, shape: object): void {
  if (typeof meta?.url !== "string" || Object(shape) !== shape)
    throw new TypeError("main() takes import.meta, then the commands: main(import.meta, { add, remove }).");
  const caught = caughtMainCalls();
  if (caught) {
    caught.push(shape);
    return;
  }
  const file = startedFile(meta);
  if (!file) return;
  const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  const { loadTool }: typeof Start = require("../dist/start.cjs");
  const words = process.argv.slice(2);
  void loadTool(words).runSelf({ file, url: meta.url, shape, importUrl: (url) => import(url) }, words);
}

/** The module's real path, if this process was started with that module. */
function startedFile(meta: { url: string; main?: unknown }): string | undefined {
  const { realpathSync } = process.getBuiltinModule("node:fs");
  const { createRequire } = process.getBuiltinModule("node:module");
  try {
    const file = realpathSync.native(process.getBuiltinModule("node:url").fileURLToPath(meta.url));
    if (meta.main === true) return file;
    // A worker's `argv` names its own file, but a worker must never run the CLI.
    if (!process.getBuiltinModule("node:worker_threads").isMainThread) return undefined;
    // Node finds `tool` as `tool.js`, and leaves `argv` as it was typed.
    const started = createRequire(file).resolve(process.argv[1] ?? "");
    return realpathSync.native(started) === file ? file : undefined;
  } catch {
    return undefined;
  }
}
