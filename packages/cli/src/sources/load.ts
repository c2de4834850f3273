import { compileFunction } from "node:vm";
import type { Program } from "@sigline/runtime/internal";
import { lazyNodeParts, loadConfigPart } from "@sigline/runtime/internal/node";
import type { Diagnostic, Spec } from "@sigline/spec";
import { cached } from "../cache/cached.js";
import { moduleLoader } from "../modules/loader.js";
import { packedProgram } from "../packed/packed-program.js";
import { unpackSpec } from "../packed/packed-spec.js";
import type { Prepared } from "./prepare.js";
import { findSource, type Source } from "./source.js";
import { diagnosticsText } from "./source-error.js";

export interface LoadedSpec {
  /** As `sigline extract` writes it, or as its file has it. */
  spec: Spec;
  /** What `--version` prints: the spec's own version, or that of the nearest package.json. */
  version?: string;
  /** Where the spec's paths start. */
  folder: string;
  /** Warnings. */
  diagnostics: Diagnostic[];
}

/** The spec of a source, from the cache where it can be. Throws a `SourceError` when there is none. */
export async function loadSpec(word: string): Promise<LoadedSpec> {
  const source = findSource(word);
  const { spec: packed, hasBorrowedVersion, diagnostics } = await loadPrepared(source);
  const spec = unpackSpec(packed);
  const { version } = spec;
  if (hasBorrowedVersion) delete spec.version;
  return { spec, version, folder: source.folder, diagnostics };
}

/** A source, ready to run. None of its modules is read until a command needs one. */
export async function loadProgram(word: string): Promise<Program> {
  const source = findSource(word);
  const { spec, diagnostics, modules, validators, readsConfig } = await loadPrepared(source);
  const expressions = new Map(validators);
  const config = readsConfig ? await loadConfigPart() : undefined;
  return packedProgram({
    spec,
    makeValidator(check) {
      const expression = expressions.get(check);
      // This is the tool's own `require`, which finds ajv's helpers.
      return expression && compileFunction(`return ${expression}`, ["require"])(require);
    },
    parts: { ...lazyNodeParts, config: config && (() => config) },
    folder: source.folder,
    importModule: moduleLoader(source, modules),
    beforeCall({ path }, host) {
      const warnings = source.kind === "package" ? [] : diagnostics.filter(({ command }) => isAbove(command, path));
      if (warnings.length > 0) host.stderr.write(diagnosticsText(warnings));
    },
  });
}

function loadPrepared(source: Source): Promise<Prepared> {
  return cached(`spec of ${source.id} in ${source.folder}`, async (inputs) => {
    const { prepare } = await import("./prepare.js");
    return prepare(source, inputs);
  });
}

/** A group's parameters are its commands' too, and so are the warnings about them. */
function isAbove(command: string[] | undefined, path: string[]): boolean {
  return command?.every((name, index) => name === path[index]) ?? false;
}
