import type { Output } from "@sigline/runtime";
import { Buffer } from "buffer";
import { formatWithOptions } from "node-inspect-extracted";
import type { Job } from "../protocol.js";

export interface ProcessLike {
  exitCode?: number;
}

/** Gives the worker the few globals of Node that a command-line function reaches for. */
export function installGlobals(job: Job, terminal: Output, exit: (status: number) => void): ProcessLike {
  const print = (...values: unknown[]): void => {
    terminal.write(`${formatWithOptions({ colors: !job.env.NO_COLOR }, ...values)}\n`);
  };
  for (const method of ["log", "info", "debug", "warn", "error", "dir", "table", "trace", "group"] as const)
    console[method] = print;

  const stream = {
    ...terminal,
    write(chunk: string | Uint8Array): boolean {
      terminal.write(chunk);
      return true;
    },
  };
  const process = {
    argv: ["node", job.file, ...job.words],
    env: job.env,
    platform: "browser",
    stdout: stream,
    stderr: stream,
    exitCode: undefined,
    cwd: (): string => "/",
    exit: (status?: number): void => exit(status ?? process.exitCode ?? 0),
    nextTick: (callback: (...values: unknown[]) => void, ...values: unknown[]): void =>
      queueMicrotask(() => callback(...values)),
    get stdin(): never {
      throw new Error("The playground has no standard input.");
    },
  };
  // The frame's policy is what blocks the network. This only says why, in place of "Failed to fetch".
  const { fetch } = globalThis;
  const explainedFetch: typeof fetch = (...request) =>
    fetch(...request).catch((cause: unknown) => {
      throw new TypeError("Code in the playground cannot reach the network.", { cause });
    });
  Object.assign(globalThis, { Buffer, process, fetch: explainedFetch });
  return process;
}
