// The entry of dist/start.cjs. It is compiled on every run, so it only fetches the tool from V8's code cache.

import { purposeOf } from "../cache/code-cache.js";
import { toolFile } from "../installation.js";
import { hasLoaded, requireFromTool, requireWithCodeCache, saveCodeOfLargeModules } from "./require-cached.js";
import type * as Tool from "./tool.js";

export { hasLoaded, requireFromTool };

export function startTool(words: string[]): Promise<void> {
  return loadTool(words).runTool(words);
}

export function loadTool(words: string[], purpose: string = purposeOf(words)): typeof Tool {
  let isWarm = true;
  const tool = requireWithCodeCache({ file: toolFile }, purpose, (id) => {
    if (/^(esbuild|ajv)$|(extractor|validators)\.cjs$/.test(id)) isWarm = false;
    return requireFromTool(id);
  });
  process.on("exit", (status) => {
    saveCodeOfLargeModules();
    // Code that only a cold or a failed run needs would make every later run load more.
    if (isWarm && status === 0) tool.saveCode?.();
  });
  return tool.value as typeof Tool;
}
