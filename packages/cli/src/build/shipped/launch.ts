// The entry of dist/launch.cjs: the only code of a folder build that Node compiles on every run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluateWithCodeCache, purposeOf } from "../../cache/code-cache.js";
import type { Launch, Launched } from "./chunks.js";

/** For shorter code, compiling is faster than finding and checking the cache. */
const leastCachedLength = 4000;

export function launch(file: string, parts: string, first: string, importModule: Launch["importModule"]): Launched {
  const purpose = purposeOf(process.argv);
  const saves: (() => void)[] = [];
  const loadCached = (name: string): unknown => {
    const chunk = join(parts, name);
    const text = readFileSync(chunk, "utf8");
    const { value, saveCode } = evaluateWithCodeCache({ text, file: chunk }, purpose, text.length >= leastCachedLength);
    if (saveCode && saves.push(saveCode) === 1)
      process.on("exit", (status) => {
        if (status === 0) for (const save of saves) save();
      });
    return value;
  };
  const loaded = new Map<string, { exports: unknown }>();
  const evaluate = (id: string): { exports: unknown } => {
    const module = { exports: {} };
    loaded.set(id, module);
    (loadCached(id) as (...values: unknown[]) => void)(loadRuntime, module, state);
    return module;
  };
  const loadRuntime = (id: string): unknown =>
    id.startsWith("./") ? (loaded.get(id) ?? evaluate(id)).exports : process.getBuiltinModule(id);
  const state: Launch = { file, parts, importModule, loadCached, loadRuntime };
  evaluate(first);
  return state.launched as Launched;
}
