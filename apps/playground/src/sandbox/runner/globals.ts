import type { Output } from "@sigline/runtime";
import type { OwningHost } from "@sigline/runtime/run";
import { Buffer } from "buffer";
import type { SandboxJob } from "../protocol.js";
import { type ConsoleStream, consoleOver } from "./console.js";
import { Emitter } from "./events.js";

export type ProcessLike = Emitter & { exitCode?: number };

/** Installs the Node globals that CLI functions commonly use, and connects the host to them. */
export function installGlobals(job: SandboxJob, host: OwningHost, exit: (status: number) => never): ProcessLike {
  let printed = host.stdout;
  const streamTo = (output: () => Output): ConsoleStream =>
    Object.assign(new Emitter(), {
      isTTY: output().isTTY,
      columns: output().columns,
      hasColors: () => output().isTTY === true && !job.env.NO_COLOR,
      write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
        // What is printed into a closed pipe is dropped.
        const written = Promise.resolve(output().write(chunk)).catch(() => {});
        const callback = rest.at(-1);
        if (typeof callback === "function") void written.then(() => callback());
        return true;
      },
    });
  const [stdout, stderr] = [streamTo(() => printed), streamTo(() => host.stderr)];
  Object.assign(console, consoleOver(stdout, stderr));

  const process: ProcessLike = Object.assign(new Emitter(), {
    argv: ["node", job.file, ...job.words],
    env: job.env,
    platform: "browser",
    stdout,
    stderr,
    stdin: {
      isTTY: host.stdin?.isTTY,
      async *[Symbol.asyncIterator]() {
        for await (const chunk of host.stdin ?? []) yield Buffer.from(chunk);
      },
    },
    cwd: (): string => "/",
    uptime: (): number => performance.now() / 1000,
    hrtime: { bigint: (): bigint => BigInt(Math.round(performance.now() * 1e6)) },
    exit: (status?: number): never => exit(status ?? process.exitCode ?? 0),
    nextTick: (callback: (...values: unknown[]) => void, ...values: unknown[]): void =>
      queueMicrotask(() => callback(...values)),
  });
  host.exitCode = () => process.exitCode ?? 0;
  host.divertConsole = () => {
    printed = host.stderr;
    return () => {
      printed = host.stdout;
    };
  };

  // The frame's policy blocks the network. This wrapper only replaces "Failed to fetch" with the reason.
  const { fetch } = globalThis;
  const explainedFetch: typeof fetch = (...request) =>
    fetch(...request).catch((cause: unknown) => {
      const error = new TypeError("Code in the playground cannot reach the network.", { cause });
      // Under its own name, a TypeError would be reported as a bug in the user's code.
      throw Object.assign(error, { name: "NetworkError", hint: "To run it, download the file." });
    });
  Object.assign(globalThis, { Buffer, process, fetch: explainedFetch });
  // Not every browser has these symbols, which are needed to find a provider's clean-up.
  for (const name of ["dispose", "asyncDispose"])
    if (!(name in Symbol)) Object.defineProperty(Symbol, name, { value: Symbol(`Symbol.${name}`) });
  return process;
}
