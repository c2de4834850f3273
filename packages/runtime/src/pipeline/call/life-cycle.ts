// How a call ends, in every front end. Status 0 means that all it did was kept, or that standard error says what was not.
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

/** A host that cannot end the process gives a function that is deaf to the signal this long to finish. */
const patienceMs = 500;
/** How long a function that has the signal may go on after a stray error. */
const graceMs = 1000;
/** When, after an interrupt, standard error says what the run waits for. */
const noticeMs = 1000;
/** How long clean-ups may take after an interrupt, unless the command has the signal. */
const cleanUpLimitMs = 10_000;

export interface CallSetting {
  program: Program;
  call: Call;
  host: Partial<OwningHost>;
  /** Reports an error at once, as the front end does. Returns the exit status. */
  report(error: unknown): Promise<number>;
}

/** Why a call has failed. With a status, there is nothing left to report, and otherwise the error is thrown. */
interface CallLoss extends CallFailure {
  status?: number | Promise<number>;
}

/** Runs `work` as the current command, and then ends the call. Returns the exit status, or throws why it failed. */
export function runLifeCycle(setting: CallSetting, work: (scope: CallScope) => Promise<number>): Promise<number> {
  const life = new LifeCycle(setting);
  return withinFrame(life, () => life.run(work));
}

class LifeCycle implements Frame {
  readonly current: CurrentCommand;
  readonly functions = new Set<unknown>();
  phase: Frame["phase"] = "working";
  readonly #setting: CallSetting;
  readonly #host: Partial<OwningHost>;
  readonly #cleanUps = new CleanUps();
  readonly #transactions = new Set<string>();
  /** The first thing that went wrong. */
  #loss?: CallLoss;
  /** What else went wrong, in clean-ups above all. */
  readonly #laterErrors: unknown[] = [];
  #exitStatus?: number;
  /** A process starts to catch interrupts when its signal is first read, so that is left until somebody wants it. */
  #signal?: AbortSignal;
  /** The command has the signal, so an interrupt waits for it. */
  #isSignalTaken = false;
  #hasCleanUps = false;
  /** Stops waiting for the step that is going on. */
  #leaveStep?: () => void;
  /** Set while the clean-ups are waited for. */
  #cutCleanUpsOff?: () => void;
  /** The listeners and timers to remove at the end. */
  readonly #undos: (() => void)[] = [];

  constructor(setting: CallSetting) {
    const { call, host } = setting;
    this.#setting = setting;
    this.#host = host;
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

      // A full disk must show before any provider commits.
      if (files && this.#hasCleanUps && this.#keepsFiles()) await this.#step(() => files.writeOut());

      // Providers commit or roll back.
      await this.#cleanUp();
      const committed = this.#cleanUps.failure ? [] : [...this.#transactions];
      const note = committed.length > 0 ? messages.committed(committed) : undefined;

      // Late writes are awaited only now, since what a provider holds open would count as pending work.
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
    // One mistake in a loop rejects many promises, and what stands in for `process.exit` throws.
    if (this.#loss || this.#exitStatus !== undefined) return;
    const status = this.#setting.report(withUsageStatus(error, this.#setting.call.route.spec)).then((reported) => {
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

  /** Waits for a step, unless the call is given up first. What the step throws fails the call. */
  #step(step: () => Promise<void>): Promise<void> {
    return new Promise<void>((resolve, reject) => {
      this.#leaveStep = resolve;
      step().then(resolve, reject);
    })
      .catch((error) => {
        if (!this.#loss) this.#loss = { error: withUsageStatus(error, this.#setting.call.route.spec) };
        else if (error !== this.#loss.error && Object(error).name !== "AbortError") this.#laterErrors.push(error);
      })
      .finally(() => {
        this.#leaveStep = undefined;
      });
  }

  /**
   * Lets in what is on its way: the rejection of a promise that nobody awaits, or a signal. Ctrl-C also ends the
   * programs that feed this one, and their end of input must not pass for success.
   */
  async #collectFailures(): Promise<void> {
    // A process reports a later failure by itself, so a call that has nothing to undo need not wait there.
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

  /** Starts the clean-ups that there is no time for, and names those that may not get to their end. */
  #rush(failure: CallFailure | undefined): void {
    const { names, errors } = this.#cleanUps.rush(failure);
    for (const name of names) void this.#say(messages.cleanUpCutOff(name));
    for (const error of errors) void this.#setting.report(error);
  }

  /** Says what the status will not. `note` tells which providers have committed, if any have. */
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
    // A stray error has been reported already, and has set the status.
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

  /** From the first clean-up on, an interrupt or `process.exit` must not end the process before it has run. */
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
    // After a stray error it is we who have fired the signal, and clean-ups have all the time that a throw gives them.
    if (this.#loss?.status instanceof Promise) return;
    const ownsProcess = this.#host.abandon !== undefined;
    this.#after(noticeMs, () => this.#say(messages.cleaningUp(this.#cleanUps.waitingFor, ownsProcess)), false);
    if (!this.#isSignalTaken) this.#after(cleanUpLimitMs, () => this.#cutCleanUpsOff?.(), false);
    if (!this.#isSignalTaken || this.phase !== "working") this.#giveUpSoon();
  }

  /** Where the process lives on, so does the function, which should first stop using what is cleaned up. */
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
