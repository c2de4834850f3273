// While guests run, process-wide state is kept per run: `process.exitCode`, the standard streams, uncaught errors and
// `exit`.
import { createHook } from "node:async_hooks";
import { currentRun, failRun, type RunState, runStore } from "../../pipeline/call/current.js";
import { isBunOrDeno } from "../pipes.js";
import { withinRun } from "../run-storage.js";
import type { PendingWork } from "./pending-work.js";

/** How a front end separates a run from the rest of the process. */
export interface Isolation {
  /** Receives what the run's code writes to a standard stream. Returning false lets the write through. */
  capture(name: "stdout" | "stderr", chunk: string | Uint8Array): boolean;
  /** Called before each callback of the run. Bun and Deno call it only when the run starts. */
  onTurn?(): void;
}

/** A run, or all the code outside runs. */
interface ExitCodeHolder {
  exitCode: typeof process.exitCode;
}

export interface Guest extends RunState, ExitCodeHolder {
  isolation: Isolation | undefined;
  exitListeners: Set<(status: number) => void>;
  work?: PendingWork;
}

export type Undo = () => void;
type Method = (...values: unknown[]) => unknown;

const strayEvents: unknown[] = ["uncaughtException", "unhandledRejection"];

/** A global singleton. Otherwise each copy of this module would mistake the others' exit codes for its own. */
export function sharedProcess(): SharedProcess {
  const shared = globalThis as unknown as Record<symbol, SharedProcess | undefined>;
  const key = Symbol.for("sigline.guests");
  shared[key] ??= new SharedProcess();
  return shared[key];
}

function currentGuest(): Guest | undefined {
  const run = currentRun();
  return run && "exitListeners" in run ? (run as Guest) : undefined;
}

class SharedProcess {
  readonly #guests = new Set<Guest>();
  readonly #outside: ExitCodeHolder = { exitCode: undefined };
  /**
   * The owner of the current `process.exitCode`. That property cannot be redefined, so it is swapped for each callback.
   */
  #holder = this.#outside;
  readonly #interrupted: ExitCodeHolder[] = [];
  #undos: Undo[] = [];
  #restoreStreams?: Undo[];

  enter(guest: Guest, body: () => Promise<number>): Promise<number> {
    if (this.#guests.add(guest).size === 1)
      this.#undos = [this.#followCallbacks(), this.#catchStrays(), this.#catchExit()];
    if (guest.isolation) this.#restoreStreams ??= [captureWrites("stdout"), captureWrites("stderr")];
    guest.isolation?.onTurn?.();
    if (isBunOrDeno()) return withinRun(guest, body);
    const caller = this.#holder;
    this.#handTo(guest);
    try {
      return withinRun(guest, body);
    } finally {
      this.#handTo(caller);
    }
  }

  leave(guest: Guest): void {
    this.#guests.delete(guest);
    if (isBunOrDeno()) process.exitCode = 0;
    if (this.#guests.size > 0) return;
    for (const undo of [...this.#undos, ...(this.#restoreStreams ?? [])]) undo();
    this.#restoreStreams = undefined;
  }

  /** The status that a run has set, as a shell would see it. */
  exitCodeOf(guest: Guest): number {
    // On Bun and Deno another run may reset the code, and a run that has rolled back for it must not report success.
    if (isBunOrDeno()) guest.exitCode ||= process.exitCode;
    return Number((this.#holder === guest ? process.exitCode : guest.exitCode) ?? 0) & 255;
  }

  #followCallbacks(): Undo {
    // Bun and Deno do not report callbacks. There, runs that overlap may get each other's status.
    if (isBunOrDeno()) {
      const outside = process.exitCode ?? 0;
      process.exitCode = 0;
      return () => {
        process.exitCode = outside;
      };
    }
    const hook = createHook({
      init: (id, type, _trigger, resource) => {
        if (type !== "PROMISE") currentGuest()?.work?.add(id, type, resource);
      },
      before: () => {
        const guest = currentGuest();
        this.#interrupted.push(this.#holder);
        this.#handTo(guest ?? this.#outside);
        guest?.isolation?.onTurn?.();
      },
      after: (id) => {
        (this.#holder as Partial<Guest>).work?.onCallback(id);
        this.#handTo(this.#interrupted.pop() ?? this.#outside);
      },
    }).enable();
    return () => {
      hook.disable();
      this.#handTo(this.#outside);
      this.#interrupted.length = 0;
    };
  }

  #handTo(next: ExitCodeHolder): void {
    if (next === this.#holder) return;
    this.#holder.exitCode = process.exitCode;
    this.#holder = next;
    if (process.exitCode !== next.exitCode) process.exitCode = next.exitCode;
  }

  /** Routes errors from a guest's timers and promises to that guest. Other errors still go to the process. */
  #catchStrays(): Undo {
    // A process that sigline owns already routes them.
    if (runStore().owner?.hasEnded === false) return () => {};
    if (isBunOrDeno()) return this.#catchStraysByListening();
    // Patch `emit`, since a listener would also stop other code's errors from ending the process or failing a test.
    return replaceMethod(process, "emit", (emit, event, ...values) => {
      const guest = strayEvents.includes(event) ? currentGuest() : undefined;
      if (!guest || guest.hasEnded) return emit(event, ...values);
      failRun(guest, values[0]);
      return true;
    });
  }

  /** Bun and Deno report these errors only to listeners, and do not always say which run they came from. */
  #catchStraysByListening(): Undo {
    const listener = (error: unknown): void => {
      const guest = currentGuest();
      for (const one of guest ? [guest] : this.#guests) failRun(one, error);
    };
    process.on("uncaughtException", listener).on("unhandledRejection", listener);
    return () => process.off("uncaughtException", listener).off("unhandledRejection", listener);
  }

  /** Another run's `process.exit(0)` is a failure for this run, whose unfinished transaction must not commit. */
  #catchExit(): Undo {
    const onExit = (status: number): void => {
      const caller = currentGuest();
      for (const guest of this.#guests)
        for (const listener of guest.exitListeners) listener(guest === caller ? status : status || 1);
    };
    process.on("exit", onExit);
    return () => process.off("exit", onExit);
  }
}

/** Patch `write` rather than replace the streams, since a module may keep a stream for longer than a run. */
function captureWrites(name: "stdout" | "stderr"): Undo {
  return replaceMethod(process[name], "write", (write, chunk, ...rest) => {
    const [encoding, done] = [rest[0], rest.at(-1)];
    const isEncoded = typeof chunk === "string" && typeof encoding === "string";
    const bytes = isEncoded ? Buffer.from(chunk, encoding as BufferEncoding) : (chunk as string | Uint8Array);
    if (!currentGuest()?.isolation?.capture(name, bytes)) return write(chunk, ...rest);
    if (typeof done === "function") process.nextTick(done, null);
    return true;
  });
}

/** Replaces a method. `replacement` receives the original as its first argument. */
export function replaceMethod(
  owner: object,
  name: string,
  replacement: (original: Method, ...values: unknown[]) => unknown,
): Undo {
  const methods = owner as Record<string, Method>;
  const [original, wasOwn] = [methods[name] as Method, Object.hasOwn(owner, name)];
  const bound: Method = (...values) => Reflect.apply(original, owner, values);
  const replaced: Method = (...values) => replacement(bound, ...values);
  methods[name] = replaced;
  return () => {
    // Leave the method alone if something else, such as a test spy, has replaced it since.
    if (methods[name] !== replaced) return;
    if (wasOwn) methods[name] = original;
    else delete methods[name];
  };
}
