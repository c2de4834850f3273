import type { CallFiles, StandardInput } from "./files.js";

/** Where text goes. A Node stream is one. */
export interface Output {
  /** Return a promise, or `false` as a Node stream does, to make a streaming command wait. */
  write(chunk: string | Uint8Array): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** What a command line's meaning depends on, besides its words. */
export interface Surroundings {
  /** Environment variables. None when absent. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Where paths start, config files are looked for and programs start. */
  cwd?: string;
  /** What `-` reads, and a required stream that is not given. None when absent. */
  stdin?: StandardInput;
}

/** The surroundings during Tab completion, which must never block or ask for a password. */
export interface TabSurroundings extends Surroundings {
  skipsPipes?: boolean;
}

/** The content read from each `.env` pipe, by path, or null if none yet. Plain JSON, so a worker can receive it. */
export type KeptPipes = Record<string, { base64: string; isClosed: boolean } | null>;

/** The surroundings of a server's call. A pipe gives its text only once, so the server reads it for all calls. */
export interface ServedSurroundings extends Surroundings {
  keptPipes?: KeptPipes;
}

/** Everything that one run touches outside itself. */
export interface Host extends Surroundings {
  stdout: Output;
  stderr: Output;
  /** Interrupts the run: a handler that takes an `AbortSignal` gets this one. */
  signal?: AbortSignal;
}

/** The line of the user's own code where an error arose. */
export interface BugSite {
  /** For example `bugs.ts:2:33`. */
  place: string;
  code: string;
}

/** A thrown error as text, with secrets masked. */
export interface FailureReport {
  message: string;
  hint?: string | undefined;
  /** Present if the error looks like a bug in the program, rather than a message for its users. */
  bug?: Partial<BugSite> | undefined;
}

/** A host that owns a whole process or worker, and so may change its global state. */
export interface OwningHost extends Host, ServedSurroundings {
  /** Redirects the stdout of user code to stderr, until the returned function is called. */
  divertConsole?(): () => void;
  /** The secrets of all runs on this host, to mask in errors that belong to no run, such as a timer's. */
  secrets?: Set<string>;
  /** How the current run formats a failure. Errors that belong to no run use the same format. */
  wording?: { failure?(report: FailureReport, error: unknown): string };
  /** Locates an error in the user's code. Only a host that has the sources provides this. */
  findBug?(error: unknown): BugSite | undefined;
  /** The underlying stream that user code writes to, if `output` is a wrapper around it. */
  streamBehind?(output: Output): Output;
  /** The shell-quoted command that started the CLI, if that differs from the CLI's name. */
  invocation?: string;
  /** Replaces the real file system for file parameters. */
  files?: CallFiles;
  /** Whether the run is interactive, so that a prompt can be answered. */
  canAsk?(): boolean;
  /** For a host that creates `signal` lazily: the signal if it exists, without creating it. */
  takenSignal?(): AbortSignal | undefined;
  /** Tells the host to let the command finish even if stdout is closed. */
  outliveReader?(): void;
  /** The status that the user's code has set for this run, as with `process.exitCode`. */
  exitCode?(): number;
  /** Tells the host that the run stopped waiting for user code. If the run fails, the process then exits at once. */
  abandon?(): void;
  /** Tells the host that an uncaught error failed the run with this status. A host that owns the signal aborts it. */
  stop?(status: number): void;
  /** Waits until any pending interrupt or unhandled rejection has been reported. */
  nextTurn?(): Promise<unknown>;
  /** Starts to track timers and I/O. The returned function waits until they are done. */
  trackWork?(): () => Promise<void>;
  /** Calls `listener` on `process.exit`, until the returned function is called. */
  onExit?(listener: (status: number) => void): () => void;
  /** Passes terminating signals to `listener` by name, until the returned function is called. */
  relaySignals?(listener: (name: string) => void): () => void;
}
