import type { Spec } from "@sigline/spec";

/** The files that commands can read and write, by name. */
export type SandboxFiles = Map<string, string | Uint8Array>;

/** A file of the project, compiled. */
export interface SandboxModule {
  /** CommonJS. */
  code: string;
  source: string;
  /** The source map's way from `code` back to `source`. */
  mappings: string;
}

/** All that a sandbox learns. It does one job, as a process runs one command. */
export interface SandboxJob {
  /** The name of the source's file. */
  file: string;
  /** By file name. */
  modules: Record<string, SandboxModule>;
  /** CommonJS, by the specifier that imports it. */
  packages: Record<string, string>;
  words: string[];
  env: Record<string, string>;
  files: SandboxFiles;
  columns: number;
  task: Task;
}

/** The small programs that the terminal has beside the CLI. */
export const toolNames = ["cat", "echo", "head", "ls"] as const;
export type ToolName = (typeof toolNames)[number];

/** With `dynamic`, completion may call the user's `@complete` functions. */
export type Task =
  | { kind: "run" | "parse"; spec: Spec }
  | { kind: "tool"; name: ToolName }
  | { kind: "complete"; spec: Spec; prefix: string; dynamic: boolean };

export interface TabCandidate {
  value: string;
  description?: string;
}

/** How a line is asked for. With `choices` it is picked from a menu, and with `isMultiple` it has a pick on each line. */
export interface LineRequest {
  isSecret?: boolean;
  choices?: TabCandidate[];
  isMultiple?: boolean;
}

/** The ends of the pipes that join a job to its neighbours. Without one, it has the terminal. */
export interface Pipes {
  input?: MessagePort;
  output?: MessagePort;
}

export type ToSandbox =
  | { kind: "job"; job: SandboxJob; pipes: Pipes }
  | { kind: "interrupt" }
  /** One `output` message is on the screen. */
  | { kind: "drawn" }
  /** No text is the end of the input. */
  | { kind: "line"; text?: string };

export type FromSandbox =
  | { kind: "ready" }
  | { kind: "output"; bytes: Uint8Array }
  /** There is output that has not been sent. The next `output` message has all of it. */
  | { kind: "holding" }
  | { kind: "read-line"; request: LineRequest }
  | { kind: "done"; status: number; candidates?: TabCandidate[]; written?: [name: string, content: Uint8Array][] };

export const interruptedStatus = 130;
