import type { Json } from "@sigline/spec";
import type { Program } from "../../core/program.js";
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
  /** Fires on an interrupt. Once this is read, an interrupt waits for the handler to finish. */
  readonly signal: AbortSignal;
}

export interface Frame {
  current: CurrentCommand;
  /** The functions that the run calls itself. */
  functions: Set<unknown>;
}

interface Registry {
  frame?: Frame;
  scopes: Set<NonNullable<Program["scope"]>>;
}

// Global, since the handler's copy of the runtime need not be the one that runs it.
function registry(): Registry {
  const shared = globalThis as unknown as Record<symbol, Registry | undefined>;
  const key = Symbol.for("sigline.current");
  shared[key] ??= { scopes: new Set() };
  return shared[key];
}

function currentFrame(): Frame | undefined {
  const { scopes, frame } = registry();
  return [...scopes].map((scope) => scope.getStore() as Frame | undefined).findLast(Boolean) ?? frame;
}

export async function withinFrame<T>(scope: Program["scope"], frame: Frame, body: () => Promise<T>): Promise<T> {
  const shared = registry();
  if (scope) {
    shared.scopes.add(scope);
    return scope.run(frame, body);
  }
  const outer = shared.frame;
  shared.frame = frame;
  try {
    return await body();
  } finally {
    shared.frame = outer;
  }
}

/** The command that is running, or undefined when the caller was not reached through one. */
export function currentCommand(): CurrentCommand | undefined {
  return currentFrame()?.current;
}

/** Whether `fn` is what the command line selected, and not a function that the selected one happens to call. */
export function calledDirectly(fn: (...args: never[]) => unknown): boolean {
  return currentFrame()?.functions.has(fn) ?? false;
}
