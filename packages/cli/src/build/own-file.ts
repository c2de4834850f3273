// The entry of dist/own-file.js: where a built file is, whether it runs as CommonJS or as an ES module.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { FileFacts } from "../modules/bundle-api.js";
import { factsOf } from "../modules/file-facts.js";
import { mapStackTraces } from "../modules/stack-traces.js";

/** The file's name in stack traces. Neither `__filename` nor `import.meta` exists in both kinds of module. */
function tracedName(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, [site]) => site?.getFileName();
  const name = new Error().stack as string;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return name;
}

let facts: FileFacts | undefined;

export function ownFacts(): FileFacts {
  if (!facts) {
    const name = tracedName();
    facts = factsOf(realpathSync(name.startsWith("file:") ? fileURLToPath(name) : name));
  }
  return facts;
}

/** Maps stack traces with the source map beside the file, for as long as it is there. */
export function useOwnSourceMap(): void {
  const { filename } = ownFacts();
  mapStackTraces(tracedName(), () => {
    const map = JSON.parse(readFileSync(`${filename}.map`, "utf8"));
    return { ...map, sources: map.sources.map((source: string) => resolve(dirname(filename), source)) };
  });
}

/** Every module's file is the built one, so one that looks in `process.argv` would take itself for the entry. */
export async function asIfImported(evaluate: () => Promise<unknown>): Promise<unknown> {
  const entry = process.argv[1] as string;
  process.argv[1] = process.execPath;
  try {
    return await evaluate();
  } finally {
    process.argv[1] = entry;
  }
}
