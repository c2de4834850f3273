import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { printResult } from "../../src/pipeline/print/result.js";
import { displayWidth } from "../../src/terminal/width.js";
import { parts, printed, recorder } from "./host.js";

const tickets = [
  { id: 1, title: "Crash", owner: null },
  { id: 2, title: "Typo", owner: { login: "ana" } },
];
const view = { columns: ["title", "owner.login"] };

describe("columns", () => {
  test("pick the fields of a list, a stream and one object", async () => {
    const table = "title  owner.login\nCrash\nTypo   ana\n";
    expect(await printed(tickets, { terminal: 80, view })).toBe(table);
    expect(await printed(tickets.values(), { terminal: 80, view })).toBe(table);
    expect(await printed(tickets[1], { terminal: 80, view })).toBe("title        Typo\nowner.login  ana\n");
  });

  test("leave a pipe every field", async () => {
    expect(JSON.parse(await printed(tickets, { view }))).toEqual(tickets);
    expect(JSON.parse(await printed(tickets[0], { view }))).toEqual(tickets[0]);
    expect(await printed(tickets.values(), { view })).toBe(tickets.map((one) => `${JSON.stringify(one)}\n`).join(""));
  });

  test("do not hide a result that has none of them", async () => {
    const error = { error: "gone" };
    expect(JSON.parse(await printed(error, { terminal: 80, view }))).toEqual(error);
    expect(await printed([error], { terminal: 80, view })).toBe("error\ngone\n");
    expect(await printed([error].values(), { terminal: 80, view })).toBe('{"error":"gone"}\n');
  });

  test("show one object's text in its own lines", async () => {
    const options = { terminal: 80, view: { columns: ["body", "id"] } };
    expect(await printed({ id: 1, body: "a\r\n\n  b\x1b\n" }, options)).toBe("body  a\n\n        b\\x1b\nid    1\n");
  });
});

describe("a cell that is too wide", () => {
  test("wraps between the members of an object, and at the text's own line breaks", async () => {
    const rows = [{ a: { login: "ana", team: "core" }, b: "one\ntwo three four" }];
    expect(await printed(rows, { terminal: 32 })).toBe(
      'a                b\n{"login":"ana",  one\n"team":"core"}   two three four\n',
    );
  });

  test.each([["保存时应用程序崩溃".repeat(4)], [`https://example.com/${"a/".repeat(40)}`]])(
    "breaks %s rather than a date",
    async (text) => {
      const lines = (await printed([{ at: new Date(0), text }], { terminal: 40 })).split("\n");
      expect(lines[1]).toContain("1970-01-01T00:00:00.000Z");
      expect(Math.max(...lines.map(displayWidth))).toBeLessThanOrEqual(40);
      expect(lines.map((line) => line.slice(26)).join("")).toBe(`text${text}`);
    },
  );
});

test("JSON on a terminal escapes all control characters, and a pipe gets them as they are", async () => {
  const value = { a: "\x1b\x7f\x9b\u202e" };
  const escaped = '{\n  "a": "\\u001b\\u007f\\u009b\\u202e"\n}\n';
  for (const json of [false, true]) expect(await printed(value, { terminal: 80, json })).toBe(escaped);
  expect(await printed(value)).toBe(`${JSON.stringify(value, null, 2)}\n`);
});

