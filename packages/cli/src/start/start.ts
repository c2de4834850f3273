// The entry of dist/start.cjs. It is compiled on every run, so it only fetches the tool from V8's code cache.
import { toolFile } from "../installation.js";
import type * as Tool from "../tool.js";
import { type Evaluated, purposeOf } from "./code-cache.js";
import { loadCompiler } from "./compiler.js";
import { requireWithCodeCache } from "./require-cached.js";

export function startTool(words: string[]): Promise<void> {
  return loadTool(words).runTool(words);
}

export function loadTool(words: string[]): typeof Tool {
  let compiler: Evaluated | undefined;
  let isWarm = true;
  const tool = requireWithCodeCache({ file: toolFile }, purposeOf(words), (id) => {
    if (/^(typescript|esbuild|ajv$)/.test(id)) isWarm = false;
    if (id.startsWith("typescript")) compiler ??= loadCompiler();
    return require(id);
  });
  process.on("exit", (status) => {
    compiler?.saveCode?.();
    // Code that only a cold or a failed run needs would make every later run load more.
    if (isWarm && status === 0) tool.saveCode?.();
  });
  return tool.value as typeof Tool;
}
