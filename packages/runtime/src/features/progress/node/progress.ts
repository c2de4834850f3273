// The progress part for Node: the line is erased however the process ends.
import type { OwningHost } from "../../../core/host.js";
import type { ProgressDisplay } from "../../../core/program.js";
import { isBunOrDeno } from "../../../node/pipes.js";
import { showProgress as drawProgress } from "../index.js";
import { eraseLine } from "../screen.js";

/** Indexes into the array that the two threads share. */
const [shown, dying, watching] = [0, 1, 2];
const longestStartMs = 1000;

// A SIGINT handler on the main thread would stop Ctrl-C from ending a busy loop, but with no handler the line would
// stay on screen. `breakOnSigint` lets a worker catch the signal, erase the line and raise the signal again.
const watcher = `
const { workerData: cells } = require("node:worker_threads");
const wait = () => {
  Atomics.store(cells, ${watching}, 1);
  Atomics.notify(cells, ${watching});
  Atomics.wait(cells, ${dying}, 0);
};
try {
  require("node:vm").runInNewContext("wait()", { wait }, { breakOnSigint: true });
} finally {
  Atomics.store(cells, ${dying}, 1);
  // A frame may be on its way.
  Atomics.wait(cells, ${dying}, 1, 5);
  try {
    if (Atomics.load(cells, ${shown})) require("node:fs").writeSync(2, ${JSON.stringify(eraseLine)});
  } finally {
    process.kill(process.pid, "SIGINT");
  }
}`;

let cells: Int32Array | undefined;

export function showProgress(host: OwningHost, secrets: string[]): ProgressDisplay {
  if ((host.stderr as { fd?: unknown }).fd !== 2) return drawProgress(host, secrets);
  const progress = drawProgress(host, secrets, (isShown) => {
    if (isShown && !cells && process.listenerCount("SIGINT") === 0) cells = startWatcher();
    if (!cells) return true;
    Atomics.store(cells, shown, Number(isShown));
    return Atomics.load(cells, dying) === 0;
  });
  const close = (): void => {
    process.off("exit", close);
    progress.close();
  };
  process.on("exit", close);
  return { report: progress.report, close };
}

/** The watcher runs until the process ends, since stopping it would remove any SIGINT handler added later. */
function startWatcher(): Int32Array {
  const workerData = new Int32Array(new SharedArrayBuffer(12));
  if (isBunOrDeno() || process.platform === "win32") return workerData;
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  try {
    const options = { eval: true, workerData, execArgv: [], env: {}, stdout: true, stderr: true };
    new Worker(watcher, options).on("error", () => {}).unref();
    // Wait for the watcher: if it started later, it could displace a handler that the function adds meanwhile.
    Atomics.wait(workerData, watching, 0, longestStartMs);
  } catch {
    // Node's permission model may forbid workers. Ctrl-C then only leaves the line behind.
  }
  return workerData;
}
