// What only a run that reads a source needs is bundled apart from the tool: see src/start/require-cached.ts.
import { basename, resolve } from "node:path";

export const ownBundles = {
  extractor: "src/sources/extractor.ts",
  validators: "src/packed/validators.ts",
  compiler: "src/run/compile/compiler.ts",
  loader: "src/run/loader/loader.ts",
};

/** Points an import of one of those entries at its bundle. */
export const importOwnBundles = {
  name: "import-own-bundles",
  setup(bundler) {
    bundler.onResolve({ filter: /\/(extractor|validators|loader)\.c?js$/ }, ({ path, resolveDir }) => {
      const [name, extension] = basename(path).split(".");
      const isEntry = resolve(resolveDir, path.replace(/js$/, "ts")) === resolve(ownBundles[name]);
      return isEntry || extension === "cjs" ? { path: `./${name}.cjs`, external: true } : undefined;
    });
  },
};

/** typescript-json-schema uses these only to find and load files for its own command line. */
export const withoutLibraryCli = {
  name: "without-library-cli",
  setup(bundler) {
    bundler.onResolve({ filter: /^(glob|crypto|path-equal|ts-node\/register)$/ }, ({ path, importer }) =>
      basename(importer) === "typescript-json-schema.js" ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};
