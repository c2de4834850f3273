import { formatDiagnostic, type Json, type Spec, validateSpec } from "@sigline/spec";
import { printable } from "@sigline/spec/text";
import type { Host, Surroundings } from "../core/host.js";
import { messages } from "../core/messages.js";
import type { Program } from "../core/program.js";
import { usageErrorOf, withUsageStatus } from "../core/usage-error.js";
import { interpret } from "../pipeline/interpret.js";
import { helpText } from "../presentation/help/index.js";
import { problemsOf } from "../presentation/problems/index.js";
import { type CommandPath, routeOrThrow } from "./path.js";

/** A command line, understood and not run. */
export interface ParsedCommand {
  /** The command's path below the root. */
  command: string[];
  /** As JSON, with defaults filled in. */
  input: Record<string, Json>;
  /** Set when the line asks for one of these in place of a run. The input is then empty. */
  request?: "help" | "version" | "completion";
}

export interface Cli {
  /** Runs with this process's arguments, streams and signals, and sets its exit status. */
  main(words?: readonly string[]): Promise<void>;
  /** Runs on any host, and returns the exit status. It never throws, and never ends the process. */
  run(words: readonly string[], host?: Host): Promise<number>;
  /** The selected command and its input. Throws a `UsageError` for words that do not fit. */
  parse(words: readonly string[], surroundings?: Surroundings): ParsedCommand;
  /** A command's help, without colour. */
  help(path?: CommandPath, options?: { columns?: number }): string;
}

export interface CliOptions {
  /** The folder that the spec's paths start from. By default, the working directory. */
  folder?: string;
}

/** Runs a program without owning the process. */
export type Run = (program: Program, words: readonly string[], host: Host) => Promise<number>;

/** What Node and a browser do differently. */
export interface Platform {
  main(program: Program, words: readonly string[] | undefined): Promise<void>;
  run: Run;
  defaultHost(): Host;
}

export function assertValid(spec: Spec): Spec {
  const diagnostics = validateSpec(spec);
  if (diagnostics.length === 0) return spec;
  const message = `The spec is not valid.\n${diagnostics.map(formatDiagnostic).join("\n")}`;
  throw Object.assign(new Error(message), { diagnostics });
}

export function cliOf(program: Program, platform: Platform): Cli {
  return {
    main: (words) => platform.main(program, words),
    run: (words, host = platform.defaultHost()) => platform.run(program, words, host),
    parse(words, surroundings = platform.defaultHost()) {
      const outcome = interpret(program, words, surroundings);
      const command = outcome.route.path;
      if (outcome.kind === "refusal") throw withUsageStatus(usageErrorOf(problemsOf(outcome)), outcome.route.spec);
      if (outcome.kind === "unavailable") throw new Error(printable(messages.unavailable(outcome.route)));
      return outcome.kind === "call"
        ? { command, input: outcome.input }
        : { command, input: {}, request: outcome.kind };
    },
    help: (path = [], { columns } = {}) =>
      helpText(routeOrThrow(program.spec, path), { stdout: { write() {}, columns } }),
  };
}
