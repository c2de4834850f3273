import { PassThrough, Readable, Writable } from "node:stream";
import { expect, test } from "vitest";
import { reportFailure } from "../../src/pipeline/print/failure.js";
import { printResult } from "../../src/pipeline/print/result.js";
import { parts, printed, recorder } from "./host.js";

function counter(to = Number.POSITIVE_INFINITY) {
  const state = { made: 0, isClosed: false };
  function* count() {
    try {
      while (state.made < to) yield ++state.made;
    } finally {
      state.isClosed = true;
    }
  }
  return { state, items: count() };
}

async function run(result, stdout, signal = undefined) {
  const host = { stdout, stderr: recorder(), signal };
  const status = await printResult(result, { json: false, host, parts }).then(
    () => 0,
    (error) => reportFailure(error, host),
  );
  return { status, stderr: host.stderr.text() };
}

test("each item is a line", async () => {
  const items = ["a", "b\n", 1, { a: [1n] }, undefined];
  expect(await printed(items.values())).toBe('a\nb\n1\n{"a":["1"]}\n');
  expect(await printed(Readable.from(items.slice(0, 4)), { json: true })).toBe('"a"\n"b\\n"\n1\n{"a":["1"]}\n');
});

test("each item is rendered", async () => {
  const render = async (n) => (n === 2 ? undefined : `#${n}`);
  expect(await printed(counter(3).items, { render })).toBe("#1\n#3\n");
});

test("a Node or web stream is copied as it is", async () => {
  expect(await printed(new Blob(["a", "b"]).stream())).toBe("ab");
  expect(await printed(new PassThrough().end("ab"))).toBe("ab");
  expect(await printed(new PassThrough({ encoding: "utf8" }).end("ab"))).toBe("ab");
});

test.each([
  ["a promise", (take) => ({ write: () => new Promise((done) => take(done)) })],
  ["a Node stream", (take) => new Writable({ write: (_chunk, _encoding, done) => take(done) })],
])("a generator waits for a slow reader: %s", async (_, outputOf) => {
  const { state, items } = counter(2000);
  const leads = [];
  await run(
    items,
    outputOf((done) => setImmediate(() => done(void leads.push(state.made - leads.length)))),
  );
  expect(leads).toEqual(Array(2000).fill(1));
});

const failing = (code) => Object.assign(new Error(`write ${code}`), { code });

test.each([
  ["throws", () => ({ write: () => Promise.reject(failing("EPIPE")) })],
  ["emits", () => new Writable({ write: (_chunk, _encoding, done) => done(failing("EPIPE")) })],
  ["was destroyed", () => new PassThrough().destroy()],
  [
    "is destroyed meanwhile",
    () =>
      new Writable({
        write() {
          this.destroy();
        },
      }),
  ],
])("a closed output that %s ends the run quietly", async (_, outputOf) => {
  const { state, items } = counter();
  expect(await run(items, outputOf())).toEqual({ status: 0, stderr: "" });
  expect(state.isClosed).toBe(true);
});

test("a last write that fails late is a failure", async () => {
  const stdout = new Writable({ write: (_chunk, _encoding, done) => setImmediate(done, failing("ENOSPC")) });
  expect(await run("a", stdout)).toEqual({ status: 1, stderr: "error: Cannot write the output: write ENOSPC\n" });
});

test.each([
  ["never yields to the event loop", { write() {} }],
  ["waits for a stalled reader", { write: () => new Promise(() => {}) }],
])("an interruption closes a generator that %s", async (_, stdout) => {
  const { state, items } = counter();
  expect(await run(items, stdout, AbortSignal.timeout(10))).toEqual({ status: 130, stderr: "" });
  expect(state.isClosed).toBe(true);
});
