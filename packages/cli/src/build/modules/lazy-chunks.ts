import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { specifierOf } from "../../files/folders.js";
import { onImport } from "./esbuild.js";
import { endingLike } from "./module-files.js";

/**
 * esbuild evaluates a chunk's modules when the chunk loads, which differs from import order. A required module and its
 * imports are evaluated on demand instead. So each `import()` leads to a chunk that requires its module, and that is a
 * thenable for the module's namespace.
 */
export function lazyChunks(folder: string): Plugin {
  const requests = new Map<string, { path: string; resolveDir: string }>();
  return {
    name: "lazy-chunks",
    setup(bundler) {
      onImport(bundler, /./, ({ path, kind, importer, resolveDir, namespace }) => {
        if (namespace === "lazy") return { namespace: "whole", path: importer };
        if (kind !== "dynamic-import" || isBuiltin(path) || /^(node|bun):/.test(path)) return undefined;
        const ending = namespace === "file" || namespace === "facts" ? endingLike(resolve(folder, importer)) : ".js";
        const name = `${specifierOf(resolveDir, folder)}/${path}${ending}`;
        requests.set(name, { path, resolveDir });
        return { namespace: "lazy", path: name };
      });
      bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({
        contents: 'export const then = (give) => give(require("whole").default);',
      }));
      bundler.onLoad({ filter: /./, namespace: "whole" }, ({ path: name }) => {
        const { path, resolveDir } = requests.get(name) ?? {};
        return { contents: `import * as all from ${JSON.stringify(path)}; export default all;`, resolveDir };
      });
    },
  };
}
