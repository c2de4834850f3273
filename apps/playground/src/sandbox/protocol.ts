import type { Spec } from "@sigline/spec";

/** All that a sandbox learns. It does one job, as a process runs one command line. */
export interface Job {
  spec: Spec;
  /** The name of the source's file. */
  file: string;
  /** CommonJS, by file name. */
  modules: Record<string, string>;
  words: string[];
  env: Record<string, string>;
  columns: number;
  task: Task;
}

/** With `dynamic`, completion may call the user's `@complete` functions. */
export type Task = { kind: "run" | "parse" } | { kind: "complete"; prefix: string; dynamic: boolean };

export interface Candidate {
  value: string;
  description?: string;
}

export type ToSandbox =
  | { kind: "job"; job: Job }
  | { kind: "interrupt" }
  /** One `output` message is on the screen. */
  | { kind: "drawn" };

export type FromSandbox =
  | { kind: "ready" }
  | { kind: "output"; bytes: Uint8Array }
  | { kind: "done"; status: number; candidates?: Candidate[] };

export const interruptedStatus = 130;
