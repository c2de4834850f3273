import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { slotFor } from "../cache/store.js";
import { stampOf, statOf } from "../files/stamp.js";

export interface CachedModule {
  exports: unknown;
  /** Keeps all that V8 has compiled of the module so far, unless the cache already had it. */
  saveCode(): void;
}

/** Evaluates a CommonJS file with V8's compiled code from an earlier run that had the same `purpose`. */
export function requireWithCodeCache(file: string, purpose: string, require: (id: string) => unknown): CachedModule {
  const engine = `${process.version} ${process.arch} ${process.execArgv} ${process.env.NODE_OPTIONS}`;
  const slot = slotFor(`${purpose} code of ${file} for ${engine}`, stampOf(statOf(file)));
  const cachedData = slot.read();
  const wrapped = `(function (module, exports, require, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(wrapped, { filename: file, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require, file, dirname(file));
  return {
    exports: module.exports,
    saveCode() {
      if (!cachedData || script.cachedDataRejected) slot.write(script.createCachedData());
    },
  };
}
