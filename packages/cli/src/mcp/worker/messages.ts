import type { Pin } from "@sigline/runtime/run";
import type { Json } from "@sigline/spec";

export interface CallRequest {
  command: string[];
  input: Record<string, Json>;
  pins: Pin[];
  /** The question of `@confirm` that a person has said yes to, or true for any. */
  confirmed?: string | true;
}

/** From the server to a worker. `start` comes first. */
export type Order =
  | { kind: "start"; token: string }
  | { kind: "call"; id: number; request: CallRequest }
  | { kind: "cancel"; id: number }
  | { kind: "ping" };

export interface ProgressUpdate {
  progress: number;
  total?: number;
  message?: string;
}

/** How a call ended. What it printed goes by the worker's own output. */
export interface Ending {
  status: number;
  /** What went wrong, if more is known than the status. */
  error?: string;
  value?: Json;
  /** An `exec` program ran, so the value is what it printed: nothing to read, JSON, or JSON Lines. */
  program?: "text" | "json" | "lines";
  /** The function called `process.exit`. */
  hasExited?: boolean;
  /** The command did not run, and will once a person has said yes to this. */
  question?: string;
}

/** From a worker to the server. The user's code can send messages too, so ours have a key of their own. */
export type WorkerReport =
  | { sigline: "pong" }
  | { sigline: "loading"; isLoading: boolean }
  | { sigline: "secret"; secret: string }
  | { sigline: "progress"; id: number; progress: ProgressUpdate }
  | { sigline: "ending"; id: number; ending: Ending };

/** A result is sent twice, as text and as structured content, and clients read messages of up to 10 MB. */
export const mostBytes = 3 * 1024 * 1024;

/**
 * Marks stand in a worker's output, so that they keep their order with what children and native code write there:
 * a call has begun, has taken the thread, starts to print, stops printing, has ended. The call 0 is the log.
 */
export const marks = { begin: "b", turn: "t", open: "o", close: "c", end: "e" } as const;
export type Mark = (typeof marks)[keyof typeof marks];

/** All marks of one worker are equally long. */
export function markText(token: string, mark: Mark, id: number): string {
  return `\0${token}${mark}${String(id).padStart(10, "0")}`;
}
