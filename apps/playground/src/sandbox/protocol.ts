import type { Spec } from "@sigline/spec";

/** The files that commands can read and write, by name. */
export type SandboxFiles = Map<string, string | Uint8Array>;

/** A file of the project, compiled. */
export interface SandboxModule {
  /** CommonJS. */
  code: string;
  source: string;
  /** Source map mappings from `code` to `source`. */
  mappings: string;
}

/** Everything that a sandbox receives. A sandbox does one job, as a process runs one command. */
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

/** How to ask for a line. With `choices` a menu is shown, and with `isMultiple` the answer has one pick per line. */
export interface LineRequest {
  isSecret?: boolean;
  choices?: TabCandidate[];
  isMultiple?: boolean;
}

/** The pipes between a job and its neighbours. A missing pipe means that the job uses the terminal. */
export interface Pipes {
  input?: MessagePort;
  output?: MessagePort;
}

export type ToSandbox =
  | { kind: "job"; job: SandboxJob; pipes: Pipes }
  | { kind: "interrupt" }
  /** One `output` message is on the screen. */
  | { kind: "drawn" }
  /** Without `text`, the input has ended. */
  | { kind: "line"; text?: string };

export type FromSandbox =
  | { kind: "ready" }
  | { kind: "output"; bytes: Uint8Array }
  /** Output is buffered. The next `output` message contains all of it. */
  | { kind: "holding" }
  | { kind: "read-line"; request: LineRequest }
  | { kind: "done"; status: number; candidates?: TabCandidate[]; written?: [name: string, content: Uint8Array][] };

export const interruptedStatus = 130;
