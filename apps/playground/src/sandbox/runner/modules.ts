import { decode } from "@jridgewell/sourcemap-codec";
import * as runtime from "@sigline/runtime";
import type { BugSite } from "@sigline/runtime/run";
import { own } from "@sigline/spec/model";
import type { SandboxJob } from "../protocol.js";

interface Module {
  exports: unknown;
  /** The value that the module passed to `main()`. */
  target?: unknown;
  /** Settles after the module's top-level `await`s. */
  evaluated?: Promise<unknown>;
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** The program's `importModule`, over the project's files. */
export function moduleImporter(job: SandboxJob): (specifier: string, main: boolean) => Promise<unknown> {
  const loaded = new Map<string, Module>();

  const load = (specifier: string): Module => {
    const packaged = own(job.packages, specifier);
    const file = packaged === undefined ? fileOf(specifier, job) : `node_modules/${specifier.split("/")[0]}`;
    const known = loaded.get(file);
    if (known) return known;
    const module: Module = { exports: {} };
    loaded.set(file, module);
    const main = (_meta: unknown, target: unknown): void => {
      module.target = target;
    };
    const require = (name: string): unknown =>
      name === "sigline" || name === "@sigline/runtime" ? { ...runtime, main } : load(name).exports;
    const body = `${packaged ?? job.modules[file]?.code}\n//# sourceURL=${file}`;
    const evaluate = new AsyncFunction("exports", "require", "module", "__importMeta", body);
    module.evaluated = evaluate(module.exports, require, module, {
      url: `file:///${file}`,
      filename: `/${file}`,
      dirname: "/",
    });
    return module;
  };

  return async (specifier, main) => {
    const module = load(specifier);
    await Promise.all([...loaded.values()].map(({ evaluated }) => evaluated));
    if (main) return module.target ?? module.exports;
    const { exports } = module as { exports: { __esModule?: boolean } };
    return exports.__esModule ? exports : { ...exports, default: exports };
  };
}

/** The place at the end of a stack frame: `at f (a.ts:1:2)` in Chromium, and `f@a.ts:1:2` in Firefox. */
const framePlace = /(?:\(|@|at (?:async )?)([^(@\s]+):(\d+):(\d+)\)?$/gm;
/** The `Function` constructor adds two lines above the body. */
const linesAboveBody = 2;

/** The first frame of an error's stack that is in a file of the project, as a place in that file's source. */
export function findBug(error: unknown, { modules }: SandboxJob): BugSite | undefined {
  for (const [, file = "", line, column] of String(Object(error).stack).matchAll(framePlace)) {
    const module = own(modules, file);
    if (!module) continue;
    const segments = decode(module.mappings)[Number(line) - 1 - linesAboveBody];
    const segment = segments?.findLast(([start]) => start < Number(column));
    // A helper that TypeScript has added has no source.
    if (!segment || segment.length === 1) continue;
    const [, , sourceLine, sourceColumn] = segment;
    const code = module.source.split(/\r\n?|\n/)[sourceLine] ?? "";
    return { place: `${file}:${sourceLine + 1}:${sourceColumn + 1}`, code };
  }
  return undefined;
}

function fileOf(specifier: string, { modules, file, words }: SandboxJob): string {
  if (!specifier.startsWith(".")) {
    throw new Error(
      `Cannot import "${specifier}" here: the playground has no Node modules, and no package but zod.\n` +
        `Help and parsing still work: try \`sigline parse ${file}${words.length > 0 ? " …" : ""}\`. To run it, download the file.`,
    );
  }
  const name = specifier.replace(/^\.\//, "");
  const found = [name, name.replace(/(\.js)?$/, ".ts"), `${name}.js`].find((one) => own(modules, one) !== undefined);
  if (found) return found;
  throw new Error(`Cannot import "${specifier}": the playground has only the files in the editor.`);
}
