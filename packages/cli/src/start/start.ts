// The entry of dist/start.cjs. It is compiled on every run, so it only fetches the tool from V8's code cache.
import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { toolFile } from "../installation.js";
import type * as Tool from "../tool.js";
import { type Evaluated, evaluateWithCodeCache, purposeOf, usesCodeCache } from "./code-cache.js";
import { newModule } from "./new-module.js";

export function startTool(words: string[]): Promise<void> {
  return loadTool(words).runTool(words);
}

export function loadTool(words: string[]): typeof Tool {
  let compiler: Evaluated | undefined;
  let isWarm = true;
  const tool = requireWithCodeCache(toolFile, purposeOf(words), (id) => {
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

/** The value is the CommonJS file's exports. */
function requireWithCodeCache(file: string, purpose: string, load: (id: string) => unknown): Evaluated {
  const head = Buffer.from("(function (module, exports, require, __filename, __dirname) {");
  const bytes = Buffer.concat([head, readFileSync(file), Buffer.from("\n})")]);
  // Decoding UTF-8 would take longer than all that V8 then does.
  const text = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const { value: body, saveCode } = evaluateWithCodeCache({ text, file }, purpose);
  const own = newModule(file);
  (body as (...values: unknown[]) => void)(own, own.exports, load, file, dirname(file));
  return { value: own.exports, saveCode };
}

/** Puts TypeScript into Node's own module cache, where typescript-json-schema finds it too. */
function loadCompiler(): Evaluated | undefined {
  const file = require.resolve("typescript");
  if (require.cache[file] || !usesCodeCache()) return undefined;
  const compiler = requireWithCodeCache(file, "extraction", require);
  require.cache[file] = { id: file, filename: file, loaded: true, exports: compiler.value } as NodeJS.Module;
  return compiler;
}
