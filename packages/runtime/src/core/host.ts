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

/** The surroundings of a line that is still being typed, for which nothing may wait or ask for a password. */
export interface TabSurroundings extends Surroundings {
  skipsPipes?: boolean;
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
  /** `bugs.ts:2:33`. */
  place: string;
  code: string;
}

/** What was thrown, in words that hold no secret. */
export interface FailureReport {
  message: string;
  hint?: string | undefined;
  /** Present if the error looks like a bug in the program, and not like a message for its users. */
  bug?: Partial<BugSite> | undefined;
}

/** A host that owns a whole process or worker, and so may change what is global in it. */
export interface OwningHost extends Host {
  /** Sends what the user's code prints on standard output to standard error, until the returned function is called. */
  divertConsole?(): () => void;
  /** The secrets of all its runs, for an error that comes from no run: a timer's, or a promise's that nobody awaits. */
  secrets?: Set<string>;
  /** How the current run words a failure. An error that comes from no run is worded the same way. */
  wording?: { failure?(report: FailureReport, error: unknown): string };
  /** Only a host that has the sources can say where a bug is. */
  findBug?(error: unknown): BugSite | undefined;
  /** The stream that one of its outputs shares with the user's code, if that is another object. */
  streamBehind?(output: Output): Output;
  /** What was typed to start the CLI, quoted for a shell, where that is not its name. */
  invocation?: string;
  /** The files that words name, in place of the disk's. */
  files?: CallFiles;
  /** Whether a person is there to answer a prompt. */
  canAsk?(): boolean;
  /** For a host that starts to listen when `signal` is first read: the signal, if that has happened. */
  takenSignal?(): AbortSignal | undefined;
  /** Says that the command must run to its end, even if nobody reads its output any more. */
  outliveReader?(): void;
  /** The status that the user's code has set for this run, as with `process.exitCode`. */
  exitCode?(): number;
  /** Says that the run no longer waits for some of the user's code. If the run fails, the process then exits at once. */
  abandon?(): void;
  /** Says that a stray error has failed the run with this status. It fires the signal, if that is the host's to fire. */
  stop?(status: number): void;
  /** Waits until an interrupt that was sent already, or a rejection that nobody handles, has been reported. */
  nextTurn?(): Promise<unknown>;
  /** The returned function waits until the timers and the I/O that the run starts from now on are done. */
  trackWork?(): () => Promise<void>;
  /** Until the returned function is called, `listener` is told of a `process.exit`. */
  onExit?(listener: (status: number) => void): () => void;
  /** Hands over the signals that would end the process, by name, until the returned function is called. */
  relaySignals?(listener: (name: string) => void): () => void;
}
