import { resolve } from "node:path";
import { runAsGuest } from "@sigline/runtime/guest";
import type { OwningHost, Program } from "@sigline/runtime/run";
import { statOf } from "../files/stamp.js";
import { findBug } from "../run/find-bug.js";
import { ScriptedPrompts } from "./answers.js";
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
  "answers",
  "terminal",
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
  const program = await programFor(source, cwd, options);
  const environment = environmentOf(options);
  try {
    return await runWith(program, words, new TestRun(environment, cwd, options), options);
  } finally {
    environment.remove();
  }
}

async function runWith(
  program: Program,
  words: readonly string[],
  run: TestRun,
  { answers, signal }: RunCliOptions,
): Promise<RunCliResult> {
  const prompts = answers && new ScriptedPrompts(answers, run.stderr);
  const parts = prompts ? { ...program.parts, prompt: () => prompts } : program.parts;
  const host: OwningHost = {
    stdin: run.stdin,
    stdout: run.stdout,
    stderr: run.stderr,
    env: run.env,
    cwd: run.cwd,
    signal,
    findBug,
    canAsk: () => prompts !== undefined,
    divertConsole: () => run.divert(),
  };
  const result = run.end(await withRedirectedGlobals(() => runAsGuest({ ...program, parts }, words, host, run)));
  if (prompts?.mistake) throw prompts.mistake;
  return result;
}

/** Tests are seldom type-checked, and a misspelt `context` would let a real provider run. */
function checkCall(words: unknown, options: RunCliOptions): void {
  if (!Array.isArray(words) || words.some((word) => typeof word !== "string"))
    throw new TypeError('runCli() takes the words as a list of strings: runCli("./cli.ts", ["add", "1", "2"]).');
  const { answers = [] } = options;
  if (!Array.isArray(answers) || answers.some((reply) => typeof reply !== "string" && typeof reply !== "boolean"))
    throw new TypeError('runCli() takes answers as a list of strings and booleans: { answers: ["shop", true] }.');
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name));
  if (unknown) throw new TypeError(`runCli() has no option "${unknown}". It has ${optionNames.join(", ")}.`);
}
