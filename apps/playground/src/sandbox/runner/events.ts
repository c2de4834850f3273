type EmitterListener = (...values: unknown[]) => void;

/** The part of Node's EventEmitter that code uses on `process` and its streams. */
export class Emitter {
  #listeners: { event: string; listener: EmitterListener; isOnce: boolean }[] = [];

  on(event: string, listener: EmitterListener): this {
    this.#listeners.push({ event, listener, isOnce: false });
    return this;
  }

  once(event: string, listener: EmitterListener): this {
    this.#listeners.push({ event, listener, isOnce: true });
    return this;
  }

  off(event: string, listener: EmitterListener): this {
    const index = this.#listeners.findLastIndex((one) => one.event === event && one.listener === listener);
    if (index >= 0) this.#listeners.splice(index, 1);
    return this;
  }

  addListener = this.on;
  removeListener = this.off;

  removeAllListeners(event?: string): this {
    this.#listeners = this.#listeners.filter((one) => event !== undefined && one.event !== event);
    return this;
  }

  listenerCount(event: string): number {
    return this.#listeners.filter((one) => one.event === event).length;
  }

  /** Returns whether the event had listeners. */
  emit(event: string, ...values: unknown[]): boolean {
    const due = this.#listeners.filter((one) => one.event === event);
    this.#listeners = this.#listeners.filter((one) => !(one.isOnce && due.includes(one)));
    for (const { listener } of due) listener.apply(this, values);
    return due.length > 0;
  }
}
