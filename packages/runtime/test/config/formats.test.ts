import { describe, expect, test, vi } from "vitest";
import { createCli } from "../../src/api/node/index.js";
import { createConfigPart } from "../../src/features/config/index.js";
import { inputFrom, project, spec } from "./project.js";

const input = {
  port: 80,
  dryRun: true,
  release: "é",
  tags: ["a", "b,c"],
  db: { host: "h", poolSize: 2 },
  mirrors: [{ host: "m" }, { host: "n" }],
};
const samples = {
  jsonc: `// Ours\n${JSON.stringify(input, null, 2).replace(/\n}$/, ",\n}")}\n`,
  yaml: 'port: 80\ndry-run: yes\nrelease: é\ntags: [a, "b,c"]\ndb:\n  host: h\n  pool_size: 2\nmirrors:\n- host: m\n- host: n\n',
  toml: 'port = 80\ndry_run = true\nrelease = "é"\ntags = ["a", "b,c"]\ndb.host = "h"\ndb.pool-size = 2\n[[mirrors]]\nhost = "m"\n[[mirrors]]\nhost = "n"\n',
};

describe.each(Object.entries(samples))("%s", (extension, text) => {
  test.each([
    ["as it is", text],
    ["with a BOM and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("is read %s", async (_, content) => {
    expect(await inputFrom(extension, content)).toEqual(input);
  });

  test("is recognised with no extension", async () => {
    expect(await project({ ".apprc": text }).run("start --config .apprc")).toEqual(input);
  });

  test("may be empty", async () => {
    expect(await inputFrom(extension, "")).toEqual({});
    expect(await inputFrom(extension, extension === "jsonc" ? "// none\n" : "# none\n")).toEqual({});
  });

  test("is refused in another encoding", async () => {
    expect(await inputFrom(extension, Buffer.from(text, "latin1"))).toMatch(/^2 .*neither UTF-8 nor UTF-16/);
  });
});

test.each([
  [
    "yaml",
    "release: 1.10\ndb: {host: 007}\ntags: [no, 1e3]",
    { release: "1.10", db: { host: "007" }, tags: ["no", "1e3"] },
  ],
  ["yaml", "release:\nport: ~\ndb: {host: 'null'}", { db: { host: "null" } }],
  ["yaml", "---\n", {}],
  ["yaml", "extra: {a: [1.5, true, '2', 1.10, no]}", { extra: { a: [1.5, true, "2", 1.1, "no"] } }],
  ["yaml", "extra: [0.50, 1e3, True, FALSE, +1, 0x1F, 0o7, .5]", { extra: [0.5, 1000, true, false, 1, 31, 7, 0.5] }],
  ["yaml", "extra: [tRUE, 1_0, 0b1, 12345678901234567891]", { extra: ["tRUE", "1_0", "0b1", "12345678901234567891"] }],
  ["yaml", "x-base: &b {host: h, pool-size: 1}\ndb: {<<: *b, pool-size: 2}", { db: { host: "h", poolSize: 2 } }],
  ["yaml", "release: |\n  a\n  b\nport: !!int 1", { release: "a\nb\n", port: 1 }],
  ["json", '{"$schema": "s", "port": "80", "dryRun": "off", "verbose": 1}', { port: 80, dryRun: false, verbose: true }],
  ["json", '{"id": 12345678901234567891}', { id: "12345678901234567891" }],
  ["json", '{"id": 5}', { id: "5" }],
  [
    "json",
    '{"db.host": "h", "db": {"poolSize": 1}, "labels.a.b": "c"}',
    { db: { host: "h", poolSize: 1 }, labels: { "a.b": "c" } },
  ],
  ["toml", "id = 9_007_199_254_740_993\nport = 0x1e", { id: "9007199254740993", port: 30 }],
  ["toml", `release = "\\"${"[".repeat(99)}" # ${"{".repeat(99)}`, { release: `"${"[".repeat(99)}` }],
  ["toml", "since = 2024-02-29", { since: "2024-02-29T00:00:00.000Z" }],
  ["toml", "since = 2024-02-29 10:00:00+01:00", { since: "2024-02-29T09:00:00.000Z" }],
])("%s %j keeps its meaning", async (extension, text, expected) => {
  expect(await inputFrom(extension, text)).toEqual(expected);
});

const bomb = Array.from({ length: 12 }, (_, n) => `x-${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`).join("\n");
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

test.each([
  ["json", '{\n"port" 1}', "c.json:2", "Not valid JSON"],
  ["json", '{"port": 1,\n"port": 2}', "c.json:2", "given twice"],
  ["json", '{\n"port": true}', "c.json:2", "number"],
  ["json", '{\n"port": 12345678901234567891}', "c.json:2", "12345678901234567891"],
  ["json", "[]", "c.json:1", "holds a list"],
  ["json", `{"extra": ${nested(100_000)}}`, "c.json:1", "deeper than 64"],
  ["yaml", "port: 1\n\tdb: 2", "c.yaml:", "Not valid YAML"],
  ["yaml", "port: 1\nport: 2", "c.yaml:2", "given twice"],
  ["yaml", "port: 1\n---\nport: 2", "c.yaml:2", "one document"],
  ["yaml", "db:\n  hots: h", "c.yaml:2", "host"],
  ["yaml", "port = 1", "c.yaml:1", "lone value"],
  ["yaml", "\nrelease: !!js/function 'f'", "c.yaml:2", "!!js/function"],
  ["yaml", "extra: &a [*a]", "c.yaml:1", "alias names no value"],
  ["yaml", `x-0: &a0 x\n${bomb}`, "c.yaml:", "aliases expand"],
  ["yaml", `extra: ${nested(100)}`, "c.yaml:1", "deeper than 64"],
  ["yaml", `extra: ${nested(20_000)}`, "c.yaml:1", "deeper than 64"],
  ["yaml", `x-a: &a ${nested(40)}\nextra: ${nested(40).replace("[]", "*a")}`, "c.yaml:2", "deeper than 64"],
  ["toml", "port = 1\nrelease = v1", "c.toml:2", "Not valid TOML"],
  ["toml", '[[mirrors]]\nhost = "a"\n[[mirrors]]\npool-size = "x"', "c.toml:4", "number"],
  ["toml", `extra = ${nested(20_000)}`, "c.toml:1", "deeper than 64"],
  ["toml", `[${Array(100).fill("extra").join(".")}]`, "c.toml:1", "deeper than 64"],
  ["toml", `\nrelease = "${"a".repeat(200_000)}"`, "c.toml:2", "100,000 characters"],
  ["yaml", "port:\u00a01\nrelease: a", "c.yaml:1", "no-break"],
  ["yaml", "db:\n\u00a0\u00a0host: h", "c.yaml:2", "no-break"],
  ["yaml", "port:1", "c.yaml:1", "space after the colon"],
  ["toml", "```toml\nport = 1\n```", "c.toml:1", "Markdown"],
  ["toml", "port: 1", "c.toml:1", "key = value"],
  ["toml", "release = beta", "c.toml:1", "in quotes"],
  ["json", '{"release": "C:\\Users"}', "c.json:1", "backslash twice"],
  ["json", "{\u201cport\u201d: 1}", "c.json:1", "curly quotes"],
  ["json", "{\n  port: 1\n}", "c.json:2", "double quotes"],
  ["js", "export default {}", "c.js", "use .json"],
])("a bad %s file is a usage error with its place: %#", async (extension, text, place, cause) => {
  const error = await inputFrom(extension, text);
  expect(error).toMatch(/^2 /);
  expect(error).toContain(place);
  expect(error).toContain(cause);
});

test.each([
  ["json", `{"extra": ${nested(63)}}`],
  ["yaml", `extra: ${nested(63)}`],
  ["toml", `extra = ${nested(63)}`],
])("%s may nest 64 levels", async (extension, text) => {
  expect(await inputFrom(extension, text, "stop")).toEqual({});
});

test.each([
  ["yaml", "extra: [.inf, -.INF, .NaN]", [".inf", "-.INF", ".NaN"]],
  ["toml", "extra = [inf, -inf, nan]", ["inf", "-inf", "nan"]],
])("%s's infinities are numbers for a function, and stay words in JSON", async (extension, text, words) => {
  const cwd = project({ [`app.config.${extension}`]: text }).folder;
  const start = vi.fn();
  const cli = createCli(spec, { start });
  await cli.run(["start"], { cwd, stdout: { write() {} }, stderr: { write() {} } });
  expect(start).toHaveBeenCalledWith({ extra: [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN] });
  expect(cli.parse(["start"], { cwd }).input.extra).toEqual(words);
});

test.each([
  ["toml", `extra = [${"1.5,".repeat(500_000)}]`, "500,000 keys and values"],
  ["toml", "#\n".repeat(1_000_001), "1,000,000 lines"],
  ["yaml", `extra: [${",".repeat(500_001)}]`, "500,000 keys and values"],
  ["yaml", "\n".repeat(1_000_001), "1,000,000 lines"],
  ["json", `{"extra": [${"1,".repeat(4_000_000)}]}`, "4,000,000 keys and values"],
])("a %s file that would fill memory is refused: %#", async (extension, text, limit) => {
  expect(await inputFrom(extension, text)).toContain(`may hold up to ${limit}`);
});

test("a file past the size limit is refused", async () => {
  expect(await inputFrom("json", Buffer.alloc(33 * 1024 * 1024, " "))).toContain("limit of 32 MB");
});

test("JSON loads no library", () => {
  const files = { resolve: (_, file) => file, read: () => Buffer.from('{"verbose": true}') };
  const part = createConfigPart(files, { yaml: expect.unreachable, toml: expect.unreachable });
  const { values } = part.readConfig({ spec, command: spec, groups: [], path: [] }, { named: ["c.json"] }, {});
  expect([...values.keys()]).toEqual(["verbose"]);
});
