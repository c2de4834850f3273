import { compileFunction } from "node:vm";
import { loadNodeParts } from "@sigline/runtime/process";
import type { Program } from "@sigline/runtime/run";
import { packedProgram } from "../packed/packed-program.js";
import { diagnosticsText, findSource, loadForRun, loadPrepared, type Source } from "../sources/index.js";
import type { Prepared } from "../sources/prepare.js";
import { importerFor } from "./importer.js";

/**
 * Loads a source as a program. Its modules load only when a command needs them. With `words`, the program is valid only
 * for that command line.
 */
export async function loadProgram(word: string, words?: readonly string[]): Promise<Program> {
  const source = findSource(word);
  return programOf(source, await loadForRun(source, words));
}

/** Like `loadProgram`, but the spec includes every command's result type. */
export async function loadFullProgram(word: string): Promise<Program> {
  const source = findSource(word);
  return programOf(source, await loadPrepared(source));
}

async function programOf(source: Source, prepared: Prepared): Promise<Program> {
  const { spec, diagnostics, validators, readsConfig, readsEnvFiles } = prepared;
  const expressions = new Map(validators);
  // Users cannot edit an installed package, so its warnings are hidden.
  const own = source.kind === "package" ? [] : diagnostics;
  return packedProgram({
    spec,
    makeValidator(check) {
      const expression = expressions.get(check);
      // This is the tool's own `require`, which finds ajv's helpers.
      return expression && compileFunction(`return ${expression}`, ["require"])(require);
    },
    parts: await loadNodeParts({ readsConfig, readsEnvFiles }),
    folder: source.folder,
    importModule: importerFor(source),
    fixFor({ path, command: { unavailable } }) {
      const { line, column } = unavailable ?? {};
      return own.findLast(
        ({ command, location }) => isAbove(command, path) && location?.line === line && location?.column === column,
      )?.hint;
    },
    beforeCall({ path }, host) {
      const warnings = own.filter(({ command }) => isAbove(command, path));
      if (warnings.length > 0) host.stderr.write(diagnosticsText(warnings));
    },
  });
}

/** A group's parameters belong to its commands too, and so do the warnings about them. */
function isAbove(command: string[] | undefined, path: string[]): boolean {
  return command?.every((name, index) => name === path[index]) ?? false;
}
