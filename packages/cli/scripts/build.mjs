// Builds dist/. The workspace's packages are bundled into it, so it needs only third-party packages beside it.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "rolldown";
import { noticeListOf, noticesOf } from "../../../scripts/notices.mjs";
import { writeDeclarations } from "./declarations.mjs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
// These are bundled, since Node takes longer to find and open their ninety files than to run a command.
const inlined = ["ajv", "ajv-formats", "fastest-levenshtein", "get-east-asian-width", "jsonc-parser"];
const installed = [...Object.keys(dependencies).filter((name) => !inlined.includes(name)), "ts-node"];
const isOutside = (id) =>
  ["./start.cjs", "./loader.cjs"].includes(id) || installed.some((name) => id === name || id.startsWith(`${name}/`));
// The runtime's loaders of optional libraries stay CommonJS files, whose `require` the next bundler can follow.
const isLibraryLoader = (id) => /runtime[\\/]libraries[\\/].*\.cjs$/.test(id);

/** Returns the files that went into the bundle. */
async function bundle(input, output, external = isOutside) {
  const result = await build({
    input,
    external,
    makeAbsoluteExternalsRelative: false,
    platform: "node",
    resolve: { conditionNames: ["sigline-source", "node", "import"], mainFields: ["module", "main"] },
    transform: { target: "node20.19" },
    // Help and refusals load on demand for a run, but `cli.help` and `cli.parse` cannot wait.
    checks: { ineffectiveDynamicImport: false },
    output: { dir: "dist", comments: { jsdoc: false }, ...output },
  });
  return result.output.flatMap(({ moduleIds }) => moduleIds);
}

/** Each chunk gets the files that match, and all that they import and no earlier chunk has. Fewer files start sooner. */
const chunksOf = (tests) => ({ groups: Object.entries(tests).map(([name, test]) => ({ name, test })) });

const commonJs = { format: "cjs", entryFileNames: "[name].cjs", chunkFileNames: "tool-[name].cjs" };

for (const folder of ["dist", "generated"]) rmSync(folder, { recursive: true, force: true });

await bundle(
  { "describe-tool": "scripts/describe-tool.ts", parts: "src/build/parts.ts" },
  { ...commonJs, dir: "generated" },
);
(await import("../generated/describe-tool.cjs")).describeTool();
const { parts } = await import("../generated/parts.cjs");

// The tool. V8's code cache needs CommonJS, in which an `import()` of a chunk is a `require`.
const inTool = await bundle(
  { tool: "src/start/tool.ts", extractor: "src/sources/extractor.ts", compiler: "src/run/compile/compiler.ts" },
  { ...commonJs, dynamicImportInCjs: false, codeSplitting: chunksOf({ core: /start.tool\.ts$/ }) },
);
// Node loads each of these by itself, so they share no chunk.
await bundle({ start: "src/start/start.ts" }, commonJs);
await bundle({ loader: "src/run/loader/loader.ts" }, commonJs);
await bundle({ launch: "src/build/shipped/launch.ts" }, { ...commonJs, minify: true });

// The library, for Node and for bundlers, and the pieces that `sigline build` makes a program from.
const inLibrary = await bundle(
  {
    index: "src/index.ts",
    spec: "src/entries/spec.ts",
    extract: "src/entries/extract.ts",
    testing: "src/entries/testing.ts",
    preload: "src/run/loader/preload.ts",
    "run-built": "src/build/shipped/run-built.ts",
    chunks: "src/build/shipped/chunks.ts",
    mcp: "src/build/shipped/mcp.ts",
    ...Object.fromEntries(Object.entries(parts).map(([name, { file }]) => [name, `../${file}`])),
  },
  {
    chunkFileNames: "library-[name].js",
    codeSplitting: chunksOf({
      small: /(usage-error|current|start.main)\.ts$/,
      core: /run-built\.ts$/,
      terminal: /src.terminal./,
      help: /(help|problems).index\.ts$/,
      config: /config.node.installed\.ts$/,
      env: /env-files.node.installed\.ts$/,
      api: /api.node.index\.ts$/,
    }),
    paths: (id) => (isLibraryLoader(id) ? `./${basename(id)}` : id),
  },
  (id) => isOutside(id) || isLibraryLoader(id),
);
cpSync("../runtime/libraries", "dist", { recursive: true, filter: (path) => !path.endsWith(".d.cts") });

const clipanion = /^\/\*! (.*) \*\//.exec(readFileSync("../runtime/generated/clipanion.js", "utf8"))[1];
const ours = `sigline, and under the same terms ${clipanion}\n\n${readFileSync("../../LICENSE", "utf8").trim()}`;
writeFileSync("dist/library-notices.json", JSON.stringify([ours, ...noticeListOf(inLibrary)]));
writeFileSync("dist/BUNDLED-LICENCES.txt", noticesOf([...inTool, ...inLibrary]));
await writeDeclarations();
