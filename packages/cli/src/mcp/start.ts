import { fork, type SpawnOptions, spawn } from "node:child_process";
import { type OwningHost, type Program, UsageError } from "@sigline/runtime/run";
import { reasonOf } from "../files/index.js";
import { statOf } from "../files/stamp.js";
import type { McpOptions } from "./server/options.js";

/** What is served, and how this process starts a copy of itself as a worker. */
export interface Served {
  load(): Promise<Program>;
  /** Absent in a binary that holds its own script. */
  script?: string;
  workerWords: string[];
}

/** Runs as the server or as a worker. A worker does not load the protocol's code. */
export async function startMcp(served: Served, options: McpOptions, host: OwningHost): Promise<void> {
  if (options.worker && process.send) {
    const { runCalls } = await import("./worker/worker.js");
    return runCalls(served.load, host);
  }
  if (options.cwd !== undefined) enter(options.cwd, host);
  const { script, workerWords } = served;
  const how: SpawnOptions = { stdio: ["ignore", "pipe", "pipe", "ipc"] };
  const startWorker = () => (script ? fork(script, workerWords, how) : spawn(process.execPath, workerWords, how));
  const [program, { serve }] = await Promise.all([served.load(), import("./server/server.js")]);
  return serve(program, options, startWorker, host);
}

/** Only the server changes folder, since workers inherit its working directory. */
function enter(folder: string, host: OwningHost): void {
  try {
    process.chdir(folder);
  } catch (error) {
    const reason = statOf(folder)?.isDirectory() ? reasonOf(error) : "there is no such folder";
    throw new UsageError(`--cwd names ${JSON.stringify(folder)}, which cannot be entered: ${reason}.`, {
      hint: "Give the full path of a folder. A client's settings do not expand ~ or variables.",
    });
  }
  host.cwd = process.env.PWD = process.cwd();
}
