// `sigline run --watch`. Each run is a process of its own, since Node cannot unload a module.
import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { OwningHost } from "@sigline/runtime/run";
import { printable } from "@sigline/spec/text";
import { Inputs, type StampedFile } from "../cache/inputs.js";
import { nextChange } from "../cache/next-change.js";
import { watchLogVariable } from "../cache/watch-log.js";
import { shownPath } from "../files/folders.js";
import { statOf } from "../files/stamp.js";
import { distFolder } from "../installation.js";
import { findSource } from "../sources/source.js";
import { fileError } from "../sources/source-error.js";

/** A little longer than a run's time limit for clean-ups. */
const longestStopMs = 11_000;

/** Runs a source, and again after each change to a file that it used, until a signal ends it. Returns the status. */
export async function watchRun(word: string, words: string[], host: OwningHost): Promise<number> {
  // A source that is missing at the start is a mistake on the command line, so fail rather than wait.
  const { kind, id } = findSource(word);
  if (kind === "spec" && !statOf(id)?.isFile())
    throw fileError(word, "not-a-file", "A pipe can be read only once, so it cannot be watched.");
  const say = (news: string): void => void host.stderr.write(printable(`${news}\n`));
  const folder = mkdtempSync(join(tmpdir(), "sigline-watch-"));
  const log = join(folder, "inputs.jsonl");
  const interruption = new AbortController();
  let child: ChildProcess | undefined;
  let ended: Promise<unknown> = Promise.resolve();
  // The command decides what a second signal means, as it does without a watcher.
  const stopRelaying = host.relaySignals?.((name) => {
    child?.kill(name as NodeJS.Signals);
    interruption.abort(name);
  });
  try {
    for (;;) {
      const inputs = readerOf(log, word);
      const args = [...process.execArgv, "--", join(distFolder, "../bin/sigline.js"), "run", word, ...words];
      const run = spawn(process.execPath, args, { stdio: "inherit", env: { ...process.env, [watchLogVariable]: log } });
      child = run;
      ended = endOf(run).then((ending) => {
        if (!run.killed) say(`${ending} Watching for changes.`);
      });
      const path = await nextChange(inputs, interruption.signal);
      say(`${shownPath(path)} has changed. Running again.`);
      run.kill();
      const timer = setTimeout(() => {
        say("The command did not stop when asked, so it is killed.");
        run.kill("SIGKILL");
      }, longestStopMs);
      await ended;
      clearTimeout(timer);
      interruption.signal.throwIfAborted();
    }
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
    await ended;
    return 128 + constants.signals[interruption.signal.reason as NodeJS.Signals];
  } finally {
    child?.kill();
    stopRelaying?.();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A sentence that says how a run ended. */
function endOf(run: ChildProcess): Promise<string> {
  return new Promise((settle) => {
    run.on("error", ({ message }) => settle(`The command could not start: ${message}.`));
    run.on("exit", (status, signal) =>
      settle(status === 0 ? "Done." : signal ? `Ended by ${signal}.` : `Failed with status ${status}.`),
    );
  });
}

/** Empties the log. The returned function lists the source and each file that the run has logged so far. */
function readerOf(log: string, word: string): () => StampedFile[] {
  writeFileSync(log, "");
  const source = new Inputs();
  source.note(resolve(word));
  const inputs = new Map(source.list().map((input) => [String(input), input]));
  let offset = 0;
  return () => {
    if ((statOf(log)?.size ?? 0) > offset) {
      const bytes = readFileSync(log);
      // The last line may be only half written.
      const end = bytes.lastIndexOf("\n") + 1;
      for (const line of bytes.toString("utf8", offset, end).split("\n").filter(Boolean))
        for (const input of JSON.parse(line) as StampedFile[]) inputs.set(String(input), input);
      offset = end;
    }
    return [...inputs.values()];
  };
}
