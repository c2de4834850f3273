import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeWith } from "../../../../test/support/programs";
import { scratchFolder } from "../../../../test/support/sandbox";
import { plainEnvironment } from "../../../../test/support/spawn";
import { bash, cwd } from "./work.js";

/** Runs a line of bash in a terminal of its own. */
function terminal(line, variables = {}, columns = 100) {
  const folder = scratchFolder();
  const env = { ...plainEnvironment(), NODE: process.execPath, OUT: join(folder, "out"), ...variables };
  const tmux = (...words) =>
    execFileSync("tmux", ["-u", "-S", join(folder, "socket"), "-f", "/dev/null", ...words], {
      cwd,
      env,
      encoding: "utf8",
    });
  tmux(
    "new-session",
    "-d",
    "-x",
    String(columns),
    "-y",
    "50",
    "bash",
    "-c",
    `trap : INT; ${line}; echo "status $?"; sleep 60`,
  );
  onTestFinished(() => {
    tmux("kill-server");
    rmSync(folder, { recursive: true });
  });
  const screen = () => tmux("capture-pane", "-p");
  return {
    screen,
    showsCursor: () => tmux("display-message", "-p", "#{cursor_flag}").trim() === "1",
    output: () => readFileSync(env.OUT, "utf8"),
    async after(text, ...keys) {
      await vi.waitFor(() => expect(screen()).toContain(text), { timeout: 20_000 });
      if (keys.length > 0) tmux("send-keys", ...keys);
    },
  };
}

test("without a terminal, a prompt is a usage error", async () => {
  expect(await bash('"$NODE" ask.mjs')).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("--age") });
});

describeWith(["tmux"], "in a terminal", () => {
  test("a long complaint wraps under its first line", async () => {
    const { after, screen } = terminal('"$NODE" ask.mjs', {}, 40);
    await after("How old are you?", "old", "Enter");
    await after("integer");
    expect(screen()).toMatch(/ {2}Invalid value .*\n {3}\S.*integer/);
  });

  test("prompts ask until each answer fits, and stay out of the result", async () => {
    const { after, screen, output } = terminal('"$NODE" ask.mjs > "$OUT"');
    await after("How old are you?", "old", "Enter");
    await after("integer", "C-u", "30", "Enter");
    await after("token", "hunter2", "Enter");
    await after("^t-");
    expect(screen()).not.toContain("hunter2");
    await after("^t-", "t-abc", "Enter");
    await after("large", "Down", "Enter");
    await after("sugar", "Down", "Space", "Enter");
    await after("Yes", "y");
    await after("Oslo", "Enter");
    await after("status 0");
    expect(screen()).not.toContain("t-abc");
    expect(JSON.parse(output())).toEqual({
      age: 30,
      token: "t-abc",
      size: "large",
      extras: ["sugar"],
      sure: true,
      city: "Oslo",
    });
  });

  test("a prompt with a @complete function is a searchable menu", async () => {
    const { after, output } = terminal('"$NODE" pick.mjs > "$OUT"');
    await after("Which account?", "work", "Enter");
    await after("work-api", "STORE", "Enter");
    await after("bug", "Down", "Space", "Enter");
    await after("main", "next", "Enter");
    await after("v1.1", "v1", "Enter");
    await after("The server is down.");
    await after("◆  owner", "ann", "Enter");
    await after("status 0");
    const picked = {
      account: "work",
      project: "work-web",
      labels: ["work-web"],
      branch: "next",
      tag: "v1",
      owner: "ann",
    };
    expect(JSON.parse(output())).toEqual(picked);
  });

  test("Ctrl-C ends a command whose menu took a provider", async () => {
    const { after } = terminal('"$NODE" pick-and-wait.mjs');
    await after("web", "Enter");
    await after("working", "C-c");
    await after("status 130");
  });

  test("Ctrl-C while a menu is listed cleans up its providers", async () => {
    const { after, screen } = terminal('"$NODE" pick-and-wait.mjs', { SLOW: "1" });
    await after("listing", "C-c");
    await after("status 130");
    expect(screen()).toContain("closed");
  });

  test.each(["C-c", "C-d"])("%s at a prompt gives 130", async (key) => {
    const { after, output } = terminal('"$NODE" ask.mjs --age 1 > "$OUT"');
    await after("token", key);
    await after("status 130");
    expect(output()).toBe("");
  });

  test.each([
    ["y", 0, "deleted red\n"],
    ["n", 1, ""],
    ["Enter", 1, ""],
    ["C-c", 130, ""],
    ["C-d", 130, ""],
  ])("%s at a confirmation gives %i", async (key, status, printed) => {
    const { after, output, showsCursor } = terminal('"$NODE" talk.mjs purge red > "$OUT"');
    await after("Yes", key);
    await after(`status ${status}\n`);
    expect([output(), showsCursor()]).toEqual([printed, true]);
  });

  test.each([
    ["chatty", "line 4\nline 9\nline 14\nline 19\ncopied\nstatus 0"],
    ["chatty --json", 'line 4\nline 9\nline 14\nline 19\n"copied"\nstatus 0'],
    ["fails", "error: The disk is full.\nstatus 1"],
    ["exits", "status 3"],
  ])("progress leaves only the output of %s", async (command, left) => {
    const { after, screen } = terminal(`"$NODE" talk.mjs ${command}`);
    await after("status");
    expect(screen().trimEnd()).toBe(left);
  });

  test.each(["waits", "busy", "listens"])("Ctrl-C ends a function (%s), and erases its progress", async (command) => {
    const { after, screen, showsCursor } = terminal(`"$NODE" talk.mjs ${command}`);
    await after("/s", "C-c");
    await after("status");
    expect([screen().trim(), showsCursor()]).toEqual(["status 130", true]);
  });

  test("Ctrl-C reaches an exec program once", async () => {
    const counter =
      'let n = 0; process.on("SIGINT", () => n++ || setTimeout(() => process.exit(n), 500)); setInterval(() => {}, 1000); console.log("ready")';
    const { after } = terminal('"$NODE" work.mjs shell', { SCRIPT: 'exec "$NODE" -e "$COUNTER"', COUNTER: counter });
    await after("ready", "C-c");
    await after("status 1\n");
  });
});
