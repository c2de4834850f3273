import { messages } from "../../core/messages.js";
import { exitCodeOf } from "../print/interruption.js";

/** Why a call failed. The error is wrapped because anything can be thrown, even `undefined`. */
export interface CallFailure {
  error: unknown;
}

export type CleanUp = (failure: CallFailure | undefined) => unknown;

/** What remained when there was no time to wait for the clean-ups. */
export interface Unfinished {
  /** The clean-ups that had not finished. */
  names: string[];
  errors: unknown[];
}

/** Only the user's clean-ups have a name. */
type Deferred = { cleanUp: CleanUp; name?: string } | CleanUps;

/** Clean-ups that run once, in reverse order. If a clean-up throws, the remaining clean-ups receive the failure. */
export class CleanUps {
  /** Set once the clean-ups have started. */
  hasBegun = false;
  failure?: CallFailure;
  #list: Deferred[] = [];
  #running?: Deferred;
  #done: Promise<unknown> = Promise.resolve();

  /** The name of the clean-up that is being waited for. */
  get waitingFor(): string | undefined {
    return this.#running instanceof CleanUps ? this.#running.waitingFor : this.#running?.name;
  }

  add(cleanUp: CleanUp | CleanUps, name?: string): void {
    this.#list.push(cleanUp instanceof CleanUps ? cleanUp : { cleanUp, name });
    // A slow provider may finish after the call has ended. Its clean-up still runs, but errors cannot be reported.
    if (this.hasBegun) void this.run(this.failure);
  }

  /** Runs the clean-ups. Returns what they threw, except the call's own error. */
  run(failure: CallFailure | undefined): Promise<unknown[]> {
    this.hasBegun = true;
    this.failure ??= failure;
    const done = this.#done.then(async () => {
      const errors: unknown[] = [];
      for (let next = this.#list.pop(); next; next = this.#list.pop()) {
        this.#running = next;
        try {
          if (next instanceof CleanUps) errors.push(...(await next.run(this.failure)));
          else await next.cleanUp(this.failure);
        } catch (error) {
          if (!this.failure || error !== this.failure.error) errors.push(error);
        }
        if (errors.length > 0) this.failure ??= { error: errors[0] };
      }
      this.#running = undefined;
      return errors;
    });
    this.#done = done;
    return done;
  }

  /** Starts every clean-up without waiting, so each runs as far as its first `await`. */
  rush(failure: CallFailure | undefined, left: Unfinished = { names: [], errors: [] }): Unfinished {
    this.failure ??= failure;
    if (this.#running instanceof CleanUps) this.#running.rush(this.failure, left);
    else if (this.#running?.name) left.names.push(this.#running.name);
    this.#running = undefined;
    for (let next = this.#list.pop(); next; next = this.#list.pop()) {
      try {
        if (next instanceof CleanUps) next.rush(this.failure, left);
        else {
          const result = next.cleanUp(this.failure);
          if (result instanceof Promise && next.name) left.names.push(next.name);
          Promise.resolve(result).catch(() => {});
        }
      } catch (error) {
        if (!this.failure || error !== this.failure.error) left.errors.push(error);
      }
      if (left.errors.length > 0) this.failure ??= { error: left.errors[0] };
    }
    return left;
  }
}

/** Combines a call's error with its clean-ups' errors. The first error decides the exit code. */
export function asOneError(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  const exitCode = exitCodeOf(errors[0]) || 1;
  return Object.assign(new AggregateError(errors, messages.cleanUpFailedToo), { exitCode });
}
