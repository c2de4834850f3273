import { messages } from "../../core/messages.js";

/** Why a call did not succeed. It is an object because anything can be thrown, even `undefined`. */
export interface CallFailure {
  error: unknown;
}

export type CleanUp = (failure: CallFailure | undefined) => unknown;

/** Clean-ups that run once, in reverse order. After one that throws, the rest are told of a failure. */
export class CleanUps {
  /** Set once they have begun. */
  hasBegun = false;
  failure?: CallFailure;
  #list: (CleanUp | CleanUps)[] = [];
  #done: Promise<unknown> = Promise.resolve();

  add(cleanUp: CleanUp | CleanUps): void {
    this.#list.push(cleanUp);
    // A slow provider may finish after the call has ended, when its clean-up's errors can no longer be reported.
    if (this.hasBegun) void this.run(this.failure);
  }

  /** Runs the clean-ups. Returns what they threw, except the call's own error. */
  run(failure: CallFailure | undefined): Promise<unknown[]> {
    this.hasBegun = true;
    this.failure ??= failure;
    const done = this.#done.then(async () => {
      const errors: unknown[] = [];
      for (let next = this.#list.pop(); next; next = this.#list.pop()) {
        try {
          if (next instanceof CleanUps) errors.push(...(await next.run(this.failure)));
          else await next(this.failure);
        } catch (error) {
          if (!this.failure || error !== this.failure.error) errors.push(error);
        }
        if (errors.length > 0) this.failure ??= { error: errors[0] };
      }
      return errors;
    });
    this.#done = done;
    return done;
  }

  /** For a process that is ending: each runs as far as its first `await`. */
  rush(failure: CallFailure | undefined): void {
    this.failure ??= failure;
    for (let next = this.#list.pop(); next; next = this.#list.pop()) {
      try {
        if (next instanceof CleanUps) next.rush(this.failure);
        else Promise.resolve(next(this.failure)).catch(() => {});
      } catch (error) {
        this.failure ??= { error };
      }
    }
  }
}

/** What a clean-up throws does not hide why the call failed. */
export function asOneError(errors: unknown[]): unknown {
  return errors.length === 1 ? errors[0] : new AggregateError(errors, messages.cleanUpFailedToo);
}
