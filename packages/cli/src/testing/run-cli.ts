import { resolve } from "node:path";
import { runAsGuest } from "@sigline/runtime/guest";
import type { OwningHost } from "@sigline/runtime/run";
import { statOf } from "../files/stamp.js";
import { environmentOf } from "./environment.js";
import { withRedirectedGlobals } from "./globals.js";
import type { RunCliOptions, RunCliResult } from "./options.js";
import { pathOf, programFor } from "./programs.js";
import { TestRun } from "./test-run.js";

const optionNames: string[] = [
  "env",
  "cwd",
  "stdin",
  "handlers",
  "context",
  "signal",
] satisfies (keyof RunCliOptions)[];

export async function runCli(
  source: string | URL,
  words: readonly string[],
  options: RunCliOptions,
): Promise<RunCliResult> {
  checkCall(words, options);
  const cwd = resolve(pathOf(options.cwd ?? "."));
  if (!statOf(cwd)?.isDirectory()) throw new Error(`runCli() cannot run in ${cwd}, which is not a folder.`);
  const run = new TestRun(environmentOf(options.env), cwd, options.stdin);
  const program = await programFor(source, cwd, options);
  const host: OwningHost = {
    stdin: run.stdin,
    stdout: run.stdout,
    stderr: run.stderr,
    env: run.env,
    cwd,
    signal: options.signal,
    divertConsole: () => run.divert(),
  };
  return run.end(await withRedirectedGlobals(() => runAsGuest(program, words, host, run)));
}

/** Tests are seldom type-checked, and a misspelt `context` would let a real provider run. */
function checkCall(words: unknown, options: object): void {
  if (!Array.isArray(words) || words.some((word) => typeof word !== "string"))
    throw new TypeError('runCli() takes the words as a list of strings: runCli("./cli.ts", ["add", "1", "2"]).');
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name));
  if (unknown) throw new TypeError(`runCli() has no option "${unknown}". It has ${optionNames.join(", ")}.`);
}
