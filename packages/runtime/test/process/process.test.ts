import { describe, expect, test } from "vitest";
import { describeOutput } from "./output.js";
import { bash, start } from "./work.js";

describeOutput(process.execPath);

test.concurrent.for([
  ["echo hi | work upper", 0, "HI\n", ""],
  ["work runsAnother", 1, "", "error: stray\n"],
  ["work table --json", 0, "1\n", expect.stringMatching(/index.*info\n$/s)],
  ["work soft", 3, "", ""],
  ["work later", 0, "still here\n", ""],
  ["work failOpen", 1, "", "error: failed\n"],
  ["work never", 1, "", expect.stringMatching(/^error: The command never finished.*\n$/)],
  ["work neverWithSignal", 1, "", expect.stringMatching(/^error: The command never finished.*\n$/)],
  ["work session never", 1, "", expect.stringMatching(/^error: The command never finished.*\ndisposed\n$/)],
  ["work later --json", 0, "null\n", "still here\n"],
  ["(sleep 0.2; work nonsense) 2>&1 | true", 2, "", ""],
  ["work rejects", 1, "", "error: stray\n"],
  ["work throwsInTimer", 1, "", expect.stringMatching(/^error: .*JSON.*\n$/)],
  ["work handlesItself", 0, "", "handled\n"],
])("%s", async ([line, status, stdout, stderr], { expect }) => {
  expect(await bash(line)).toEqual({ status, stdout, stderr });
});

describe("a signal", () => {
  test.each([
    ["slow", "SIGINT", 130, "cleaned up\n", ""],
    ["slow", "SIGTERM", 143, "cleaned up\n", ""],
    ["slow", "SIGHUP", 129, "cleaned up\n", ""],
    ["waits", "SIGINT", 130, "stopped\n", ""],
    ["serves", "SIGTERM", 143, "", "closed\n"],
    ["streams", "SIGINT", 130, expect.any(String), "closed\n"],
    ["busy", "SIGINT", "SIGINT", "", ""],
  ])("ends %s on %s", async (command, signal, status, stdout, stderr) => {
    const work = await start(command);
    work.kill(signal);
    expect(await work.end()).toEqual({ status, stdout, stderr });
  });

  test.each(["SIGINT", "SIGHUP"])("ends a clean-up at once when it comes after %s", async (first) => {
    const work = await start("stubborn");
    work.kill(first);
    await work.hears("cleaning");
    work.kill("SIGINT");
    expect((await work.end()).status).toBe("SIGINT");
  });
});
