import assert from "node:assert/strict";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { errorOf, folderWith, outputOf } from "./support.mjs";

const sources = folderWith({
  "files.ts": `
    import type { Readable, Writable } from "node:stream";
    import { pipeline } from "node:stream/promises";
    export const copy = (from: Readable, to: Writable) => pipeline(from, to);
    export async function first(lines: AsyncIterable<string>, to: Writable) {
      to.write((await lines[Symbol.asyncIterator]().next()).value);
    }
    export async function head(from: Readable, to: Writable) {
      await new Promise((done) => from.once("readable", done));
      to.write(from.read(3));
    }
    export function put(to: Writable) {
      to.write("new");
      console.log("written");
    }
    export const size = (/** @contents */ text: string) => text.length;
    export function* rows() { yield { n: 1 }; yield { n: 2 }; }
    export async function sum(rows: AsyncIterable<{ n: number }>) {
      let total = 0;
      for await (const { n } of rows) total += n;
      return total;
    }
    let attempts = 0;
    /** @around again */
    export async function flaky(to: Writable) {
      await new Promise((done) => to.write(\`attempt \${++attempts}\`, done));
      if (attempts === 1) throw new Error("Not yet.");
    }
    export const again = (next: () => Promise<unknown>) => next().catch(() => next());`,
});
const source = join(sources.cwd, "files.ts");
const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 256));

test("bytes pass unchanged through files and pipes", () => {
  const { sigline, cmd, read, list } = folderWith({ "in.bin": bytes });
  outputOf(sigline([source, "copy", "in.bin", "out.bin"]));
  assert.ok(read("out.bin", null).equals(bytes));
  assert.ok(sigline([source, "copy", "-", "-"], { input: bytes, encoding: null }).stdout.equals(bytes));
  outputOf(cmd(`sigline "${source}" copy - - < in.bin > piped.bin`));
  assert.ok(read("piped.bin", null).equals(bytes));
  assert.deepEqual(list(), ["in.bin", "out.bin", "piped.bin"]);
});

test("JSON Lines go from one command to the next", () => {
  assert.equal(outputOf(sources.cmd("sigline files.ts rows | sigline files.ts sum")), "3\n");
});

for (const command of ["first", "head"])
  test(`"${command}" replaces the file that it has read only in part`, () => {
    const { sigline, read, list } = folderWith({ "a.txt": "one\r\ntwo\r\n".repeat(100_000) });
    outputOf(sigline([source, command, "a.txt", "A.TXT"]));
    assert.equal(read("a.txt"), "one");
    assert.deepEqual(list(), ["a.txt"]);
  });

test("a hook that runs the command again takes back what the failed call wrote", () => {
  const { sigline, read } = folderWith({});
  outputOf(sigline([source, "flaky", "out.txt"]));
  assert.equal(read("out.txt"), "attempt 2");
});

test("a file that another process holds for a moment is replaced", async () => {
  const { start, read, list, cwd } = folderWith({ "out.txt": "old" });
  const held = openSync(join(cwd, "out.txt"), "r");
  const run = start([source, "put", "out.txt"]);
  await run.printed(/written/);
  await delay(500);
  closeSync(held);
  assert.deepEqual(await run.ended, { status: 0, output: "written\n" });
  assert.equal(read("out.txt"), "new");
  assert.deepEqual(list(), ["out.txt"]);
});

test("when the file stays held, the output is kept beside it", (t) => {
  const { sigline, read, list, cwd } = folderWith({ "out.txt": "old" });
  const held = openSync(join(cwd, "out.txt"), "r");
  t.after(() => closeSync(held));
  const { status, stderr } = sigline([source, "put", "out.txt"]);
  const [, kept] = list();
  assert.equal(status, 1);
  assert.equal(
    stderr,
    `error: Cannot write "out.txt" for <to>: another program has it open, or it is protected. The output is in ${kept}, beside it.\n`,
  );
  assert.deepEqual(
    list().map((name) => read(name)),
    ["old", "new"],
  );
});

test("NUL discards an output, and is an empty input", () => {
  const { sigline, list } = folderWith({});
  for (const name of ["NUL", "nul", ".\\NUL", "\\\\.\\NUL"])
    assert.equal(outputOf(sigline([source, "put", name])), "written\n");
  assert.equal(outputOf(sigline([source, "size", "NUL"])), "0\n");
  outputOf(sigline(["extract", source, "-o", "NUL"]));
  assert.deepEqual(list(), []);
});

test("an output that ends in a slash is refused as a folder", () => {
  const { sigline, list } = folderWith({});
  for (const name of ["out\\", "out/", "out\\."])
    assert.match(errorOf(sigline([source, "put", name]), 2), /for <to>: it is a folder\./);
  assert.equal(errorOf(sigline(["extract", source, "-o", "out\\"]), 1), "error: Cannot write out\\: it is a folder.\n");
  assert.deepEqual(list(), []);
});

test("two outputs cannot name one file in different case", () => {
  const { sigline, list } = folderWith({
    "two.ts": 'import type { Writable } from "node:stream";\nexport default (a: Writable, b: Writable) => {};',
  });
  assert.match(errorOf(sigline(["two.ts", "out.txt", "OUT.txt"]), 2), /<a> writes it already/);
  assert.deepEqual(list(), ["two.ts"]);
});
