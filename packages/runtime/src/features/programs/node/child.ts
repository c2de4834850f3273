import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { constants } from "node:os";
import { basename, resolve } from "node:path";
import { pipeline, type Readable } from "node:stream";
import { isatty } from "node:tty";
import { crossSpawn } from "../../../../libraries/spawn-library.cjs";
import type { Output, OwningHost } from "../../../core/host.js";
import type { OutputReader } from "../../../core/program.js";
import { isWindows } from "../../../node/windows-files.js";
import { activeSignal, interruptedStatus } from "../../../pipeline/print/interruption.js";
import { write } from "../../../pipeline/print/write.js";
import { batchFileOf } from "./lookup.js";

/** How long a program may take to end once its run is cancelled. */
const killAfterMs = 5000;

export interface ChildOptions {
  /**
   * Prepares the program's input, and returns extra environment variables. Signals cannot skip `cleanUp` after this.
   */
  prepare?(): NodeJS.ProcessEnv;
  cleanUp?(): void;
  /** Receives the program's stdout instead of the host. */
  read?: OutputReader;
}

/** Starts a program without a shell, passes signals on to it, and waits for it. Returns its exit status. */
export async function runChild(
  words: readonly string[],
  host: OwningHost,
  options: ChildOptions = {},
): Promise<number> {
  const [program = "", ...args] = words;
  const { cwd } = host;
  const { read } = options;
  activeSignal(host)?.throwIfAborted();

  let child: ChildProcess | undefined;
  const cleanUp = (): void => {
    child?.kill();
    options.cleanUp?.();
  };
  const stopPassing = passSignals(host, (name) => child && sendSignal(child, name));
  process.on("exit", cleanUp);
  try {
    const [stdout, stderr] = [descriptorOf(host.stdout), descriptorOf(host.stderr)];
    // A host with its own stdout must not consume this process's stdin.
    const input = stdout !== 1 && Object(host.stdin).fd !== 0 ? host.stdin : undefined;
    child = start(program, args, {
      cwd,
      env: { ...(host.env ?? process.env), ...options.prepare?.() },
      stdio: [stdout === 1 ? 0 : input ? "pipe" : "ignore", read ? "pipe" : (stdout ?? "pipe"), stderr ?? "pipe"],
    });
    // Ignore errors: the program need not read all of its input.
    if (input && child.stdin) pipeline(input, child.stdin, () => {});
    const ended = statusOf(child, program, cwd);
    const printed = read && child.stdout ? read(child.stdout.setEncoding("utf8")) : copy(child.stdout, host.stdout);
    const [status] = await Promise.all([ended, printed, copy(child.stderr, host.stderr)]);
    return interruptedStatus(host) ?? status;
  } finally {
    cleanUp();
    process.off("exit", cleanUp);
    stopPassing();
  }
}

function start(program: string, args: string[], options: SpawnOptions & { cwd?: string }): ChildProcess {
  const batchFile = batchFileOf(program, options);
  if (batchFile && args.some((word) => /[\r\n]/.test(word)))
    throw new Error(`Cannot start ${program}: it is a batch file, which cannot take a word with a line break.`);
  try {
    // Only cmd.exe runs a batch file, and cross-spawn quotes the words so that cmd.exe leaves them as they are.
    return batchFile ? crossSpawn()(batchFile, args, options) : spawn(program, args, options);
  } catch (error) {
    throw notStarted(error as Error, program, options.cwd);
  }
}

/** After Deno's `child.kill`, the program counts as killed even if it ends with a status of its own. */
function sendSignal(child: ChildProcess, name: NodeJS.Signals): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined || exitCode !== null || signalCode !== null) return;
  try {
    process.kill(pid, name);
  } catch {
    // The program has just exited.
  }
}

function descriptorOf(output: Output): number | undefined {
  const { fd } = output as { fd?: unknown };
  return fd === 1 || fd === 2 ? fd : undefined;
}

async function copy(from: Readable | null, to: Output): Promise<void> {
  for await (const chunk of from ?? []) await write(to, chunk);
}

function statusOf(child: ChildProcess, program: string, cwd: string | undefined): Promise<number> {
  return new Promise((settle, reject) => {
    child.on("error", (error) => reject(notStarted(error, program, cwd)));
    child.on("exit", (status, signal) => {
      if (signal) settle(signal === "SIGPIPE" ? 0 : 128 + constants.signals[signal]);
      else settle(status ?? 1);
    });
  });
}

function notStarted(error: Error, program: string, cwd: string | undefined): Error {
  return new Error(`Cannot start ${program}: ${whyNot(error, program, cwd)}.`);
}

function whyNot({ code, message }: NodeJS.ErrnoException, program: string, cwd = ""): string {
  const isPath = basename(program) !== program;
  const exists = isPath && existsSync(resolve(cwd, program));
  if (isWindows && exists && !/\.(com|exe|bat|cmd)$/i.test(program))
    return 'Windows starts only .exe, .com, .cmd and .bat files. Name the interpreter first, as in ["python", …]';
  if (code === "EACCES" && !isWindows) return "it is not an executable file (chmod +x makes a script one)";
  // Node refuses the name of a batch file before it looks for the file.
  if (code !== "ENOENT" && !(code === "EINVAL" && isWindows && !exists)) return message;
  if (cwd && !existsSync(cwd)) return `the working directory ${cwd} does not exist`;
  if (!isPath) return "no such program is on PATH";
  return exists ? "the interpreter on its #! line does not exist" : "there is no such file";
}

/** Forwards signals to the program. Returns a function that stops the forwarding. */
function passSignals(host: OwningHost, send: (name: NodeJS.Signals) => void): () => void {
  if (host.relaySignals && descriptorOf(host.stdout) === 1)
    return host.relaySignals((name) => {
      const isFromKeyboard = (name === "SIGINT" || name === "SIGQUIT") && isInForeground();
      // The terminal already sent this signal to the program, and a second would cut its clean-up short.
      if (!isFromKeyboard) send(name as NodeJS.Signals);
    });

  const signal = activeSignal(host);
  let timer: NodeJS.Timeout | undefined;
  const cancel = (): void => {
    send("SIGTERM");
    timer = setTimeout(() => send("SIGKILL"), killAfterMs);
  };
  signal?.addEventListener("abort", cancel);
  return () => {
    signal?.removeEventListener("abort", cancel);
    clearTimeout(timer);
  };
}

function isInForeground(): boolean {
  if (!isatty(0) && !isatty(1) && !isatty(2)) return false;
  if (!existsSync("/proc/self/stat")) return true;
  const status = readFileSync("/proc/self/stat", "latin1");
  const [_state, _parent, group, _session, _terminal, foregroundGroup] = status
    .slice(status.lastIndexOf(")") + 2)
    .split(" ");
  return group === foregroundGroup;
}
