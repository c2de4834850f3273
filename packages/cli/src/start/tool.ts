// The entry of dist/tool.cjs.

import { runProcess } from "@sigline/runtime/process";
import { runProgram } from "@sigline/runtime/run";
import { findBug } from "../run/find-bug.js";
import type { SelfRun } from "../run/run-self.js";
import { runSource, setToolHost } from "../run/run-source.js";
import { looksLikeSource } from "../sources/source.js";
import type { runCli } from "../testing/run-cli.js";

export function runTool(words: string[]): Promise<void> {
  return runProcess(async (host) => {
    const [source, ...rest] = wordsOfRun(words) ?? [];
    if (source !== undefined) return runSource(source, rest, host);
    setToolHost(host);
    const { adviceToRun, toolProgram } = await import("./tool-program.js");
    const program = toolProgram(words);
    const status = await runProgram(program, words, host);
    const advice = status === 2 ? adviceToRun(program, words[0] ?? "") : undefined;
    if (advice) host.stderr.write(advice);
    return status;
  });
}

/** The source and its words, if the line has nothing else. Such a run skips parsing the tool's own command line. */
function wordsOfRun(words: string[]): string[] | undefined {
  const [first = "", second = "-"] = words;
  if (first === "run") return second.startsWith("-") ? undefined : words.slice(1);
  return looksLikeSource(first) ? words : undefined;
}

export async function runInTest(...call: Parameters<typeof runCli>): ReturnType<typeof runCli> {
  return (await import("../testing/run-cli.js")).runCli(...call);
}

export function runSelf(request: SelfRun, words: string[]): Promise<void> {
  return runProcess(
    async (host) => {
      const { selfProgram } = await import("../run/run-self.js");
      host.findBug = findBug;
      return runProgram(await selfProgram(request, words), words, host);
    },
    { isEntry: false },
  );
}
