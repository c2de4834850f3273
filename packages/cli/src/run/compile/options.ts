import { dirname, resolve } from "node:path";
import { nodeHost } from "@sigline/extract/node";
import { outputOf, tsconfigOf } from "@sigline/extract/tsconfig";
import type ts from "typescript";
import type { Inputs } from "../../cache/inputs.js";
import type { Lookup } from "./compiled.js";

const known = new WeakMap<Inputs, Map<string, ts.CompilerOptions>>();

/** The options of the tsconfig that the extractor reads the file with. */
export function optionsOf(file: string, inputs: Inputs): ts.CompilerOptions {
  const byFile = known.get(inputs) ?? new Map<string, ts.CompilerOptions>();
  known.set(inputs, byFile);
  const options = byFile.get(file) ?? tsconfigOf(file, notingHost(inputs))?.options ?? {};
  byFile.set(file, options);
  return options;
}

export function outputFor(file: string, inputs: Inputs): Lookup["output"] {
  return outputOf(tsconfigOf(file, notingHost(inputs)));
}

export function lookupOf(file: string, inputs: Inputs): Lookup {
  const { paths = {}, baseUrl, pathsBasePath, customConditions = [] } = optionsOf(file, inputs);
  const base = baseUrl ?? (pathsBasePath as string | undefined) ?? dirname(file);
  const absolute = Object.entries(paths).map(([pattern, list]) => [pattern, list.map((one) => resolve(base, one))]);
  return {
    paths: Object.fromEntries(absolute),
    baseUrl,
    conditions: customConditions,
    output: outputFor(file, inputs),
  };
}

let disk: ReturnType<typeof nodeHost> | undefined;

/** A compiler host that records its inputs. Without `notesMissing`, only existing files are recorded. */
export function notingHost(inputs: Inputs, notesMissing = true): ReturnType<typeof nodeHost> {
  disk ??= nodeHost();
  const host = disk;
  const noting = (exists: (path: string) => boolean) => (path: string) => {
    if (notesMissing || exists(path)) inputs.note(path);
    return exists(path);
  };
  return {
    ...host,
    fileExists: noting(host.fileExists),
    directoryExists(path) {
      const exists = host.directoryExists(path);
      if (!exists && notesMissing) inputs.note(path);
      return exists;
    },
    readFile(path) {
      inputs.note(path);
      return host.readFile(path);
    },
  };
}
