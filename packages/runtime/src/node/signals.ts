const statuses = { SIGINT: 130, SIGTERM: 143 } as const;
const relayed = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** `npm run` and `timeout` pass on a signal that the whole process group got already. That echo is not a second one. */
const echoMs = 30;

/** Why a signal fired. `exitCode` is the status that the run ends with. */
export function abortReason(message: string, exitCode: number): Error {
  return Object.assign(new Error(message), { name: "AbortError", exitCode });
}

/** Reports the first SIGINT or SIGTERM. A second finds no handler, so it ends even a process that is busy. */
export function onFirstSignal(interrupt: (reason: Error) => void): void {
  let isHeard = false;
  const listener = (name: keyof typeof statuses): void => {
    if (isHeard) return;
    isHeard = true;
    setTimeout(() => {
      process.off("SIGINT", listener).off("SIGTERM", listener);
      interrupt(abortReason(`Interrupted by ${name}.`, statuses[name]));
    }, echoMs);
  };
  process.on("SIGINT", listener).on("SIGTERM", listener);
}

/** Gives `listener` each signal that would end this process, until the returned function is called. */
export function relaySignals(listener: (name: string) => void): () => void {
  for (const name of relayed) process.on(name, listener);
  return () => {
    for (const name of relayed) process.off(name, listener);
  };
}
