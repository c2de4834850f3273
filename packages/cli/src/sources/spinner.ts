import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";

const [waiting, drawing, shown, stopped] = [0, 1, 2, 3];

/** Clears the line, then goes up and down again, so that in a recorded session the output starts a line of its own. */
const erasure = "\r\x1b[K\x1b[A\n";

/**
 * The compiler never yields, so a worker draws the spinner. It holds `drawing` while writing, to keep the line intact.
 */
const painter = `
  const { writeSync } = require("node:fs");
  const { state, label, delayMs } = require("node:worker_threads").workerData;
  const frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
  Atomics.wait(state, 0, ${waiting}, delayMs);
  for (let frame = 0, from = ${waiting}; Atomics.compareExchange(state, 0, from, ${drawing}) === from; frame++) {
    writeSync(2, "\\r" + frames[frame % frames.length] + " " + label);
    Atomics.store(state, 0, (from = ${shown}));
    Atomics.wait(state, 0, ${shown}, 80);
  }`;

/** Shows a spinner once `work` has taken a second, on a terminal only, and leaves no trace of it. */
export async function withSpinner<T>(label: string, work: () => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return work();
  const state = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { state, label: label.slice(0, (process.stderr.columns || 80) - 3), delayMs: 1000 };
  const worker = new Worker(painter, { eval: true, workerData, execArgv: [], stdout: true, stderr: true });
  worker.on("error", () => {}).unref();
  try {
    return await work();
  } finally {
    Atomics.wait(state, 0, drawing, 20);
    if (Atomics.exchange(state, 0, stopped) !== waiting) writeSync(2, erasure);
    await worker.terminate();
  }
}
