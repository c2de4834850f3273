// `@sigline/extract/tsconfig`. The loader uses this too, so that types and code follow the same settings.
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { ExtractHost, FolderQuery } from "./host.js";
import { folderOf, foldersUpFrom, normalize, resolvePath } from "./paths.js";

export interface Tsconfig {
  path: string;
  /** Includes the options inherited through `extends`. */
  options: ts.CompilerOptions;
  /** Set if the file is not valid JSON, in which case it has no options. */
  syntaxError?: ts.Diagnostic;
  errors: ts.Diagnostic[];
  references: string[];
  includes(file: string): boolean;
  /** This lists folders, so it is slow. */
  listFiles(): readonly string[];
}

/**
 * The tsconfig that includes a file: the nearest, one that it references, or one further up. Falls back to the nearest.
 * No folder is listed. Each tsconfig is cached by host, so pass a new host to see a change.
 */
export function tsconfigOf(given: string, host: ConfigHost): Tsconfig | undefined {
  const file = normalize(given);
  const names = /\.[cm]?jsx?$/.test(file) ? ["tsconfig.json", "jsconfig.json"] : ["tsconfig.json"];
  const read = readerFor(host);
  let nearest: Tsconfig | undefined;
  for (const path of foldersUpFrom(folderOf(file)).flatMap((folder) =>
    names.map((name) => resolvePath(folder, name)),
  )) {
    if (!host.fileExists(path)) continue;
    nearest ??= read(path);
    // A Set visits the paths added during the loop, and ignores circular references.
    const paths = new Set([path]);
    for (const one of paths) {
      if (read(one).includes(file)) return read(one);
      for (const reference of read(one).references) paths.add(reference);
    }
    // A script beside `src` is seldom included, but still uses its own package's aliases.
    if (nearest.syntaxError || redirectsImports(nearest.options)) break;
  }
  return nearest;
}

export function redirectsImports({ paths, baseUrl, customConditions }: ts.CompilerOptions): boolean {
  return (paths ?? baseUrl ?? customConditions) !== undefined;
}

/** The folders of the sources and of their output. The compiler maps a `#` import of an output file to its source. */
export function outputOf(tsconfig: Tsconfig | undefined): { outDir: string; rootDir: string } | undefined {
  if (!tsconfig?.options.outDir) return undefined;
  return { outDir: tsconfig.options.outDir, rootDir: tsconfig.options.rootDir ?? folderOf(tsconfig.path) };
}

type ConfigHost = Pick<ExtractHost, "readFile" | "fileExists" | "realpath" | "readDirectory">;

const readerFor = memoize((host: ConfigHost) => {
  const known = new Map<string, Tsconfig>();
  return (path: string): Tsconfig => known.get(path) ?? (known.set(path, parse(path, host)).get(path) as Tsconfig);
});

function parse(path: string, host: ConfigHost): Tsconfig {
  const text = host.readFile(path);
  const { config, error } = ts.parseConfigFileTextToJson(path, text ?? "");
  let query: FolderQuery | undefined;
  const readDirectory = (...[folder, extensions, excludes, includes]: FolderQuery): string[] => {
    if (text !== undefined && !error) query = [folder, extensions, excludes, includes];
    return [];
  };
  const parseHost = { ...host, readDirectory, useCaseSensitiveFileNames: true };
  const parsed = ts.parseJsonConfigFileContent(error ? {} : config, parseHost, folderOf(path), undefined, path);
  return {
    path,
    options: parsed.options,
    syntaxError: error,
    errors: parsed.errors,
    references: parsed.projectReferences?.map(ts.resolveProjectReferencePath) ?? [],
    includes: (file) => parsed.fileNames.includes(file) || (query !== undefined && matches(query, file)),
    listFiles: () => [...parsed.fileNames, ...((query && host.readDirectory?.(...query)) ?? [])],
  };
}

/** Runs the compiler's internal glob matching over a tree that contains only this file. */
function matches(query: FolderQuery, file: string): boolean {
  const entriesOf = (folder: string): object => {
    const start = folder.replace(/\/?$/, "/");
    const [name, ...rest] = file.startsWith(start) ? file.slice(start.length).split("/") : [];
    const names = name === undefined ? [] : [name];
    return rest.length > 0 ? { files: [], directories: names } : { files: names, directories: [] };
  };
  const { matchFiles } = ts as unknown as { matchFiles(...values: unknown[]): string[] };
  return matchFiles(...query, true, query[0], undefined, entriesOf, (path: string) => path).length > 0;
}
