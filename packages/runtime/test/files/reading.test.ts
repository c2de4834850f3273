import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { memoryFiles } from "../../src/features/files/memory.js";
import { project } from "../config/project.js";
import { anyOf, boolean, flag, list, number, object, ran, revived, specOf, string } from "../core/support.js";
import { all, fileOf, received, savings } from "./support.js";

const lines = { use: "read", as: "lines" };
const records = (schema) => ({ use: "read", as: "data", schema });
const data = (schema) => ({ use: "contents", as: "data", schema });
const sale = object({ at: revived("Date"), item: string }, ["at"]);
const asItIs = { take: (value) => value };
const tooLarge = Buffer.alloc(32 * 2 ** 20 + 1, "a");

describe.each(Object.entries(savings))("a file saved %s", (_, save) => {
  test.each([1, 3, 65536])("gives its lines, in chunks of %d", async (size) =>
    expect(await received(lines, save("é😀\n\n b\n"), { size })).toEqual(["é😀", "", " b"]),
  );

  test("gives its records", async () =>
    expect(await received(records(sale), save('{"at":"2025-01-31"}\n \n {"at":"2025-02-01T00:00:00.000Z"}\n'))).toEqual(
      [{ at: new Date("2025-01-31") }, { at: new Date("2025-02-01") }],
    ));

  test.each([
    '// Note\n{"item":"é",\n"at":"2025-01-31",}\n',
    "item: é\nat: 2025-01-31\n",
    'item = "é"\nat = 2025-01-31\n',
  ])("gives the data in %j", async (text) =>
    expect(await received(data(sale), save(text), asItIs)).toEqual({ item: "é", at: new Date("2025-01-31") }),
  );
});

test.each([
  [list(revived("Date")), '["2025-01-01T00:00:00.000Z"]', [new Date("2025-01-01")]],
  [object({ id: revived("bigint") }), '{"id":9007199254740993}', { id: 9007199254740993n }],
  [object({ on: boolean, n: { ...number, default: 2 } }, ["on"]), "{}", { on: false, n: 2 }],
  [object({ at: anyOf(revived("Date"), { type: "null" }) }), '{"at":null}', { at: null }],
  [revived("Date"), "2025-01-01T00:00:00.000Z", new Date("2025-01-01")],
  [{ type: "string", enum: ["a"] }, '"a"', "a"],
  [number, "1.5", 1.5],
  [list(revived("Uint8Array")), '["/wA="]', [Uint8Array.of(255, 0)]],
  [undefined, "true", true],
])("a line of %j is converted", async (schema, line, value) =>
  expect(await received(records(schema), line)).toEqual([value]),
);

test.each([
  ['{"at":"2025-02-30T00:00:00.000Z"}', "for <input> at at: expected a date"],
  ['{"item":"pen"}', "Missing a value for <input> at at."],
  ['{"at":"2025-01-01","iten":""}', 'Did you mean "item"?'],
  ['{"at":"2025-01-01","item":1e999}', "exactly only up to"],
  ['{"at":"2025-01-01"},', "Remove the comma"],
  ['[{"at":"2025-01-01"}]', "it starts a JSON list"],
  ["[", "make it yield the items"],
  ["{", "one whole value on each line"],
  [Buffer.from('{"item":"\xe9"}\n', "latin1"), "neither UTF-8 nor UTF-16"],
])("a bad line is a usage error with its number: %s", async (line, cause) => {
  const taken = [];
  const take = async (sales) => {
    for await (const one of sales) taken.push(one);
  };
  const content = Buffer.concat([Buffer.from('{"at":"2025-01-01"}\n\n'), Buffer.from(line)]);
  const error = await received(records(sale), content, { take, name: "sales.jsonl" });
  expect(error).toMatch(/^2 sales\.jsonl:3: /);
  expect(error).toContain(cause);
  expect(taken).toHaveLength(1);
});

test("a line or a whole file may have 32 MB, and no more", async () => {
  expect((await received(lines, tooLarge.subarray(1)))[0]).toHaveLength(32 * 2 ** 20);
  expect(await received(lines, Buffer.concat([Buffer.from("a\n"), tooLarge]))).toMatch(/^2 stdin:2: .*limit of 32 MB/);
  expect(await received({ use: "contents" }, tooLarge)).toMatch(/^2 Cannot read standard input .*limit of 32 MB/);
});

