import type { ParsedFiles } from "@sigline/extract/quick";
import type { Command, Diagnostic, Spec } from "@sigline/spec";
import { defaultCommandOf, findCommand } from "@sigline/spec/model";
import { cached } from "../cache/cached.js";
import { unpackSpec } from "../packed/packed-spec.js";
import type { Prepared } from "./prepare.js";
import { findSource, type Source } from "./source.js";

export interface LoadedSpec {
  /** The spec as `sigline extract` writes it, or as the spec file has it. */
  spec: Spec;
  /** What `--version` prints: the spec's own version, or that of the nearest package.json. */
  version?: string;
  /** The folder that the spec's paths are relative to. */
  folder: string;
  /** Warnings. */
  diagnostics: Diagnostic[];
}

/** A source's spec, from the cache if possible. Throws a `SourceError` if no spec can be made. */
export async function loadSpec(word: string): Promise<LoadedSpec> {
  const source = findSource(word);
  const { spec: packed, hasBorrowedVersion, diagnostics } = await loadPrepared(source);
  const spec = unpackSpec(packed);
  const { version } = spec;
  if (hasBorrowedVersion) delete spec.version;
  return { spec, version, folder: source.folder, diagnostics };
}

export function loadPrepared(source: Source): Promise<Prepared> {
  return cached(`spec of ${source.id} in ${source.folder}`, async (inputs) => {
    const { prepare } = await import("./prepare.js");
    return prepare(source, inputs);
  });
}

/**
 * Like `loadPrepared`, but from a quick reading. The spec has result types only if the CLI uses them, and only for the
 * commands that `words` may select.
 */
export async function loadForRun(source: Source, words?: readonly string[]): Promise<Prepared> {
  if (source.kind === "spec" || source.kind === "package") return loadPrepared(source);
  const parsed: ParsedFiles = new Map();
  const bare = await loadQuickly(source, [], parsed);
  if (!bare.usesResults) return bare;
  const paths = words ? pathsNamed(unpackSpec(bare.spec, words), words) : "all";
  return paths.length === 0 ? bare : loadQuickly(source, paths, parsed);
}

/** `results` are the paths of the commands whose results are read. */
function loadQuickly(source: Source, results: string[][] | "all", parsed: ParsedFiles): Promise<Prepared> {
  const name = `quick spec of ${source.id} in ${source.folder} with results ${JSON.stringify(results)}`;
  return cached<Prepared>(name, async (inputs, stale) => {
    const kept = stale && (await import("./keep-spec.js")).keptSpec(source, stale, inputs);
    if (kept) return kept;
    const { prepare } = await import("./prepare.js");
    const needsResult = (command: string[]): boolean =>
      results === "all" ||
      results.some((path) => path.length === command.length && path.every((one, at) => one === command[at]));
    return prepare(source, inputs, { needsResult, parsed, isFollowUp: results.length > 0 });
  });
}

/** The commands that run something, and that the words could lead to. */
function pathsNamed(command: Command, words: readonly string[], path: string[] = []): string[][] {
  const found = new Set([defaultCommandOf(command), ...words.map((word) => findCommand(command, word))]);
  const named = command.commands?.filter((one) => found.has(one)) ?? [];
  return [...(command.handler ? [path] : []), ...named.flatMap((one) => pathsNamed(one, words, [...path, one.name]))];
}
