// The package's types must stand without the workspace's other packages, as its code does.
import { createRequire } from "node:module";
import { rollup } from "rollup";
import { compile } from "../../../scripts/compile.mjs";

// An `import` would scan all of TypeScript for its exports, which takes a second.
const require = createRequire(import.meta.url);
const { dts } = require("rollup-plugin-dts");
const moduleResolution = require("typescript").ModuleResolutionKind.NodeNext;

const entries = { index: "index", spec: "entries/spec", extract: "entries/extract", testing: "entries/testing" };

/** Writes all that each public entry reaches into dist/<entry>.d.ts, and what they share into files beside them. */
export async function writeDeclarations() {
  compile("generated/types", "--emitDeclarationOnly");
  const bundle = await rollup({
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, `generated/types/${file}.d.ts`])),
    external: (specifier, _, isResolved) => !isResolved && !/^(\.|@sigline\/)/.test(specifier),
    // Without the source condition, the other packages give the declarations that they have built.
    plugins: [dts({ respectExternal: true, compilerOptions: { moduleResolution, customConditions: [] } })],
    onwarn(warning) {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
    },
  });
  await bundle.write({ dir: "dist", entryFileNames: "[name].d.ts", chunkFileNames: "types-[hash].d.ts" });
}
