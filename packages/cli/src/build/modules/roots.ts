import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { isFile } from "../../files/stamp.js";
import type { ModuleUse } from "../../packed/needs.js";
import { readModule } from "./module-files.js";
import { scopeName } from "./names-in-bundle.js";

const namespace = "exports";

/** With about this many exports, creating a getter for each starts to slow down start-up. */
const manyExports = 32;

/**
 * The bundle's entry code, and the plugin that it needs. Each module is reached by `import()`, so esbuild wraps the
 * module and its imports in a function that runs on first use.
 */
export function rootsOf(modules: ModuleUse[], folder: string): { contents: string; plugin: Plugin } {
  const evaluators = modules.map((use, index) => {
    const quoted = JSON.stringify(use.specifier);
    if (!isWorthLookUp(use, folder)) return `[${quoted}, () => import(${quoted})]`;
    return `[${quoted}, () => import("${namespace}:${index}").then((found) => found.default)]`;
  });
  const plugin: Plugin = {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /^exports:\d+$/ }, ({ path }) => ({ namespace, path: path.split(":")[1] }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: lookUpModule(modules[Number(path)] as ModuleUse),
        resolveDir: folder,
      }));
    },
  };
  return { contents: `${scopeName}.modules = [${evaluators.join(", ")}];`, plugin };
}

/** A CommonJS module already has an exports object, which its functions may use as `this`. */
function isWorthLookUp({ specifier, exports }: ModuleUse, folder: string): boolean {
  const file = resolve(folder, specifier);
  return exports.length >= manyExports && isFile(file) && /^export [^=]/m.test(readModule(file));
}

/** V8 compiles a function when it is first called, so the exports are read in groups. */
function lookUpModule({ specifier, exports }: ModuleUse): string {
  const groups = Array.from({ length: Math.ceil(exports.length / manyExports) }, (_, group) => {
    const names = exports.slice(group * manyExports, (group + 1) * manyExports);
    return `() => [${names.map((name) => `all[${JSON.stringify(name)}]`).join(", ")}]`;
  });
  return `import * as all from ${JSON.stringify(specifier)};
    const names = JSON.parse(${JSON.stringify(JSON.stringify(exports))});
    const groups = [${groups.join(", ")}];
    export default new Proxy({}, { get(_, name) {
      const index = names.indexOf(name);
      return groups[Math.floor(index / ${manyExports})]?.()[index % ${manyExports}];
    } });`;
}
