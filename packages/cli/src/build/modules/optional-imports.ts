// A lazily loaded module may import an optional peer that is not installed, as ink's devtools.js does. Under Node that
// fails only when the module loads, so the build gets a stand-in that fails in the same way.
import { dirname } from "node:path";
import { isJsonObject } from "@sigline/spec/model";
import type { Metafile, Plugin } from "esbuild";
import { isInstalled } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { packageNameOf } from "../../sources/source.js";
import { onImport, resolvePlainly } from "./esbuild.js";

const namespace = "missing";

/** Whether the package that contains `file` declares the package in `specifier` as optional. */
export function isOptional(specifier: string, file: string): boolean {
  const name = packageNameOf(specifier) ?? "";
  return [...manifestsFrom(dirname(file))].some(({ fields: { peerDependenciesMeta: peers, optionalDependencies } }) => {
    const peer = isJsonObject(peers) ? peers[name] : undefined;
    return (
      (isJsonObject(peer) && peer.optional === true) ||
      (isJsonObject(optionalDependencies) && Object.hasOwn(optionalDependencies, name))
    );
  });
}

/** `unmet` lists the importers whose missing packages esbuild should report. */
export function optionalImports(unmet: string[]): Plugin {
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
      onImport(bundler, /^[@\w]/, async (request) => {
        const { path, kind, importer } = request;
        if (kind !== "import-statement" || request.namespace !== "file" || unmet.includes(importer)) return undefined;
        if (!packageNameOf(path) || !(isInstalled(importer) || isOptional(path, importer))) return undefined;
        // The parentheses stop esbuild from choosing a loader by an extension in the name.
        return (await resolvePlainly(bundler, request)) ? undefined : { namespace, path: `(${path})` };
      });
      // The package may be installed where the built CLI runs. If not, fail with the error code that `import` gives.
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `try { const found = require(${JSON.stringify(path.slice(1, -1))}); module.exports = found; }
          catch (error) { if (error.code === "MODULE_NOT_FOUND") error.code = "ERR_MODULE_NOT_FOUND"; throw error; }`,
      }));
    },
  };
}

/** The modules with a missing import that a command's module reaches through static imports. */
export function eagerImportersOfMissing({ inputs }: Metafile): string[] {
  const importsOf = (path: string): string[] =>
    (inputs[path]?.imports ?? []).filter(({ kind }) => kind === "import-statement").map((one) => one.path);
  const eager = new Set(inputs["[modules]"]?.imports.map(({ path }) => path));
  for (const path of eager) for (const one of importsOf(path)) eager.add(one);
  return [...eager].filter((path) => importsOf(path).some((one) => one.startsWith(`${namespace}:`)));
}
