import type { KeptPipes, Pin } from "@sigline/runtime/run";
import type { Json } from "@sigline/spec";

export interface CallRequest {
  command: string[];
  input: Record<string, Json>;
  pins: Pin[];
  keptPipes: KeptPipes;
  /** The `@confirm` question that the user agreed to, or true to agree to any. */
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

/** How a call ended. Its printed output travels separately, on the worker's stdout and stderr. */
export interface Ending {
  status: number;
  /** What went wrong, if more is known than the status. */
  error?: string;
  value?: Json;
  /** Set if an `exec` program ran. Says how to read its output: as plain text, JSON or JSON Lines. */
  program?: "text" | "json" | "lines";
  /** The function called `process.exit`. */
  hasExited?: boolean;
  /** The command did not run, and needs the user's yes to this question. */
  question?: string;
}

/** From a worker to the server. User code can send messages too, so ours are marked by the key `sigline`. */
export type WorkerReport =
  | { sigline: "pong" }
  | { sigline: "loading"; isLoading: boolean }
  | { sigline: "secret"; secret: string }
  | { sigline: "progress"; id: number; progress: ProgressUpdate }
  | { sigline: "ending"; id: number; ending: Ending };

/** A result is sent twice, as text and as structured content, and clients read messages of up to 10 MB. */
export const mostBytes = 3 * 1024 * 1024;

/**
 * Marks are written into a worker's output, so they stay in order with what child processes and native code write. They
 * mean that a call has begun, is running, starts printing, stops printing or has ended. Call 0 is the log.
 */
export const marks = { begin: "b", turn: "t", open: "o", close: "c", end: "e" } as const;
export type Mark = (typeof marks)[keyof typeof marks];

/** All marks of one worker have the same length. */
export function markText(token: string, mark: Mark, id: number): string {
  return `\0${token}${mark}${String(id).padStart(10, "0")}`;
}
