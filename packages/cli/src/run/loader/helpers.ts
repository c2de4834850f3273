// What compiled code and bridges call while they run.
import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { specifierOf } from "../compile/compiled.js";
import { follow, namespaceOf } from "../namespace.js";
import { requireFile } from "./require.js";

export const helpers = {
  createRequire,
  follow,

  required(url: string, from: string, hasNodeDefault: boolean): object {
    if (isBuiltin(url)) return namespaceOf(process.getBuiltinModule(url), true);
    const file = fileURLToPath(url);
    return namespaceOf(requireFile(file, from), hasNodeDefault || file.endsWith(".json"));
  },

  /** Node's hooks cannot tell `import.meta.resolve` from an import, which would resolve a folder to its index. */
  markResolve(meta: ImportMeta): void {
    const resolve = meta.resolve;
    meta.resolve = (specifier, parent) =>
      resolve(specifierOf({ specifier: String(specifier), kind: "locates" }), parent);
  },

  /** `import.meta`, for a module that runs as CommonJS. */
  metaOf(filename: string): object {
    const url = pathToFileURL(filename).href;
    const resolve = (specifier: string): string => {
      if (/^(\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, url).href;
      return isBuiltin(specifier) ? `node:${specifier}` : pathToFileURL(createRequire(url).resolve(specifier)).href;
    };
    return { url, filename, dirname: dirname(filename), resolve, main: false };
  },
};
