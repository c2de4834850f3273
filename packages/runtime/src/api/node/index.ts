import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Spec } from "@sigline/spec";
import type { CommandClass } from "clipanion";
import type { Program } from "../../core/program.js";
import { runProcess } from "../../node/process.js";
import { standardInput } from "../../node/standard-streams.js";
import { runProgram } from "../../run/run.js";
import { assertValid, type Cli, type CliOptions, cliOf } from "../cli.js";
import { clipanionCommands } from "../to-clipanion.js";
import { createNodeProgram } from "./create-program.js";
import { runAsGuest } from "./guest.js";

export * from "../common.js";

function programOf(spec: Spec, handlers: unknown, { folder }: CliOptions): Program {
  // A caller that passes handlers has already compiled them, and Node may be unable to import the spec's sources.
  const imports = handlers === undefined || folder !== undefined;
  return createNodeProgram(assertValid(spec), {
    handlers,
    folder,
    importModule: imports ? (specifier) => importModule(specifier, folder ?? process.cwd()) : undefined,
  });
}

/** Makes a CLI. `handlers` is a module, or an object shaped like the command tree. Throws if the spec is not valid. */
export function createCli(spec: Spec, handlers?: unknown, options: CliOptions = {}): Cli {
  return cliOf(programOf(spec, handlers, options), {
    main: (program, words = process.argv.slice(2)) =>
      runProcess((host) => runProgram(program, words, host), { isEntry: false }),
    run: runAsGuest,
    defaultHost: () => ({
      stdin: standardInput,
      stdout: process.stdout,
      stderr: process.stderr,
      env: process.env,
      cwd: process.cwd(),
    }),
  });
}

/** The spec's commands as classes to register in a clipanion `Cli`. */
export function toClipanion(spec: Spec, handlers?: unknown, options: CliOptions = {}): CommandClass[] {
  return clipanionCommands(programOf(spec, handlers, options), runAsGuest);
}

/** Imports a module that a spec in `folder` names, with Node's own loader. */
async function importModule(specifier: string, folder: string): Promise<unknown> {
  const module = await import(urlOf(specifier, folder));
  // Node cannot always detect a CommonJS module's named exports.
  return { ...(typeof module.default === "object" && module.default), ...module };
}

function urlOf(specifier: string, folder: string): string {
  if (specifier.startsWith(".") || isAbsolute(specifier)) return pathToFileURL(resolve(folder, specifier)).href;
  try {
    const found = createRequire(join(folder, "spec")).resolve(specifier);
    return isAbsolute(found) ? pathToFileURL(found).href : found;
  } catch {
    // The package may export only for `import`, so let Node resolve it.
    return specifier;
  }
}
