import { Console } from "node:console";
import { Readable, Writable } from "node:stream";
import type { Output } from "@sigline/runtime";
import { exitCall, type Isolation } from "@sigline/runtime/guest";
import type { TestEnvironment } from "./environment.js";
import type { RunCliOptions, RunCliResult } from "./options.js";

const defaultColumns = 80;

/** A test run's replacement for the process's streams, console and environment. */
export class TestRun implements Isolation {
  readonly #chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  #isDiverted = false;
  #console?: Console;
  /** What `process.exit` was given. */
  #exitStatus?: number;
  /** The call is ending through `process.exit`, and may still need to warn about unfinished work. */
  #isCallExiting = false;
  /** After the end, code that the run left behind sees the real process. */
  hasEnded = false;
  readonly stdin: Readable;
  readonly stdout: Output = { write: (chunk) => this.#keep("stdout", chunk) };
  /** After the run has ended, write to the real stderr so that a lost write is still reported. */
  readonly stderr: Output = {
    write: (chunk) => (this.hasEnded ? process.stderr.write(chunk) : this.#keep("stderr", chunk, this.#isCallExiting)),
  };

  env: NodeJS.ProcessEnv;
  readonly home: string | undefined;

  constructor(
    { env, home }: TestEnvironment,
    public cwd: string,
    { stdin = [], terminal }: RunCliOptions,
  ) {
    [this.env, this.home] = [env, home];
    if (terminal) {
      // Standard error gets only the width. A progress bar would fill it with escape codes.
      this.stdout.isTTY = true;
      this.stdout.columns = this.stderr.columns = (terminal === true ? undefined : terminal.columns) ?? defaultColumns;
    }
    const chunks = typeof stdin === "string" || ArrayBuffer.isView(stdin) ? [stdin] : stdin;
    this.stdin = Readable.from(chunks, { objectMode: false });
  }

  /** The run's own console, with its own groups, counts and timers. */
  get console(): Console {
    const streamTo = (name: "stdout" | "stderr"): Writable =>
      new Writable({
        write: (chunk, _encoding, done) => {
          this.capture(name, chunk);
          done();
        },
      });
    this.#console ??= new Console({ stdout: streamTo("stdout"), stderr: streamTo("stderr"), colorMode: false });
    return this.#console;
  }

  /** Takes what the user's code prints. */
  capture(name: "stdout" | "stderr", chunk: string | Uint8Array): boolean {
    if (!this.hasEnded) this.#keep(this.#isDiverted ? "stderr" : name, chunk);
    return !this.hasEnded;
  }

  /** Sends all that the user's code prints to standard error, as under `--json`. */
  divert(): () => void {
    this.#isDiverted = true;
    return () => {};
  }

  /** Replaces `process.exit`. It can stop the caller only by throwing, and later output is discarded. */
  exit(status: number): never {
    this.#exitStatus ??= status;
    this.#isCallExiting ||= exitCall(status);
    throw Object.assign(new Error(`process.exit(${status}) was called.`), { exitCode: status });
  }

  end(status: number): RunCliResult {
    this.hasEnded = true;
    const textOf = (chunks: Buffer[]): string => Buffer.concat(chunks).toString();
    const { stdout, stderr } = this.#chunks;
    return {
      status: this.#isCallExiting ? status : (this.#exitStatus ?? status),
      stdout: textOf(stdout),
      stderr: textOf(stderr),
    };
  }

  #keep(name: "stdout" | "stderr", chunk: string | Uint8Array, evenAfterExit = false): void {
    if (this.#exitStatus === undefined || evenAfterExit) this.#chunks[name].push(Buffer.from(chunk));
  }
}
