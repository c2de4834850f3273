import { Console } from "node:console";
import { Readable, Writable } from "node:stream";
import type { Output } from "@sigline/runtime";
import { exitCall, type Isolation } from "@sigline/runtime/guest";
import type { TestEnvironment } from "./environment.js";
import type { RunCliOptions, RunCliResult } from "./options.js";

const defaultColumns = 80;

/** What one run of a test has in place of the process's own. */
export class TestRun implements Isolation {
  readonly #chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  #isDiverted = false;
  #console?: Console;
  /** What `process.exit` was given. */
  #exitStatus?: number;
  /** The call is ending by `process.exit`, and may have to say what that left undone. */
  #isCallExiting = false;
  /** From then on, what the run has left behind sees the process itself. */
  hasEnded = false;
  readonly stdin: Readable;
  readonly stdout: Output = { write: (chunk) => this.#keep("stdout", chunk) };
  /** A write that is lost after the run has ended must still be heard of. */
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

  /** It has groups, counts and timers of its own. */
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

  /** Stands in for `process.exit`. It can stop the caller only by throwing, and nothing printed after it counts. */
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
