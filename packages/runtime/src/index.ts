// The entry for browsers and other hosts without Node. `api/node/index.ts` has the same exports.
import type { Spec } from "@sigline/spec";
import type { CommandClass } from "clipanion";
import { assertValid, type Cli, type CliOptions, cliOf } from "./api/cli.js";
import { createProgram } from "./api/program/create-program.js";
import { clipanionCommands } from "./api/to-clipanion.js";
import type { Output } from "./core/host.js";
import { runProgram } from "./run/run.js";

export * from "./api/common.js";

/** Makes a CLI. `handlers` is a module, or an object shaped like the command tree. Throws if the spec is not valid. */
export function createCli(spec: Spec, handlers?: unknown, options: CliOptions = {}): Cli {
  const toConsole = (log: (text: string) => void): Output => ({
    write: (chunk) => log((typeof chunk === "string" ? chunk : new TextDecoder().decode(chunk)).replace(/\n$/, "")),
  });
  return cliOf(createProgram(assertValid(spec), { handlers, ...options }), {
    main: () => Promise.reject(new Error("There is no process to run as here. Call run(words, host) instead.")),
    run: runProgram,
    defaultHost: () => ({ stdout: toConsole(console.log), stderr: toConsole(console.error) }),
  });
}

/** The spec's commands as classes to register in a clipanion `Cli`. */
export function toClipanion(spec: Spec, handlers?: unknown, options: CliOptions = {}): CommandClass[] {
  return clipanionCommands(createProgram(assertValid(spec), { handlers, ...options }), runProgram);
}
