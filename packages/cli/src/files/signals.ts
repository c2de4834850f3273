const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let isHolding = false;

/** Delays signals until the following synchronous work is done, so that no temporary file is left behind. */
export function holdSignals(): void {
  if (isHolding) return;
  isHolding = true;
  const release = (): void => {
    for (const signal of signals) process.off(signal, onSignal);
    isHolding = false;
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of signals) process.prependListener(signal, onSignal);
  // Node delivers a signal between two rounds of immediates.
  setImmediate(() => setImmediate(release));
}
