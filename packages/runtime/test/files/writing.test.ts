import { execFile } from "node:child_process";
import { pbkdf2, randomBytes } from "node:crypto";
import { chmodSync, lstatSync, promises, readdirSync, readFile, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzip, gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { memoryFiles } from "../../src/features/files/memory.js";
import { project } from "../config/project.js";
import { flag, ran, specOf, string } from "../core/support.js";
import { fileOf, filesIn } from "./support.js";

const output = (kind?) => specOf([fileOf("to", { use: "write", class: kind })]);

async function written(handler, { spec = output(), line = "out", ...host } = {}) {
  const { folder } = project({ out: "old" });
  const { status, stdout, stderr } = await ran(spec, { default: handler }, line, { cwd: folder, ...host });
  return { status, printed: stdout + stderr, files: filesIn(folder) };
}

function writeAll(to, ...texts) {
  for (const text of texts) to.write(text);
  return to;
}

const large = "0123456789".repeat(100_000);
const slowly = async function* () {
  for (const piece of ["a", "b"]) yield await new Promise((next) => setTimeout(next, 2, piece));
};

test.each([
  ["is not ended", undefined, ({ to }) => void writeAll(to, "a", "b"), "ab"],
  ["is still piped into", undefined, ({ to }) => Readable.from(slowly()).pipe(to), "ab"],
  ["gets more than a buffer holds", undefined, ({ to }) => void writeAll(to, "a", large).end(), `a${large}`],
  ["gets nothing", undefined, () => {}, ""],
  ["is a web stream", "WritableStream", ({ to }) => new Blob(["a", "b"]).stream().pipeTo(to), "ab"],
  ["has writes queued", "WritableStream", ({ to }) => void writeAll(to.getWriter(), "a", "b"), "ab"],
])("an output that %s is whole", async (_, kind, handler, out) =>
  expect(await written(handler, { spec: output(kind) })).toEqual({ status: 0, printed: "", files: { out } }),
);

test.each([
  ["a throw", undefined, ({ to }) => new Promise((_, reject) => to.end(large, () => reject(new Error("No."))))],
  ["a stream that is destroyed after a write", undefined, ({ to }) => void writeAll(to, "a").destroy()],
  ["an error that nobody hears", undefined, ({ to }) => new Promise(() => to.destroy(new Error("No.")))],
  ["an aborted stream", "WritableStream", ({ to }) => to.abort(new Error("No."))],
  ["a result that cannot be printed", undefined, ({ to }) => writeAll(to, "a") && writeAll],
])("%s leaves the old file, and no other", async (_, kind, handler) =>
  expect(await written(handler, { spec: output(kind) })).toMatchObject({ status: 1, files: { out: "old" } }),
);

test.each([
  [undefined, ({ to }) => void writeAll(to.destroy(), "ignored")],
  ["WritableStream", ({ to }) => to.abort()],
])("a stream that is given up before any write keeps the old file: %s", async (kind, handler) =>
  expect(await written(handler, { spec: output(kind) })).toEqual({ status: 0, printed: "", files: { out: "old" } }),
);

test.each([
  ["a timer", undefined, ({ to }) => void setTimeout(() => to.write("new"), 20)],
  ["a file's callback", undefined, ({ to }) => readFile(import.meta.filename, () => to.write("new"))],
  ["a file's promise", undefined, ({ to }) => void promises.readFile(import.meta.filename).then(() => to.write("new"))],
  ["zlib", undefined, ({ to }) => gzip(large, () => to.write("new"))],
  ["crypto", undefined, ({ to }) => pbkdf2("a", "b", 10_000, 8, "sha256", () => to.write("new"))],
  ["a child", undefined, ({ to }) => void execFile(process.execPath, ["--version"], () => to.write("new"))],
  ["a timer, to a web stream", "WritableStream", ({ to }) => void setTimeout(() => to.getWriter().write("new"), 20)],
])("a late write from %s is kept", async (_, kind, handler) =>
  expect(await written(handler, { spec: output(kind) })).toEqual({ status: 0, printed: "", files: { out: "new" } }),
);

test("work that is done, or that belongs to somebody else, is not waited for", async () => {
  const foreign = setInterval(() => {}, 1000);
  onTestFinished(() => clearInterval(foreign));
  const handler = async () => {
    clearTimeout(setTimeout(() => {}, 60_000));
    setTimeout(() => {}, 60_000).unref();
    gzipSync(randomBytes(8));
    await promises.readFile(import.meta.filename);
  };
  expect(await written(handler)).toEqual({ status: 0, printed: "", files: { out: "" } });
});

test("an interrupted command leaves the old file", async () => {
  const controller = new AbortController();
  const handler = ({ to }) => new Promise((done) => to.end("new", done)).then(() => controller.abort());
  expect(await written(handler, { signal: controller.signal })).toEqual({
    status: 130,
    printed: "",
    files: { out: "old" },
  });
});

test.each([
  [false, "new, closed"],
  [true, "old"],
])("the file is replaced after the clean-up, if that succeeds", async (fails, out) => {
  class Log {
    constructor(readonly to) {}
    run() {
      this.to.write("new");
    }
    [Symbol.dispose]() {
      this.to.write(", closed");
      if (fails) throw new Error("No.");
    }
  }
  const handler = { module: "./log.js", instance: { arguments: ["to"], member: ["run"] } };
  const spec = specOf([flag("to", string, { file: { use: "write" } })], { commands: [{ name: "run", handler }] });
  expect((await written(Log, { spec, line: "run --to out" })).files).toEqual({ out });
});

test("a disk that has room for the output, but not for its copy, fails the run before the clean-ups", async () => {
  const files = memoryFiles(new Map());
  const toWrite = (path) => {
    const file = files.toWrite(path);
    file.replacement.prepare = () => {
      throw Object.assign(new Error("full"), { code: "ENOSPC" });
    };
    return file;
  };
  let seen = "nothing";
  function* transaction() {
    try {
      yield;
      seen = "commit";
    } catch {
      seen = "rollback";
    }
  }
  const spec = specOf([fileOf("to", { use: "write" })], {
    sigline: 2,
    providers: [{ name: "transaction", module: "./a.js", export: "transaction", yields: true }],
    handler: { module: "./a.js", arguments: ["to", { provider: "transaction" }] },
  });
  const handlers = { transaction, default: (to) => void to.end("new") };
  const { status, stderr } = await ran(spec, handlers, "out", { files: { ...files, toWrite } });
  expect([status, seen, stderr]).toEqual([1, "rollback", expect.stringContaining("the disk is full")]);
});

test("a file keeps its mode, and a link stays a link", async () => {
  const { folder } = project({ "real/a": "old" });
  chmodSync(join(folder, "real/a"), 0o751);
  for (const name of ["a", "new"]) {
    symlinkSync(`real/${name}`, join(folder, name));
    await ran(output(), { default: ({ to }) => void to.end(name) }, name, { cwd: folder });
    expect(lstatSync(join(folder, name)).isSymbolicLink()).toBe(true);
  }
  expect(filesIn(join(folder, "real"))).toEqual({ a: "a", new: "new" });
  expect(statSync(join(folder, "real/a")).mode & 0o777).toBe(0o751);
});

test.each([
  ["gone/a b", "its folder does not exist"],
  ["a .", "it is a folder"],
  ["a new/", "it is a folder"],
  ["a ./a", "<one> writes it already"],
])("%j is refused before anything runs", async (line, reason) => {
  const { folder } = project({});
  const spec = specOf([fileOf("one", { use: "write" }), fileOf("two", { use: "write" })]);
  const { status, stderr } = await ran(spec, { default: () => expect.unreachable() }, line, { cwd: folder });
  expect([status, readdirSync(folder)]).toEqual([2, []]);
  expect(stderr).toContain(reason);
});

test("standard output gets the writes before the result", async () => {
  const handler = ({ to }) => writeAll(to, large, "a") && "result";
  expect((await written(handler, { line: "-" })).printed).toBe(`${large}aresult\n`);
});

test("a slow reader holds the writer back", async () => {
  let [sent, taken, lead] = [0, 0, 0];
  const stdout = { write: () => new Promise((done) => setImmediate(() => done(taken++))) };
  function* chunks() {
    for (; sent < 100; sent++) {
      lead = Math.max(lead, sent - taken);
      yield Buffer.alloc(65536);
    }
  }
  await ran(output(), { default: ({ to }) => Readable.from(chunks(), { objectMode: false }).pipe(to) }, "-", {
    stdout,
  });
  expect([taken, lead < 5]).toEqual([100, true]);
});

test("a host's own files are written in place of the disk's", async () => {
  const entries = new Map();
  const spec = specOf([flag("to", string, { file: { use: "write" } })]);
  const { files } = await written(({ to }) => void to.end("new"), {
    spec,
    line: "--to ./out",
    files: memoryFiles(entries),
  });
  expect([files, Buffer.from(entries.get("out")).toString()]).toEqual([{ out: "old" }, "new"]);
});
