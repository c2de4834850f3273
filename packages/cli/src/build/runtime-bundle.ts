import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Spec } from "@sigline/spec";
import type { BuildOptions, Plugin } from "esbuild";
import { distFolder } from "../installation.js";
import { allChecks } from "../packed/needs.js";
import { packSpec } from "../packed/packed-spec.js";
import { validatorTable } from "../packed/validators.js";
import { mcpFlagsOf, mcpLoad } from "./mcp-part.js";
import { type Bundle, bundle, bundledFiles, reprint } from "./modules/esbuild.js";
import { neededParts } from "./parts.js";

/**
 * Writes the entry code, given the spec's members of `Built`. It may use `runBuilt`, and `shipped/chunks.ts` as
 * `chunks`.
 */
type EntryWriter = (members: string) => string;

/** All of the runtime that a spec needs, as the body of a function that has `require`. */
export async function runtimeAsOne(
  spec: Spec,
  entry: EntryWriter,
  mcp = false,
): Promise<{ code: string; bundled: string[] }> {
  const stdin = { contents: mainCode(spec, entry, partsOf(spec, mcp)), resolveDir: distFolder };
  const { outputs, metafile } = await bundleRuntime({ stdin, format: "cjs" });
  const [output] = outputs.values();
  return { code: output?.code ?? "", bundled: bundledFiles(metafile, distFolder) };
}

export interface RuntimeChunks {
  /** By name. Each chunk is the body of a function that receives `require`, `module` and `__launch`. */
  chunks: Map<string, string>;
  first: string;
  bundled: string[];
}

/** The runtime that a spec needs, split into chunks so that a call does not load help or completion. */
export async function runtimeInChunks(spec: Spec, entry: EntryWriter, mcp = false): Promise<RuntimeChunks> {
  const parts = partsOf(spec, mcp);
  const loads = parts.map(([name]): [string, string] => [name, partFromChunk(name)]);
  // Every part imports the main module, so that all of the main module's code lands in one chunk.
  const texts = new Map(
    parts.map(([name, load]) => [name, `import "runtime:main"; export const load = () => ${load};`]),
  );
  const plugin = madeUpModules(texts.set("main", mainCode(spec, entry, loads)));
  const { outputs, metafile } = await bundleRuntime({
    entryPoints: parts.map(([name]) => ({ in: `runtime:${name}`, out: `runtime-${name}` })),
    format: "esm",
    splitting: true,
    outdir: "runtime",
    chunkNames: "runtime-[hash]",
    outExtension: { ".js": ".cjs" },
    plugins: [plugin, withoutDynamicImports],
  });
  const [main = "", facts] = Object.entries(metafile.outputs).find(([, { inputs }]) => "runtime:main" in inputs) ?? [];
  const first = basename(main);
  const chunks = new Map<string, string>();
  for (const [path, output] of outputs) {
    const name = basename(path);
    const code = name === first ? await withLateExports(output.code, facts?.exports ?? []) : undefined;
    chunks.set(name, code ?? (await reprint(output, { format: "cjs", platform: "neutral", minify: true })).code);
  }
  return { chunks, first, bundled: bundledFiles(metafile, distFolder) };
}

/**
 * Converts an ES module to CommonJS with lazily defined exports. Only other chunks need them, so a plain call never
 * does.
 */
async function withLateExports(code: string, names: string[]): Promise<string> {
  const getters = names.map((name) => `get ${name}() { return first.${name}; }`);
  const contents = `import * as first from "runtime:first"; let all;
    Object.defineProperty(module, "exports", { get: () => (all ??= { ${getters.join(", ")} }) });`;
  const { outputs } = await bundle({
    absWorkingDir: distFolder,
    stdin: { contents },
    format: "cjs",
    minify: true,
    tsconfigRaw: {},
    external: ["./runtime-*"],
    plugins: [madeUpModules(new Map([["first", code]]))],
  });
  return [...outputs.values()][0]?.code ?? "";
}

/** esbuild treats each `import()` as an entry, even in dead code, which would split the first chunk. */
const withoutDynamicImports: Plugin = {
  name: "without-dynamic-imports",
  setup(bundler) {
    bundler.onLoad({ filter: /\.m?js$/, namespace: "file" }, async ({ path }) => {
      const code = readFileSync(path, "utf8");
      if (!code.includes("import(")) return undefined;
      return { contents: (await reprint({ code }, { supported: { "dynamic-import": false } })).code };
    });
  },
};

function partFromChunk(name: string): string {
  return `__launch.loadRuntime("./runtime-${name}.cjs").load()`;
}

function madeUpModules(texts: Map<string, string>): Plugin {
  const namespace = "runtime";
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /^runtime:/ }, ({ path }) => ({ namespace, path: path.split(":")[1] }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: texts.get(path), resolveDir: distFolder }));
    },
  };
}

function partsOf(spec: Spec, mcp: boolean): [name: string, load: string][] {
  return mcp ? [...neededParts(spec), ["mcp", mcpLoad(mcpFlagsOf(spec))]] : neededParts(spec);
}

const plainStart = 'import { runBuilt } from "./run-built.js";';
const startWithMcp = `import { runBuilt as runWith } from "./run-built.js";
  const runBuilt = (built) => runWith(built, process.argv[2] === "--mcp" ? built.parts.mcp() : undefined);`;

function mainCode(spec: Spec, entry: EntryWriter, parts: [name: string, load: string][]): string {
  const members = `spec: ${JSON.stringify(packSpec(spec))},
    validators: ${validatorTable(allChecks(spec))},
    parts: { ${parts.map(([name, load]) => `${name}: () => ${load}`).join(", ")} }`;
  const start = parts.some(([name]) => name === "mcp") ? startWithMcp : plainStart;
  return `${start} import * as chunks from "./chunks.js"; ${entry(members)}`;
}

/** The runtime is always minified, since nobody debugs it in a built CLI. */
function bundleRuntime(options: BuildOptions): Promise<Bundle> {
  return bundle({
    absWorkingDir: distFolder,
    supported: { "dynamic-import": false },
    minify: true,
    legalComments: "none",
    conditions: [],
    tsconfigRaw: {},
    // Packages such as jsonc-parser can be bundled only from their ES modules.
    mainFields: ["module", "main"],
    ...options,
  });
}
