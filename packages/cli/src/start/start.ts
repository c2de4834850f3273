// The entry of dist/start.cjs. It is compiled on every run, so it only fetches the tool from V8's code cache.

import { purposeOf } from "../cache/code-cache.js";
import { hasLoaded, requireFromTool, saveCode, setPurpose } from "./require-cached.js";
import type * as Tool from "./tool.js";

export { hasLoaded, requireFromTool };

export function startTool(words: string[]): Promise<void> {
  return loadTool(words).runTool(words);
}

export function loadTool(words: string[], purpose: string = purposeOf(words)): typeof Tool {
  setPurpose(purpose);
  process.on("exit", saveCode);
  return requireFromTool("./tool.cjs") as typeof Tool;
}
