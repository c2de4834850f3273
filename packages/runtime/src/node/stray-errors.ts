// A global symbol, since a built CLI that runs another holds a second copy of this module.
const ours = Symbol.for("sigline.strayErrors");

/** Reports each uncaught exception and unhandled rejection that the user's code has no listener for. */
export function onStrayError(report: (error: unknown) => void): void {
  listen("uncaughtException", report);
  // Node does this too, but wraps a reason that is not an Error in a long message.
  listen("unhandledRejection", (reason) => process.emit("uncaughtException", reason as Error));
}

function listen(event: string, handle: (error: unknown) => void): void {
  const emitter: NodeJS.EventEmitter = process;
  for (const earlier of emitter.listeners(event) as (() => void)[]) if (ours in earlier) emitter.off(event, earlier);
  const listener = (error: unknown): void => {
    if (emitter.listenerCount(event) === 1) handle(error);
  };
  emitter.on(event, Object.assign(listener, { [ours]: true }));
}
