import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { showProgress } from "../../src/features/progress/index.js";
import { progressLine } from "../../src/features/progress/line.js";
import { colorsFor } from "../../src/terminal/colors.js";
import { displayWidth } from "../../src/terminal/width.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start(secrets = []) {
  const writes = [];
  const output = () => ({ write: (text) => void writes.push(text), isTTY: true, columns: 80 });
  const host = { stdout: output(), stderr: output(), env: { NO_COLOR: "1" } };
  return { host, writes, shown: () => writes.at(-1).slice(1, -3), ...showProgress(host, secrets) };
}

test("quick work, and work that reports nothing, show nothing", () => {
  const [quick, silent] = [start(), start()];
  quick.report(1, 2);
  vi.advanceTimersByTime(400);
  quick.close();
  vi.advanceTimersByTime(5000);
  quick.report(2, 2);
  expect([...quick.writes, ...silent.writes]).toEqual([]);
});

test("the rate and the time left follow the recent pace", () => {
  const { report, shown } = start();
  let done = 0;
  const work = (seconds, step) => {
    for (let tick = 0; tick < seconds * 10; tick++) {
      vi.advanceTimersByTime(100);
      done += step;
      report(done, 10_000, "copying");
    }
    vi.advanceTimersByTime(100);
  };
  work(10, 10);
  expect(shown()).toBe("█░░░░░░░░░░░░░░░░░░  10%  1000/10.0k  100/s  1m 30s left  copying");
  work(10, 50);
  expect(shown()).toBe("███████████░░░░░░░░  60%  6000/10.0k  500/s  8s left  copying");
});

test("a total and a message last until the count goes back", () => {
  const { report, shown } = start();
  report(1, 4, "reading");
  report(2);
  vi.advanceTimersByTime(500);
  expect(shown()).toMatch(/ 50% {2}2\/4 {2}reading$/);
  report(1);
  vi.advanceTimersByTime(100);
  expect(shown().slice(1)).toBe("  1  0s");
});

test("a million reports in a loop that never yields draw ten frames a second", () => {
  const { report, writes } = start();
  const begin = Date.now();
  for (let done = 0; done < 1e6; done++) {
    if (done % 1000 === 0) vi.setSystemTime(begin + done / 500);
    report(done, 1e6);
  }
  expect(writes).toHaveLength(15);
});

test("output goes above the line, and an unfinished line is left alone", () => {
  const { host, report, writes, close } = start();
  report(1, 2);
  vi.advanceTimersByTime(500);
  const [line] = writes.splice(0);
  host.stdout.write("one\n");
  expect(writes.splice(0)).toEqual(["\r\x1b[K", "one\n", line]);
  host.stderr.write("Name? ");
  vi.advanceTimersByTime(500);
  close();
  expect(writes).toEqual(["\r\x1b[K", "Name? "]);
});

test("a message shows no secret, and cannot steer the terminal", () => {
  const { report, shown } = start(["hunter22"]);
  report(Number.NaN, -1, "as hunter22\n\x1b[2J");
  vi.advanceTimersByTime(500);
  expect(shown().slice(1)).toBe("  0s  as *** \\x1b[2J");
});

test.each([12, 20, 40, 79, 200])("the line fits in %i columns", (width) => {
  const standing = { done: 123_456, total: 9e9, rate: 0.01, elapsedMs: 0, message: "写真".repeat(90) };
  for (const one of [standing, { ...standing, total: undefined }])
    expect(displayWidth(progressLine(one, width, colorsFor({})))).toBeLessThanOrEqual(width);
});
