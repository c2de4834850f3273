import type { OwningHost } from "@sigline/runtime/run";

/** A call may be waiting for another call to wake it, so the client gets this long to send that call. */
const patienceMs = 5000;

/** Detects calls that can never finish, because they are still waiting when Node's event loop is empty. */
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
        // An unreferenced timer may have advanced a call meanwhile, so wait for Node to be idle again.
        this.#patience = setTimeout(() => this.#whenIdle(() => this.#giveUp()), patienceMs);
      });
  }

  /** Unreference the channel to the server meanwhile, since it would keep Node from ever being idle. */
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
