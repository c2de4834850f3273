// The entry of dist/chunks.js: how a built CLI finds and evaluates the user's code. A build includes only what it uses.

import type { SourceMap } from "node:module";
import { mapStackTraces } from "../../code/stack-traces.js";
import { catchMainCalls } from "../../run/catcher.js";
import { type FileFacts, Scope, type Site, workerKey } from "./scope.js";

/** A chunk of the user's modules. It returns the values that other chunks import. */
export type ChunkFunction = (scope: Scope, facts: FileFacts, require: (id: string) => unknown) => unknown;

/** What a folder build's entry passes to the runtime. */
export interface Launch extends Pick<Site, "file" | "importModule"> {
  parts: string;
  /** Loads the function in a file of `parts` through V8's code cache. Code loaded this way cannot use `import()`. */
  loadCached(name: string): unknown;
  /** The runtime's `require`. */
  loadRuntime(id: string): unknown;
  /** Set by the runtime. */
  launched?: Launched;
}

export interface Launched {
  run(): Promise<void>;
  startModule(key: string): Promise<unknown>;
}

const builtin = process.getBuiltinModule;

/** `file` is `__filename`, which only CommonJS has. */
export function scopeOfFile(file: string | undefined, importModule: Site["importModule"]): Scope {
  return new Scope({
    get file() {
      file ??= pathOfTraced(tracedName());
      return file;
    },
    importModule,
  });
}

export function scopeOfFolder(launch: Launch, source: string): Scope {
  return new Scope({ ...launch, folders: { parts: launch.parts, source } });
}

/** The first chunk of a folder build, which loads the rest. The chunks in `plain` need Node's own loader. */
export function chunkOfFolder(launch: Launch, first: string, plain: string[], hasMaps: boolean): ChunkFunction {
  return (scope, facts) => {
    const loaded = new Map<string, unknown>();
    const require = (id: string): unknown => {
      if (!id.startsWith("./chunk-")) return facts.require(id);
      if (!loaded.has(id)) {
        if (hasMaps) useSourceMap(scope.pathOf(id));
        const chunk = plain.includes(id) ? facts.require(scope.pathOf(id)) : launch.loadCached(id);
        loaded.set(id, (chunk as ChunkFunction)(scope, facts, require));
      }
      return loaded.get(id);
    };
    require(first);
  };
}

/** Declares the user's modules, and evaluates none. */
export function modulesOf(scope: Scope, chunk: ChunkFunction): Scope["modules"] {
  const facts = scope.file();
  chunk(scope, facts, facts.require);
  return scope.modules;
}

/** Evaluates one module instead of running the CLI, as the entry of a worker or a child process. */
export function startModule(scope: Scope, chunk: ChunkFunction, key: string): Promise<unknown> | undefined {
  // A worker must not run the CLI, even if its module calls `main()`.
  catchMainCalls();
  scope.entryKey = key;
  process.argv[1] = scope.file(key).filename;
  return new Map(modulesOf(scope, chunk)).get(key)?.();
}

/** The module to run, when a one-file build has started itself as a worker. */
export function workerModule(): string | undefined {
  const { isMainThread, getEnvironmentData } = builtin("node:worker_threads");
  return isMainThread ? undefined : (getEnvironmentData(workerKey) as string | undefined);
}

/** Maps stack traces using the source map beside a file, if that map exists. */
export function useSourceMap(name: string = tracedName()): void {
  let map: SourceMap | undefined;
  mapStackTraces((script, line, column) => {
    if (script !== name) return undefined;
    map ??= readSourceMap(pathOfTraced(name));
    const entry = map.findEntry(line, column);
    if (!("originalSource" in entry) || entry.generatedLine !== line) return undefined;
    return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  });
}

function readSourceMap(file: string): SourceMap {
  const map = JSON.parse(builtin("node:fs").readFileSync(`${file}.map`, "utf8"));
  const sources = map.sources.map((source: string) => builtin("node:path").resolve(file, "..", source));
  return new (builtin("node:module").SourceMap)({ ...map, sources });
}

/**
 * In a one-file build every module has the entry's path, so a module that checks `process.argv` would think it is the
 * entry.
 */
export async function asIfImported(evaluate: () => Promise<unknown>): Promise<unknown> {
  const entry = process.argv[1] as string;
  process.argv[1] = builtin("node:path").join(entry, "sigline");
  try {
    return await evaluate();
  } finally {
    process.argv[1] = entry;
  }
}

/** This file's name in stack traces. It may run as an ES module, but CommonJS syntax cannot contain `import.meta`. */
function tracedName(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, [site]) => site?.getFileName();
  const name = new Error().stack as string;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return name;
}

function pathOfTraced(name: string): string {
  return name.startsWith("file:") ? builtin("node:url").fileURLToPath(name) : name;
}
