// Under `sigline run --watch`, every thread and process of the command lists the files that it uses in one log.
import { appendFileSync } from "node:fs";
import { isInstalled } from "../files/folders.js";
import { Inputs, type StampedFile } from "./inputs.js";

export const watchLogVariable = "SIGLINE_WATCH_LOG";

// Read at load time, since a command may replace `process.env` before it loads a module.
const log = process.env[watchLogVariable];

/** Adds one line of JSON to the log, if there is a watcher. */
export function tellWatcher(inputs: StampedFile[]): void {
  try {
    if (log) appendFileSync(log, `${JSON.stringify(inputs)}\n`);
  } catch {
    // A child process can outlive the watcher and its log.
  }
}

/** `tellWatcher`, for a file that is about to be loaded without the cache, such as JSON. */
export function tellWatcherOf(file: string): void {
  if (!log || isInstalled(file)) return;
  const inputs = new Inputs();
  inputs.note(file);
  tellWatcher(inputs.list());
}
