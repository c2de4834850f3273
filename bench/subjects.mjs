// Writes and builds what the benchmark runs.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { depot } from "./depot.mjs";
import { bare, call, peers, sigline, trpcCli } from "./sources.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
export const scratch = join(here, ".scratch");
export const sizes = [10, 1000];
const tool = join(here, "../packages/cli/bin/sigline.js");
const tsxTool = join(here, "node_modules/tsx/dist/cli.mjs");
const cacheIn = (name) => ({ SIGLINE_CACHE_DIR: join(scratch, name) });

export function written(name, text) {
  const file = join(scratch, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

export function startAfresh() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  written("package.json", '{ "type": "module" }');
}

const calling = (...words) => ({ words: [...words, ...call.words], prints: call.prints });

export const bareNode = () => calling(written("bare.cjs", bare));

/** `name` is a file's, or ends in a slash. */
export function built(source, name) {
  const output = join(scratch, name);
  execFileSync(process.execPath, [tool, "build", source, "-o", output, "--minify"], {
    env: { ...process.env, ...cacheIn("cache") },
  });
  return name.endsWith("/") ? join(output, `${basename(source, ".ts")}.cjs`) : output;
}

function ours(size, ending, kind) {
  const name = `${ending}-${size}`;
  const file = built(written(`${name}.ts`, sigline(size, ending)), kind === "folder" ? `${name}/` : `${name}.cjs`);
  return { ...calling(file), env: cacheIn("cache") };
}

function bundled(name, text) {
  const outfile = join(scratch, `${name}.cjs`);
  const options = { bundle: true, minify: true, platform: "node", target: "node20", logLevel: "error" };
  buildSync({ ...options, stdin: { contents: text, resolveDir: here }, outfile });
  return outfile;
}

/** Every framework's CLI of one size. Each of the others is one minified CommonJS file. */
export function builtSubjects(size) {
  const logging = ours(size, "logs", "folder");
  const others = Object.entries(peers).map(([name, text]) => [name, calling(bundled(`${name}-${size}`, text(size)))]);
  return {
    "sigline folder, logs": logging,
    "sigline folder, returns": ours(size, "returns", "folder"),
    "sigline folder, logs, no code cache": { ...logging, env: { NODE_DISABLE_COMPILE_CACHE: "1" } },
    "sigline file, logs": ours(size, "logs", "file"),
    "sigline file, returns": ours(size, "returns", "file"),
    ...Object.fromEntries(others),
  };
}

/** Requests of a folder that run no command. */
export function requestSubjects(size) {
  const { words, env } = ours(size, "logs", "folder");
  const [file] = words;
  return {
    "`task7 --help`": { env, words: [file, "task7", "--help"], prints: "How many." },
    "`--help`": { env, words: [file, "--help"], prints: "Run task 9." },
    "Tab after `task7 --c`": { env, words: [file, "--completion", "fish", "--", "task7", "--c"], prints: "--count" },
  };
}

/** The same CLI as JavaScript that hands its checked-in spec to `createCli`. */
function withCreateCli(size) {
  const source = written(`api-${size}.ts`, sigline(size));
  const env = { ...process.env, ...cacheIn("cache") };
  execFileSync(process.execPath, [tool, "extract", source, "-o", join(scratch, `api-${size}.sigline.json`)], { env });
  written(`api-${size}.js`, transformSync(sigline(size), { loader: "ts" }).code);
  const main = `import { createCli } from "../../packages/cli/dist/index.js";
import * as handlers from "./api-${size}.js";
import spec from "./api-${size}.sigline.json" with { type: "json" };
await createCli(spec, handlers).main();`;
  return calling(written(`api-main-${size}.js`, main));
}

/** `sigline run` on an entry that re-exports the commands from a second file. */
function running(name, size, ending, cache) {
  const file = written(`${name}-commands-${size}.ts`, sigline(size, ending));
  const entry = written(`${name}-${size}.ts`, `export * from "./${name}-commands-${size}.js";\n`);
  return { ...calling(tool, "run", entry), env: cacheIn(cache), file };
}

/** The same CLI with no build, and nothing to compile. */
export function warmSubjects(size) {
  return {
    "`sigline run`, logs": running("warm", size, "logs", "cache"),
    "`sigline run`, returns": running("warm-returning", size, "returns", "cache"),
    "`createCli` with a checked-in spec, logs": withCreateCli(size),
  };
}

export const [coldRun, trpcRun] = ["`sigline run`, cache empty", "tsx + trpc-cli"];

/** The same CLI, when its TypeScript must be read. */
export function coldSubjects(size) {
  const tsx = (name, text) => calling(tsxTool, written(`${name}-${size}.ts`, text));
  const edited = running("edited", size, "logs", "cache");
  const emptyCache = () => rmSync(join(scratch, "empty"), { recursive: true, force: true });
  let edits = 0;
  // A comment outside the bodies has the types read again.
  const edit = () => writeFileSync(edited.file, `${sigline(size, "logs")}\n// ${++edits}`);
  return {
    "`sigline run`, after an edit": { ...edited, before: edit },
    [coldRun]: { ...running("cold", size, "logs", "empty"), before: emptyCache },
    "tsx + commander": tsx("commander", peers.commander(size)),
    [trpcRun]: tsx("trpc", trpcCli(size)),
  };
}

let depots = 0;

/** A command of the sample project, in a copy of its own. Before each run, its file gets a new `bodyEdit` or `signatureEdit`. */
export function editedDepot({ words, file }, variant, edit, { isTwin = false } = {}) {
  const folder = `depot-${++depots}`;
  for (const [name, text] of Object.entries(depot(variant))) written(`${folder}/${name}`, text);
  const start = isTwin ? [tsxTool, join(scratch, folder, "twin.ts")] : [tool, "run", join(scratch, folder, "cli.ts")];
  const edits = { bodyEdit: 0, signatureEdit: 0 };
  return {
    words: [...start, ...words],
    env: cacheIn("cache"),
    before() {
      edits[edit]++;
      written(`${folder}/${file}`, depot({ ...variant, ...edits })[file]);
      this.prints = `edit ${edits.bodyEdit} ${edits.signatureEdit}\n`;
    },
  };
}
