// How a call ends, in every front end. Exit code 0 means that all work was kept, or that stderr says what was lost.
import { effectOf } from "@sigline/spec/model";
import type { OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import { withUsageStatus } from "../../core/usage-error.js";
import { activeSignal, interruptedStatus, ownListeners } from "../print/interruption.js";
import { isClosedOutput, writeNotice } from "../print/write.js";
import { asOneError, type CallFailure, CleanUps } from "./clean-ups.js";
import { type CurrentCommand, type Frame, withinFrame } from "./current.js";
import type { CallScope } from "./scope.js";

/** How long a function that ignores the signal may continue, if the host cannot end the process. */
const patienceMs = 500;
/** How long a function that took the signal may continue after an uncaught error. */
const graceMs = 1000;
/** How long after an interrupt the run prints what it is waiting for. */
const noticeMs = 1000;
/** How long clean-ups may take after an interrupt, unless the command took the signal. */
const cleanUpLimitMs = 10_000;

export interface CallSetting {
  program: Program;
  call: Call;
  host: Partial<OwningHost>;
  /** Reports an error at once, as the front end does. Returns the exit status. */
  report(error: unknown): Promise<number>;
}

/** Why a call failed. If `status` is set, the error needs no further report. Otherwise the error is thrown. */
interface CallLoss extends CallFailure {
  status?: number | Promise<number>;
}

/** Runs `work` as the current command, then ends the call. Returns the exit status, or throws the call's error. */
export function runLifeCycle(setting: CallSetting, work: (scope: CallScope) => Promise<number>): Promise<number> {
  const life = new LifeCycle(setting);
  return withinFrame(life, () => life.run(work));
}

class LifeCycle implements Frame {
  readonly current: CurrentCommand;
  readonly spec: Frame["spec"];
  readonly functions = new Set<unknown>();
  phase: Frame["phase"] = "working";
  readonly #setting: CallSetting;
  readonly #host: Partial<OwningHost>;
  readonly #cleanUps = new CleanUps();
  readonly #transactions = new Set<string>();
  /** The first thing that went wrong. */
  #loss?: CallLoss;
  /** Errors after the first, mostly from clean-ups. */
  readonly #laterErrors: unknown[] = [];
  #exitStatus?: number;
  /** Read lazily, because the first read of the host's signal makes the process catch interrupts. */
  #signal?: AbortSignal;
  /** The command took the signal, so an interrupt waits for the command to finish. */
  #isSignalTaken = false;
  #hasCleanUps = false;
  /** Stops waiting for the current step. */
  #leaveStep?: () => void;
  /** Stops waiting for the clean-ups. Set only while they run. */
  #cutCleanUpsOff?: () => void;
  /** The listeners and timers to remove at the end. */
  readonly #undos: (() => void)[] = [];

  constructor(setting: CallSetting) {
    const { call, host } = setting;
    this.#setting = setting;
    this.#host = host;
    this.spec = call.route.spec;
    const takeSignal = (): AbortSignal => this.#takeSignal();
    this.current = {
      command: call.route.path,
      input: call.input,
      origins: Object.fromEntries(call.origins),
      json: call.json,
      ...(call.config && { config: call.config }),
      get signal() {
        return takeSignal();
      },
    };
  }

  async run(work: (scope: CallScope) => Promise<number>): Promise<number> {
    const { files } = this.#setting.call;
    try {
      // The function settles, and its result is printed.
      await this.#step(async () => {
        const status = await work(this.#scope());
        if (status !== 0) this.#loss ??= { error: endedWith(status), status };
      });
      this.phase = "ending";
      await this.#collectFailures();

      // A full disk must be detected before any provider commits.
      if (files && this.#hasCleanUps && this.#keepsFiles()) await this.#step(() => files.writeOut());

      // Providers commit or roll back.
      await this.#cleanUp();
      const committed = this.#cleanUps.failure ? [] : [...this.#transactions];
      const note = committed.length > 0 ? messages.committed(committed) : undefined;

      // Late writes are awaited after the clean-ups, since a provider's open handles would count as pending work.
      if (files && this.#keepsFiles()) await this.#step(() => files.awaitLateWrites(note));
      if (files && this.#keepsFiles()) await this.#collectFailures();
      if (files && this.#keepsFiles()) await this.#step(async () => files.replace());

      await this.#warnOfLosses(note);
      return await this.#status();
    } finally {
      this.phase = "ended";
      for (const undo of this.#undos) undo();
    }
  }

  fail(error: unknown): void {
    // Report only the first error: one bug in a loop rejects many promises, and our `process.exit` stand-in throws.
    if (this.#loss || this.#exitStatus !== undefined) return;
    const status = this.#setting.report(withUsageStatus(error, this.spec)).then((reported) => {
      this.#host.stop?.(reported);
      return reported;
    });
    this.#loss = { error, status };
    if (this.#isSignalTaken && this.phase === "working") this.#after(graceMs, () => this.#giveUp());
    else this.#giveUpSoon();
  }

  exit(status: number): void {
    this.#exitStatus ??= status;
    this.#loss ??= status === 0 ? undefined : { error: endedWith(status), status };
    this.#giveUp();
  }

  #scope(): CallScope {
    const { program, call, host } = this.#setting;
    return {
      program,
      call,
      host,
      frame: this,
      values: new Map(call.values),
      checkedObjects: new Map(),
      made: new Map(),
      cleanUps: this.#cleanUps,
      transactions: this.#transactions,
      signal: () => this.#takeSignal(),
      watch: () => this.#watch(),
      hasExited: () => this.#exitStatus !== undefined,
      checkInterrupt: () => {
        activeSignal(host)?.throwIfAborted();
        if (this.#exitStatus !== undefined) throw endedWith(this.#exitStatus);
      },
    };
  }

  /** Waits for a step, unless the call is abandoned first. An error from the step fails the call. */
  #step(step: () => Promise<void>): Promise<void> {
    return new Promise<void>((resolve, reject) => {
      this.#leaveStep = resolve;
      step().then(resolve, reject);
    })
      .catch((error) => {
        if (!this.#loss) this.#loss = { error: withUsageStatus(error, this.spec) };
        else if (error !== this.#loss.error && Object(error).name !== "AbortError") this.#laterErrors.push(error);
      })
      .finally(() => {
        this.#leaveStep = undefined;
      });
  }

  /**
   * Waits a turn for a pending signal or unhandled rejection. Ctrl-C also ends the programs that feed this one, and
   * their end of input must not pass for success.
   */
  async #collectFailures(): Promise<void> {
    // A run that owns the process can report a late failure anyway, so it waits only if there is something to undo.
    if (this.#hasCleanUps || this.#setting.call.files || !this.#host.abandon) await this.#host.nextTurn?.();
    this.#noteFailures();
  }

  #noteFailures(): void {
    const signal = activeSignal(this.#host);
    if (signal?.aborted) this.#loss ??= { error: signal.reason, status: interruptedStatus(this.#host) };
    const exitCode = this.#exitStatus ?? this.#host.exitCode?.();
    // The host adds `process.exitCode` to a status of 0.
    if (exitCode) this.#loss ??= { error: endedWith(exitCode), status: 0 };
  }

  #keepsFiles(): boolean {
    return !this.#loss && this.#laterErrors.length === 0 && this.#exitStatus === undefined;
  }

  async #cleanUp(): Promise<void> {
    const done = this.#cleanUps.run(this.#loss);
    await new Promise<void>((resolve) => {
      this.#cutCleanUpsOff = () => {
        this.#rush(this.#loss);
        resolve();
      };
      void done.then((errors) => {
        this.#laterErrors.push(...errors);
        resolve();
      });
    });
    this.#cutCleanUpsOff = undefined;
  }

  /** Starts the remaining clean-ups without waiting, and warns about each that may not finish. */
  #rush(failure: CallFailure | undefined): void {
    const { names, errors } = this.#cleanUps.rush(failure);
    for (const name of names) void this.#say(messages.cleanUpCutOff(name));
    for (const error of errors) void this.#setting.report(error);
  }

  /** Warns about lost work that the exit code does not reveal. `note` names the providers that have committed. */
  async #warnOfLosses(note: string | undefined): Promise<void> {
    const { route, files } = this.#setting.call;
    const isCutShort = isClosedOutput(this.#loss?.error);
    if (isCutShort && !note && this.#transactions.size > 0 && effectOf(route) !== "read")
      await this.#say(messages.rolledBack([...this.#transactions]));
    const endsWithZero = isCutShort || this.#exitStatus === 0 || (this.#loss && interruptedStatus(this.#host) === 0);
    if (endsWithZero) await files?.warnNotReplaced();
    if (this.#loss && note) await this.#say(`warning: ${note}\n`);
  }

  async #status(): Promise<number> {
    const [loss, errors] = [this.#loss, this.#laterErrors];
    // An uncaught error has already been reported, and has set the status.
    if (loss?.status instanceof Promise) {
      const status = await loss.status;
      if (errors.length > 0) await this.#setting.report(asOneError(errors));
      return status;
    }
    if (errors.length > 0)
      throw asOneError(loss && !activeSignal(this.#host)?.aborted ? [loss.error, ...errors] : errors);
    if (!loss) return interruptedStatus(this.#host) ?? 0;
    if (loss.status === undefined) throw loss.error;
    return loss.status;
  }

  #takeSignal(): AbortSignal {
    this.#isSignalTaken = true;
    return this.#listen();
  }

  /** Once a clean-up is registered, an interrupt or `process.exit` must run it before the process ends. */
  #watch(): AbortSignal {
    if (!this.#hasCleanUps && this.phase !== "ended") {
      const stopListening = this.#host.onExit?.((status) => {
        this.#noteFailures();
        this.#rush(this.#loss ?? (status === 0 ? undefined : { error: endedWith(status) }));
      });
      if (stopListening) this.#undos.push(stopListening);
    }
    this.#hasCleanUps = true;
    return this.#listen();
  }

  #listen(): AbortSignal {
    if (this.#signal) return this.#signal;
    const signal = this.#host.signal ?? new AbortController().signal;
    this.#signal = signal;
    if (this.phase === "ended") return signal;
    const onAbort = (): void => this.#onInterrupt();
    ownListeners.add(onAbort);
    signal.addEventListener("abort", onAbort);
    this.#undos.push(() => signal.removeEventListener("abort", onAbort));
    return signal;
  }

  #onInterrupt(): void {
    // After an uncaught error we aborted the signal ourselves, so clean-ups have no time limit, as after a throw.
    if (this.#loss?.status instanceof Promise) return;
    const ownsProcess = this.#host.abandon !== undefined;
    this.#after(noticeMs, () => this.#say(messages.cleaningUp(this.#cleanUps.waitingFor, ownsProcess)), false);
    if (!this.#isSignalTaken) this.#after(cleanUpLimitMs, () => this.#cutCleanUpsOff?.(), false);
    if (!this.#isSignalTaken || this.phase !== "working") this.#giveUpSoon();
  }

  /** If the process stays alive the function keeps running, so give it time to stop before its resources are closed. */
  #giveUpSoon(): void {
    if (this.#host.abandon || this.phase !== "working") this.#giveUp();
    else this.#after(patienceMs, () => this.phase === "working" && this.#giveUp());
  }

  #giveUp(): void {
    this.#host.abandon?.();
    if (activeSignal(this.#host)?.aborted) this.#noteFailures();
    this.#leaveStep?.();
  }

  #after(ms: number, action: () => unknown, keepsProcess = true): void {
    const timer: ReturnType<typeof setTimeout> = setTimeout(action, ms);
    // A browser's timer is a number.
    if (!keepsProcess) Object(timer).unref?.();
    this.#undos.push(() => clearTimeout(timer));
  }

  async #say(text: string): Promise<void> {
    const { stderr } = this.#host;
    if (stderr) await writeNotice({ stderr }, text);
  }
}

function endedWith(status: number): Error {
  return Object.assign(new Error(messages.endedWith(status)), { exitCode: status });
}
