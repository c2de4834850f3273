// The one store of a run's state. Code that the user's function calls, or leaves behind, finds its run here.
import type { Json } from "@sigline/spec";
import type { ConfigSources } from "../../core/outcome.js";
import type { Origin } from "../../core/raw.js";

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

/** A call of the user's code, as the rest of the process sees it. */
export interface Frame {
  readonly current: CurrentCommand;
  /** The functions that the run calls itself. */
  readonly functions: Set<unknown>;
  /** `ending` lasts from when the function has settled, or is given up, until the output files are in place. */
  readonly phase: "working" | "ending" | "ended";
  /** Fails the call for an error that it cannot catch, such as a timer's. */
  fail(error: unknown): void;
  /** Ends the call as `process.exit` would, in a process that must live on. */
  exit(status: number): void;
}

/** A run as the process itself, or as a guest in it. */
export interface RunState {
  /** Its call. That stays after its end, for the servers and timers that it has left open. */
  frame?: Frame;
  hasEnded?: boolean;
  /** Takes an error of the run's that comes before or after its call. */
  onStrayError(error: unknown): void;
}

/** What we use of `AsyncLocalStorage`. */
interface RunStorage {
  run<T>(state: RunState | undefined, body: () => T): T;
  getStore(): RunState | undefined;
}

interface RunStore {
  /** The run that owns the process. It needs no storage, which would slow every promise down on Node 20. */
  owner?: RunState;
  /** Made for the first run that shares the process with another. */
  storage?: RunStorage;
  /** The call on a platform that has neither, as a browser. There, runs must not overlap. */
  frame?: Frame;
}

/** Global, since the handler's copy of the runtime need not be the one that runs it. */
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

/** Gives a run an error that nobody has caught. If its call is still going on, that fails. */
export function failRun(run: RunState, error: unknown): void {
  if (run.frame && run.frame.phase !== "ended") run.frame.fail(error);
  else run.onStrayError(error);
}

/** Makes `frame` the current call. One run has a call inside another when a command of the tool runs a source. */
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