describe("a stream on a terminal", () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
  afterEach(() => void vi.useRealTimers());

  /** `rows` gets the host, and can look at the screen while it runs. */
  async function shown(rows, extra = {}) {
    const stdout = recorder({ isTTY: true, columns: 80 });
    const { write } = stdout;
    const host = { stdout, stderr: recorder(), env: { NO_COLOR: "1" }, ...extra };
    // The printer gives timers a turn after a pause, so the fake clock must move while it waits.
    const clock = setInterval(() => vi.advanceTimersByTime(1));
    const error = await printResult(rows(host), { json: false, host, parts }).catch((thrown) => thrown);
    clearInterval(clock);
    expect(stdout.write).toBe(write);
    expect(vi.getTimerCount()).toBe(0);
    return stdout.text() + (error ? `(${error.message})` : "");
  }
  const pause = () => vi.advanceTimersByTime(100);

  test("takes its widths from the rows that come together", async () => {
    const rows = [{ a: "x", b: 1 }, undefined, { a: "longer", b: 20 }];
    expect(await shown(() => rows.values())).toBe("a        b\nx        1\nlonger  20\n");
  });

  test("shows its first row while it waits for the second, and later rows at once", async () => {
    const screens = [];
    await shown(async function* ({ stdout }) {
      yield { host: "web", state: "up" };
      pause();
      screens.push(stdout.text());
      yield { host: "web-2", state: "down" };
      screens.push(stdout.text());
    });
    expect(screens).toEqual(["host      state\nweb       up\n", "host      state\nweb       up\nweb-2     down\n"]);
  });

  test("shows the first row at once if the stream blocks the event loop", async () => {
    const screens = [];
    await shown(function* ({ stdout }) {
      vi.setSystemTime(Date.now() + 101);
      yield { n: 1 };
      screens.push(stdout.text());
    });
    expect(screens).toEqual(["n\n1\n"]);
  });

  test("repeats its header for a new key, or a value that moves the columns far", async () => {
    const text = await shown(async function* () {
      yield { a: "x", b: "y" };
      pause();
      yield { a: "xxx", b: "y" };
      yield { a: "x".repeat(10), b: "y" };
      yield { c: "z" };
    });
    expect(text.split("\n")).toEqual([
      ...["a   b", "x   y", "xxx  y", ""],
      ...["a           b", "xxxxxxxxxx  y", ""],
      ...["a           b   c", "                z", ""],
    ]);
  });

  test("keeps its columns for a later cell that must wrap anyway", async () => {
    const text = await shown(async function* () {
      yield { id: 1, title: "x".repeat(60), by: "ana" };
      pause();
      yield { id: 2, title: "word ".repeat(30).trim(), by: "ben" };
    });
    const [header, first, second] = text.split("\n");
    expect([first.indexOf("ana"), second.indexOf("ben")]).toEqual([header.indexOf("by"), header.indexOf("by")]);
    expect(text.match(/word/g)).toHaveLength(30);
  });

  test("holds a bounded number of rows, and of columns", async () => {
    let mostHeld = 0;
    const text = await shown(function* ({ stdout }) {
      for (let n = 0; n < 400; n++) {
        mostHeld = Math.max(mostHeld, n - stdout.text().split("v").length + 1);
        yield n < 300 ? { a: `v${n}` } : { [`k${n}`]: `v${n}` };
      }
    });
    expect(mostHeld).toBeLessThan(200);
    expect(text.match(/v\d+/g)).toEqual(Array.from({ length: 400 }, (_, n) => `v${n}`));
    expect(text).toMatch(/\n\nk398 {2}v398\n\nk399 {2}v399\n$/);
  });

  test("keeps its rows in order with other items and other output", async () => {
    expect(await shown(() => [{ a: 1 }, "text", { a: 2 }, Buffer.from("bytes")].values())).toBe("a\n1\ntext\n2\nbytes");
    const text = await shown(function* ({ stdout }) {
      yield { a: 1 };
      stdout.write("done\n");
    });
    expect(text).toBe("a\n1\ndone\n");
  });

  test("loses no row to a failure or to process.exit", async () => {
    const failed = await shown(function* () {
      yield { a: 1 };
      throw new Error("boom");
    });
    expect(failed).toBe("a\n1\n(boom)");

    const listeners = new Set();
    const onExit = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
    let atExit;
    await shown(
      function* ({ stdout }) {
        yield { a: 1 };
        for (const listener of listeners) listener(0);
        atExit = stdout.text();
      },
      { onExit },
    );
    expect(atExit).toBe("a\n1\n");
  });
});
