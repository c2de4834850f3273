import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ExtractHost, Extraction } from "@sigline/extract";
import { createQuickExtractor, type NeedsResult, type ParsedFiles, type QuickExtraction } from "@sigline/extract/quick";
import type { Inputs } from "../cache/inputs.js";
import { foldersFrom, isInside } from "../files/folders.js";
import { renameModules } from "../packed/needs.js";
import { nodeHost, validateSpec } from "./extractor.js";
import { nameForCompiler, type Source } from "./source.js";

/** Asks for a quick reading in place of a full one. */
export interface QuickReading {
  needsResult: NeedsResult;
  parsed: ParsedFiles;
  /** It only adds results. The first use of each command does that, which is too often for a spinner. */
  isFollowUp: boolean;
}

/** Runs the compiler on a source. `inputs` learns of every path that the result depends on. */
export function extractSource(
  source: Source,
  inputs: Inputs,
  specFolder = source.folder,
  quick?: QuickReading,
): Extraction & Partial<QuickExtraction> {
  const file = nameForCompiler(source);
  if (source.kind === "script") inputs.note(source.id);
  const host = nodeHost(source.kind === "script" ? overlayOf(file, source.id) : undefined);
  const note = (path: string): void => {
    const standIn = standInFor(path, host);
    if (standIn) inputs.note(standIn);
  };
  const readFile = (path: string): string | undefined => {
    note(path);
    return host.readFile(path);
  };
  // A file is read under its real path, so only this shows that a link leads elsewhere.
  const realpath = (path: string): string => {
    const real = host.realpath?.(path) ?? path;
    if (real !== path && standInFor(path, host) === path) inputs.noteLink(path, real);
    else if (real !== path) note(path);
    return real;
  };
  // A module without types is found and never read.
  const fileExists = (path: string): boolean => {
    note(path);
    return host.fileExists(path);
  };
  const searched = new Set<string>();
  const readDirectory: ExtractHost["readDirectory"] = (root, ...query) => {
    const files = host.readDirectory?.(root, ...query) ?? [];
    for (const folder of [root, ...files.flatMap((one) => foldersFrom(dirname(one)))])
      if (isInside(root, folder)) searched.add(folder);
    return files;
  };
  const extractor = createQuickExtractor({ ...host, readFile, fileExists, realpath, readDirectory }, quick?.parsed);
  const options = { cwd: source.folder, specFolder, packageRules: source.packageRules, asFormat2: source.asFormat2 };
  const extraction = quick
    ? extractor.extractQuickly(file, options, quick.needsResult)
    : extractor.extract(file, options);
  for (const path of [...extraction.files, ...extraction.missing]) note(path);
  // A new declaration file may hold a global type that was not found, or add to one that was.
  for (const folder of new Set([...searched].flatMap((one) => [one, ...foldersIn(one)]))) inputs.noteListing(folder);
  if (source.kind === "script") renameScript(extraction, file, specFolder);
  return validated(extraction, source.id);
}

/** The runtime trusts a packed spec, so a slip of the extractor must stop here. */
export function validated(extraction: Extraction, file: string): Extraction {
  const faults = extraction.spec ? validateSpec(extraction.spec) : [];
  if (faults.length === 0) return extraction;
  const diagnostics = faults.map(({ pointer, ...fault }) => ({
    ...fault,
    message: `The spec that was extracted is not valid at "${pointer}". ${fault.message}`,
    hint: "This is a bug in sigline.",
    location: { file, line: 1, column: 1 },
  }));
  return { ...extraction, spec: undefined, diagnostics };
}

/** The folders where a source could appear later, without those that the compiler skips. */
function foldersIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const folders = entries.filter((one) => one.isDirectory() && !/^(\.|node_modules$)/.test(one.name));
    return folders.map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

/** Takes the made-up extension off again. */
function renameScript({ spec, diagnostics }: Extraction, file: string, specFolder: string): void {
  const realName = (path: string): string => (resolve(specFolder, path) === file ? path.slice(0, -".ts".length) : path);
  for (const { location } of diagnostics) if (location) location.file = realName(location.file);
  if (spec) renameModules(spec, realName);
}

function overlayOf(name: string, file: string): (path: string) => string | undefined {
  return (path) => (join(path) === name ? readFileSync(file, "utf8") : undefined);
}

/** Each input costs every warm run a system call, and the hundreds of files that describe Node change only together. */
function standInFor(path: string, host: ExtractHost): string | undefined {
  if (isInside(dirname(host.libFolder), path)) return undefined;
  const nodeTypes = /^.*[\\/]node_modules[\\/](@types[\\/]node|undici-types)(?=[\\/])/.exec(path)?.[0];
  return nodeTypes ? join(nodeTypes, "package.json") : path;
}