test.each([
  [{ use: "read" }, async (chunks) => Buffer.concat(await all(chunks)).toString()],
  [{ use: "read", class: "Readable" }, async (stream) => (await stream.setEncoding("utf8").toArray()).join("")],
  [{ use: "read", class: "ReadableStream" }, (stream) => new Response(stream).text()],
  [{ use: "read", class: "ReadableStream", as: "text" }, async (stream) => (await all(stream)).join("")],
  [{ use: "read", class: "Blob" }, (blob) => blob.text()],
  [{ use: "contents", as: "text" }, (text) => text],
  [{ use: "contents", class: "Buffer" }, (bytes) => bytes.toString("utf8")],
  [{ use: "contents", class: "ArrayBuffer" }, (bytes) => new TextDecoder().decode(new Uint8Array(bytes))],
])("%j gives the file", async (file, take) => {
  for (const name of ["-", "a.txt"]) expect(await received(file, "é\r\n", { take, name, size: 1 })).toBe("é\r\n");
});

test.each([
  ["a.txt", "[1, 2]", [1, 2]],
  ["-", "- a=1\n", ["a=1"]],
  ["-", "[db]\nport = 1\n", { db: { port: 1 } }],
  ["a.YML", "{ a: b }", { a: "b" }],
  ["a.json", " \n", expect.stringContaining("it holds no value")],
  ["a.json", "{\n'a': 1}", expect.stringMatching(/^2 a\.json:2:1: Not valid JSON.*double quotes/s)],
])("the contents of %s may be %j", async (name, text, value) =>
  expect(await received(data(), text, { ...asItIs, name })).toEqual(value),
);

test("a secret in a file stays out of errors", async () => {
  const token = { ...string, maxLength: 12, "x-parameter": { secret: true } };
  for (const file of [data(object({ token })), records(object({ token }))])
    expect(await received(file, '{"token":"hunter2-hunter2"}')).toMatch(/^2 (?!.*hunter).*at most 12/s);
  const take = (key) => Promise.reject(new Error(`Bad key ${key.trim()}.`));
  const spec = specOf([fileOf("key", { use: "contents", as: "text" }, { secret: true })]);
  const { stderr } = await ran(spec, { default: ({ key }) => take(key) }, "-", { stdin: Readable.from(["hunter2\n"]) });
  expect(stderr).toBe("error: Bad key ***.\n");
});

test.each([undefined, "Readable", "ReadableStream"])(
  "a %s is read no faster than it is taken, and closed",
  async (kind) => {
    let made = 0;
    const stdin = new Readable({ read: () => stdin.push(Buffer.alloc(65536, made++)) });
    const handler = async ({ input }) => {
      await input[Symbol.asyncIterator]().next();
      for (let turn = 0; turn < 50; turn++) await new Promise(setImmediate);
      throw new Error("Enough.");
    };
    const { status } = await ran(specOf([fileOf("input", { use: "read", class: kind })]), { default: handler }, "", {
      stdin,
    });
    expect([status, stdin.destroyed]).toEqual([1, true]);
    expect(made).toBeLessThan(8);
  },
);

describe("standard input", () => {
  const spec = specOf([fileOf("a", lines), fileOf("b", lines)]);
  const handlers = { default: async ({ a, b }) => `${await all(a)}|${await all(b)}` };
  const run = (line, isTTY = false) =>
    ran(spec, handlers, line, {
      stdin: Object.assign(Readable.from(["piped"]), { isTTY }),
      files: memoryFiles(new Map([["f", "file"]])),
    });

  test.each([
    ["f", "file|piped\n"],
    ["--b f", "piped|file\n"],
    ["- f", "piped|file\n"],
  ])("is read for %j", async (line, stdout) => expect((await run(line)).stdout).toBe(stdout));

  test.each([
    ["", false, "Missing <b>"],
    ["-", false, "Missing <b>"],
    ["- -", false, "Cannot read standard input for <b>: <a> reads it already."],
    ["f", true, "Missing <b>.\n  Give the path of a file, or pipe one in."],
  ])("is not read for %j", async (line, isTTY, error) => expect((await run(line, isTTY)).stderr).toContain(error));
});

test("paths in a config file start from its folder", async () => {
  const path = { use: "path" };
  const parameters = [
    flag("roots", list(string), { file: path }),
    flag("tls", object({ cert: { ...string, "x-parameter": { file: { use: "path", kind: "file" } } } })),
    flag("note", string, { file: { use: "contents", as: "text" } }),
    flag("given", string, { file: path }),
  ];
  const config = JSON.stringify({ roots: ["a", "-", "/b"], tls: { cert: "note" }, note: "note", given: "x" });
  const { folder } = project({ "etc/c.json": config, "etc/note": "Hello" });
  const spec = specOf(parameters, { config: "tool" });
  const run = (line) => ran(spec, { default: (input) => input }, `--config etc/c.json ${line}`, { cwd: folder });
  expect(JSON.parse((await run("--given y")).stdout.replaceAll(folder, "."))).toEqual({
    roots: ["./etc/a", "./etc/-", "/b"],
    tls: { cert: "./etc/note" },
    note: "Hello",
    given: "y",
  });
  expect((await run("--tls.cert etc")).stderr).toContain(
    'Cannot use "etc" for --tls.cert: it is a folder, not a file.',
  );
});
