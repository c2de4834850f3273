const { setTimeout, setInterval, clearTimeout } = globalThis;

/** Watches the global timers. Returns a function that waits until none is left, as Node does before it exits. */
export function watchTimers(): () => Promise<void> {
  const pending = new Set<unknown>();
  type Callback = (...values: unknown[]) => void;

  const clear = (timer?: number): void => {
    pending.delete(timer);
    clearTimeout(timer);
  };
  const once = (callback: Callback, delay?: number, ...values: unknown[]): unknown => {
    const timer = setTimeout(() => {
      pending.delete(timer);
      callback(...values);
    }, delay);
    pending.add(timer);
    return timer;
  };
  const repeatedly = (callback: Callback, delay?: number, ...values: unknown[]): unknown => {
    const timer = setInterval(callback, delay, ...values);
    pending.add(timer);
    return timer;
  };
  Object.assign(globalThis, {
    setTimeout: once,
    setInterval: repeatedly,
    setImmediate: (callback: Callback, ...values: unknown[]) => once(callback, 0, ...values),
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  });

  // At least one turn, so that a rejection that nobody handles is heard of.
  return async () => {
    do await new Promise((resolve) => setTimeout(resolve, 5));
    while (pending.size > 0);
  };
}
