// The only store of run state. Code that the handler calls or schedules finds its run here.
import type { Json, Spec } from "@sigline/spec";
import type { ConfigSources } from "../../core/outcome.js";
import type { Origin } from "../../core/raw.js";
import { withUsageStatus } from "../../core/usage-error.js";

/** The run that a handler is part of. */
export interface CurrentCommand {
  /** The command's path below the root. */
  command: string[];
  input: Record<string, Json>;
  /** Where each value came from: by parameter name, and by dotted path (`db.host`) inside objects. */
  origins: Record<string, Origin>;
  /** Whether `--json` was given, or a `--format` other than `table`. */
  json: boolean;
  /** The config files that were read, and the user's own. Absent in a CLI that has no config files. */
  config?: ConfigSources;
  /** Fires on an interrupt. Once this is read, an interrupt waits for the handler to finish. */
  readonly signal: AbortSignal;
}

/** One call of user code, as the rest of the process sees it. */
export interface Frame {
  readonly current: CurrentCommand;
  readonly spec: Spec;
  /** The functions that the run calls itself. */
  readonly functions: Set<unknown>;
  /** `ending` starts when the function settles or is abandoned, and lasts until the output files are in place. */
  readonly phase: "working" | "ending" | "ended";
  /** Fails the call with an error that the handler cannot catch, such as one thrown in a timer. */
  fail(error: unknown): void;
  /** Ends the call as `process.exit` would, but keeps the process alive. */
  exit(status: number): void;
}

/** The state of one run, whether it owns the process or is a guest. */
export interface RunState {
  /** The run's call. Kept after the call ends, for any servers and timers that it left open. */
  frame?: Frame;
  hasEnded?: boolean;
  /** Handles an uncaught error that occurs before or after the call. */
  onStrayError(error: unknown): void;
}

/** What we use of `AsyncLocalStorage`. */
interface RunStorage {
  run<T>(state: RunState | undefined, body: () => T): T;
  getStore(): RunState | undefined;
}

interface RunStore {
  /** The run that owns the process. It avoids `AsyncLocalStorage`, which slows every promise on Node 20. */
  owner?: RunState;
  /** Created when a run first shares the process. */
  storage?: RunStorage;
  /** The current call when there is no `owner` or `storage`, as in a browser. Runs must not overlap there. */
  frame?: Frame;
}

/** The store is global, since the handler may import a different copy of the runtime. */
export function runStore(): RunStore {
  const shared = globalThis as unknown as Record<symbol, RunStore | undefined>;
  const key = Symbol.for("sigline.runs");
  shared[key] ??= {};
  return shared[key];
}

export function currentRun(): RunState | undefined {
  const { storage, owner } = runStore();
  return storage?.getStore() ?? owner;
}

/** Delivers an uncaught error to a run. If the run's call is still active, the call fails. */
export function failRun(run: RunState, error: unknown): void {
  if (run.frame && run.frame.phase !== "ended") run.frame.fail(error);
  else run.onStrayError(run.frame ? withUsageStatus(error, run.frame.spec) : error);
}

/** Makes `frame` the current call. Calls nest when a command of the tool, such as `sigline run`, runs a source. */
export async function withinFrame<T>(frame: Frame, body: () => Promise<T>): Promise<T> {
  const run = currentRun();
  const holder = run ?? runStore();
  const outer = holder.frame;
  holder.frame = frame;
  try {
    return await body();
  } finally {
    if (outer || !run) holder.frame = outer;
  }
}

function currentFrame(): Frame | undefined {
  return (currentRun() ?? runStore()).frame;
}

/** The command that is running, or undefined when the caller was not reached through one. */
export function currentCommand(): CurrentCommand | undefined {
  return currentFrame()?.current;
}

/** Whether `fn` is what the command line selected, and not a function that the selected one happens to call. */
export function calledDirectly(fn: (...args: never[]) => unknown): boolean {
  const frame = currentFrame();
  return frame !== undefined && frame.phase !== "ended" && frame.functions.has(fn);
}
