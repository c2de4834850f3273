import type { OwningHost } from "../../core/host.js";
import { masked } from "../../core/mask.js";
import type { ProgressDisplay } from "../../core/program.js";
import { colorsFor } from "../../terminal/colors.js";
import { oneLine } from "../../terminal/wrap.js";
import { progressLine } from "./line.js";
import { takeLastLine } from "./screen.js";

/** Work that finishes within this time shows no progress. */
const delayMs = 500;
const frameMs = 100;
/** The rate is that of the last few seconds, so that it follows a change of pace. */
const rateSpanMs = 5000;
const longestMessage = 500;

interface Sample {
  at: number;
  done: number;
}

/** Draws a function's progress on the host's standard error, which is a terminal. */
export function showProgress(
  host: OwningHost,
  secrets: string[],
  mayDraw = (_isShown: boolean) => true,
): ProgressDisplay {
  const colors = colorsFor(host.stderr, host.env);
  const [stdout, stderr] = [host.stdout, host.stderr].map((output) => host.streamBehind?.(output) ?? output);
  const line = takeLastLine(stderr ?? host.stderr, stdout?.isTTY ? [stdout] : [], mayDraw);
  const start = Date.now();
  let nextFrame = start + delayMs;
  let samples: Sample[] = [];
  // The values are unchecked, since they come straight from the user's function.
  let [done, reportedAt] = [0, start];
  let total: unknown;
  let message: unknown;

  const draw = (now: number): void => {
    if (now < nextFrame || samples.length === 0) return;
    nextFrame = now + frameMs;
    if (done !== samples.at(-1)?.done) samples.push({ at: reportedAt, done });
    while (samples.length > 2 && now - (samples[1] as Sample).at > rateSpanMs) samples.shift();
    const text = oneLine(masked(String(message ?? ""), secrets).slice(0, longestMessage));
    const standing = { done, total: countOf(total) || undefined, message: text, elapsedMs: now - start };
    // Leave the last column empty: some terminals wrap there, and the line could then not be erased.
    line.show(progressLine({ ...standing, rate: rateOf(samples, now) }, (host.stderr.columns || 80) - 1, colors));
  };
  // A busy loop is drawn from its reports, and a function that is waiting is drawn by this timer.
  const timer = setInterval(() => draw(Date.now()), frameMs / 2);
  (timer as { unref?(): void }).unref?.();

  return {
    report(reported, newTotal, newMessage) {
      const count = countOf(reported);
      reportedAt = Date.now();
      // A lower count starts a new phase of the work.
      if (count < done || samples.length === 0) {
        samples = [{ at: reportedAt, done: count }];
        total = message = undefined;
      }
      done = count;
      total = newTotal ?? total;
      message = newMessage ?? message;
      if (reportedAt >= nextFrame) draw(reportedAt);
    },
    close() {
      nextFrame = Number.POSITIVE_INFINITY;
      clearInterval(timer);
      line.release();
    },
  };
}

function countOf(value: unknown): number {
  const count = Number(value);
  return count > 0 && Number.isFinite(count) ? count : 0;
}

function rateOf(samples: Sample[], now: number): number | undefined {
  const [first, last] = [samples[0], samples.at(-1)] as [Sample, Sample];
  if (last.at <= first.at) return undefined;
  // The rate stays constant between reports, and falls once the next report is overdue.
  const usualGap = (last.at - first.at) / (samples.length - 1);
  const end = Math.max(last.at, now - usualGap - frameMs);
  return ((last.done - first.done) * 1000) / (end - first.at);
}
