// The entry of dist/start.cjs. It is compiled on every run, so it only fetches the tool from V8's code cache.
import { requireDependency, toolFile } from "../installation.js";
import type * as Tool from "../tool.js";
import { type CachedModule, requireWithCodeCache } from "./code-cache.js";

export function startTool(words: string[]): Promise<void> {
  return loadTool(words).runTool(words);
}

export function loadTool(words: string[]): typeof Tool {
  let compiler: CachedModule | undefined;
  let isWarm = true;
  const tool = requireWithCodeCache(toolFile, purposeOf(words), (id) => {
    if (/^(typescript|esbuild|ajv$)/.test(id)) isWarm = false;
    if (id.startsWith("typescript")) compiler ??= loadCompiler();
    return requireDependency(id);
  });
  process.on("exit", (status) => {
    compiler?.saveCode();
    // Code that only a cold or a failed run needs would make every later run load more.
    if (isWarm && status === 0) tool.saveCode();
  });
  return tool.exports as typeof Tool;
}

function purposeOf(words: string[]): string {
  if (words.includes("--completion")) return "completion";
  return words.includes("--help") || words.includes("-h") || words.includes("help") ? "help" : "call";
}

/** Puts TypeScript into Node's own module cache, where typescript-json-schema finds it too. */
function loadCompiler(): CachedModule | undefined {
  const file = requireDependency.resolve("typescript");
  if (requireDependency.cache[file]) return undefined;
  const compiler = requireWithCodeCache(file, "extraction", requireDependency);
  requireDependency.cache[file] = {
    id: file,
    filename: file,
    loaded: true,
    exports: compiler.exports,
  } as NodeJS.Module;
  return compiler;
}
