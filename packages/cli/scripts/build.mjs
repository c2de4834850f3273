// Builds dist/. The workspace's packages are bundled into it, so it needs only third-party packages beside it.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { noticesOf } from "../../../scripts/notices.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { buildLibraryForNode } from "./library.mjs";
import { importOwnBundles, ownBundles, withoutLibraryCli } from "./own-bundles.mjs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const common = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  conditions: ["sigline-source"],
  mainFields: ["module", "main"],
  external: Object.keys(dependencies),
  logLevel: "error",
};
const asModules = { ...common, format: "esm", splitting: true };
const asCommonJs = {
  ...common,
  format: "cjs",
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
};

// Every run reads these files whole. Lines stay short, since Node prints the whole line of an uncaught error.
const compact = { minify: true, lineLimit: 500 };

/** esbuild would copy TypeScript's two thousand exports once for each file that imports it. */
const oneTypeScript = {
  name: "one-typescript",
  setup(bundler) {
    bundler.onResolve({ filter: /^typescript$/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "compiler" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "compiler" }, () => ({
      contents: 'export default require("typescript");',
    }));
  },
};

/** The public API, and the pieces that `sigline build` makes a file from. */
async function buildLibrary() {
  await build({ ...common, format: "esm", entryPoints: ["src/build/parts.ts"], outfile: "generated/parts.js" });
  const { parts } = await import("../generated/parts.js");
  const runtime = "../runtime/src";
  const entryPoints = {
    index: "src/index.ts",
    "run-built": "src/build/shipped/run-built.ts",
    mcp: "src/build/shipped/mcp.ts",
    chunks: "src/build/shipped/chunks.ts",
    ...Object.fromEntries(Object.entries(parts).map(([name, { file }]) => [name, `../${file}`])),
    // Nothing imports these. They give what users' modules import most a chunk that is bundled without the rest.
    main: "src/start/main.ts",
    "usage-error": `${runtime}/core/usage-error.ts`,
    current: `${runtime}/pipeline/call/current.ts`,
    "create-cli": `${runtime}/api/node/index.ts`,
  };
  return build({
    ...asModules,
    entryPoints,
    outdir: "dist",
    // Only bundlers read these files, and by default they pick jsonc-parser's UMD build, which cannot be bundled.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    // A `require` in a file of its own stays one that the next bundler can follow.
    loader: { ".cjs": "copy" },
    assetNames: "[name]",
  });
}

/** One CommonJS file, for V8's code cache. Splitting first sorts the code into chunks that start only when needed. */
async function buildTool() {
  const plugins = [importOwnBundles];
  await build({ ...asModules, entryPoints: ["src/start/tool.ts"], outdir: "generated/tool", plugins });
  await build({
    ...asCommonJs,
    ...compact,
    entryPoints: ["generated/tool/tool.js"],
    outfile: "dist/tool.cjs",
    plugins,
  });
}

/** These hold their libraries too, which Node would otherwise load as some eighty files. */
async function buildOwnBundles() {
  const { metafile } = await build({
    ...asCommonJs,
    ...compact,
    entryPoints: ownBundles,
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    external: ["typescript", "./start.cjs"],
    // The loader's `import()` must stay one.
    supported: {},
    plugins: [oneTypeScript, withoutLibraryCli],
    metafile: true,
  });
  const inLibrary = await buildLibraryForNode(Object.keys(dependencies));
  writeFileSync("dist/BUNDLED-LICENCES.txt", noticesOf([...Object.keys(metafile.inputs), ...inLibrary]));
}

/** Runs in this process, which has TypeScript loaded for the declarations anyway. */
async function describeTool() {
  const outfile = "generated/describe-tool.cjs";
  await build({ ...asCommonJs, entryPoints: ["scripts/describe-tool.ts"], outfile, plugins: [withoutLibraryCli] });
  createRequire(import.meta.url)(`../${outfile}`).describeTool();
}

function writeNotices() {
  const licence = readFileSync("../../LICENSE", "utf8").trim();
  const clipanion = /^\/\*! (.*) \*\//.exec(readFileSync("../runtime/generated/clipanion.js", "utf8"))[1];
  writeFileSync("dist/NOTICES.txt", `sigline, and under the same terms ${clipanion}\n\n${licence}\n`);
}

for (const folder of ["dist", "generated"]) rmSync(folder, { recursive: true, force: true });
await Promise.all([buildLibrary(), buildOwnBundles(), describeTool()]);
await buildTool();
await build({ ...asCommonJs, ...compact, entryPoints: ["src/start/start.ts"], outfile: "dist/start.cjs" });
await build({ ...asModules, entryPoints: ["src/run/loader/preload.ts"], outdir: "dist" });
// These two only hand on to the tool's own bundles.
const handingOn = ["src/entries/testing.ts", "src/entries/extract.ts"];
await build({ ...common, format: "esm", entryPoints: handingOn, outdir: "dist", plugins: [importOwnBundles] });
// An export would bring esbuild's helpers, which every run of a folder would compile.
const launcher = {
  contents: 'import { launch } from "./launch.ts"; exports.launch = launch;',
  resolveDir: "src/build/shipped",
};
await build({
  ...asCommonJs,
  stdin: { ...launcher, sourcefile: "entry.mjs" },
  minify: true,
  outfile: "dist/launch.js",
});
writeNotices();
await writeDeclarations();
