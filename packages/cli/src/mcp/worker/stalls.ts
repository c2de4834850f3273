import type { OwningHost } from "@sigline/runtime/run";

/** A call may wait for another call to wake it, so the client gets this long to send one. */
const patienceMs = 5000;

/** Finds the calls that can never finish: those that are still waiting when Node has nothing left to do. */
export class Stalls {
  readonly #host: OwningHost;
  readonly #waiting = new Map<number, () => void>();
  #patience?: NodeJS.Timeout;

  constructor(host: OwningHost) {
    this.#host = host;
  }

  /** Settles if the call stalls. */
  watch(id: number): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.set(id, resolve);
      this.#restart();
    });
  }

  forget(id: number): void {
    this.#waiting.delete(id);
    this.#restart();
  }

  #restart(): void {
    clearTimeout(this.#patience);
    if (this.#waiting.size === 0) process.channel?.ref?.();
    else
      this.#whenIdle(() => {
        // Timers that keep nothing alive may have moved a call on meanwhile, so Node must be idle a second time.
        this.#patience = setTimeout(() => this.#whenIdle(() => this.#giveUp()), patienceMs);
      });
  }

  /** The channel to the server would keep Node busy for ever, so it does not count until then. */
  #whenIdle(listener: () => void): void {
    process.channel?.unref?.();
    const untilIdle = this.#host.trackWork?.();
    void untilIdle?.().then(() => {
      process.channel?.ref?.();
      if (this.#waiting.size > 0) listener();
    });
  }

  #giveUp(): void {
    for (const stall of this.#waiting.values()) stall();
    this.#waiting.clear();
  }
}
