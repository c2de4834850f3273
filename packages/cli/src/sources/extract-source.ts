import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ExtractHost, Extraction } from "@sigline/extract";
import { createQuickExtractor, type NeedsResult, type ParsedFiles, type QuickExtraction } from "@sigline/extract/quick";
import type { Inputs } from "../cache/inputs.js";
import { foldersFrom, isInside } from "../files/folders.js";
import { renameModules } from "../packed/needs.js";
import { nodeHost, validateSpec } from "./extractor.js";
import { nameForCompiler, type Source } from "./source.js";

/** The options for a quick reading instead of a full reading. */
export interface QuickReading {
  needsResult: NeedsResult;
  parsed: ParsedFiles;
  /** The reading only adds result types. That happens on each command's first use, which is too often for a spinner. */
  isFollowUp: boolean;
}

/** Runs the compiler on a source. Every path that the result depends on is recorded in `inputs`. */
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
  // Files are read by their real paths, so record each link too, in case its target changes.
  const realpath = (path: string): string => {
    const real = host.realpath?.(path) ?? path;
    if (real !== path && standInFor(path, host) === path) inputs.noteLink(path, real);
    else if (real !== path) note(path);
    return real;
  };
  // Record existence checks too, since a module without types is found but never read.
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

/** The runtime trusts a packed spec, so any extractor bug must be caught here. */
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

/** Removes the `.ts` extension that was added for the compiler. */
function renameScript({ spec, diagnostics }: Extraction, file: string, specFolder: string): void {
  const realName = (path: string): string => (resolve(specFolder, path) === file ? path.slice(0, -".ts".length) : path);
  for (const { location } of diagnostics) if (location) location.file = realName(location.file);
  if (spec) renameModules(spec, realName);
}

function overlayOf(name: string, file: string): (path: string) => string | undefined {
  return (path) => (join(path) === name ? readFileSync(file, "utf8") : undefined);
}

/**
 * Each input costs every warm run a system call, so the hundreds of Node type files are tracked by their package.json.
 */
function standInFor(path: string, host: ExtractHost): string | undefined {
  if (isInside(dirname(host.libFolder), path)) return undefined;
  const nodeTypes = /^.*[\\/]node_modules[\\/](@types[\\/]node|undici-types)(?=[\\/])/.exec(path)?.[0];
  return nodeTypes ? join(nodeTypes, "package.json") : path;
}
