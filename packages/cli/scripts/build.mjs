// Builds dist/. The workspace's packages are bundled into it, so it needs only third-party packages beside it.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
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
  return build({ ...asModules, entryPoints, outdir: "dist" });
}

/** One CommonJS file, for V8's code cache. Splitting first sorts the code into chunks that start only when needed. */
async function buildCommonJs(entry, name, outfile) {
  const plugins = [importOwnBundles];
  await build({
    ...asModules,
    entryPoints: { entry },
    outdir: `generated/${name}`,
    plugins,
  });
  await build({ ...asCommonJs, ...compact, entryPoints: [`generated/${name}/entry.js`], outfile, plugins });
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

async function describeTool() {
  await buildOwnBundles();
  await buildCommonJs("scripts/describe-tool.ts", "describe-tool", "generated/describe-tool.cjs");
  // With no flags for Node, since V8 takes compiled code only under the flags that it was made with.
  const env = { ...process.env, NODE_OPTIONS: "", SIGLINE_CACHE_DIR: "generated/cache" };
  execFileSync(process.execPath, ["generated/describe-tool.cjs"], { stdio: "inherit", env });
}

function writeNotices() {
  const licence = readFileSync("../../LICENSE", "utf8").trim();
  const clipanion = /^\/\*! (.*) \*\//.exec(readFileSync("../runtime/generated/clipanion.js", "utf8"))[1];
  writeFileSync("dist/NOTICES.txt", `sigline, and under the same terms ${clipanion}\n\n${licence}\n`);
}

for (const folder of ["dist", "generated"]) rmSync(folder, { recursive: true, force: true });
await Promise.all([buildLibrary(), describeTool()]);
await buildCommonJs("src/start/tool.ts", "tool", "dist/tool.cjs");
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
