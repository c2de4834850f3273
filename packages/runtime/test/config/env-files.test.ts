import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createCli } from "../../src/api/node/index";
import { byVariableName } from "../../src/core/variables";

const parameters = [
  { name: "a", env: "ENV_TEST_A" },
  { name: "port", env: "ENV_TEST_PORT", schema: { type: "number" } },
  { name: "pin", env: "ENV_TEST_PIN", secret: true, schema: { type: "number" } },
];
const spec = { sigline: 2, name: "app", envFiles: [".env", ".env.local"], parameters };

function project(files, handler = (input) => input) {
  const cwd = mkdtempSync(join(tmpdir(), "sigline-env-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const cli = createCli(spec, handler);
  const run = async (env = {}, words = ["--json"]) => {
    const output = { stdout: "", stderr: "" };
    const to = (stream) => ({
      write(text) {
        output[stream] += text;
      },
    });
    return { status: await cli.run(words, { stdout: to("stdout"), stderr: to("stderr"), env, cwd }), ...output };
  };
  return { cwd, run, input: (env = {}) => cli.parse([], { env, cwd }).input };
}

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["# A comment\n\n  ENV_TEST_A = é b  # another", "é b"],
  ["\ufeffexport ENV_TEST_A='é # b'\r\n", "é # b"],
  [utf16('\ufeffENV_TEST_A="é"\r\n'), "é"],
  [utf16("ENV_TEST_A=é\r\n").swap16(), "é"],
  ["B=1\rENV_TEST_A=x\r", "x"],
  ['ENV_TEST_A="one\r\nB=2\r\n\r\n# three" # a comment\r\nC=3', "one\nB=2\n\n# three"],
  ['ENV_TEST_A="one\\ntwo"', "one\ntwo"],
  ["ENV_TEST_A='one\\ntwo'", "one\\ntwo"],
  ['ENV_TEST_A={"a": "b=c"}', '{"a": "b=c"}'],
  ['ENV_TEST_A="{"a":1}"', '{"a":1}'],
  ["ENV_TEST_A='C:\\temp\\'\nB='x'", "C:\\temp\\"],
  ["ENV_TEST_A=$HOME $(echo x)", "$HOME $(echo x)"],
  ["ENV_TEST_A=\nB='x'", undefined],
  ["ENV_TEST_A=1\nENV_TEST_A=2", "2"],
  ["", undefined],
])("%j gives %j", (content, value) => {
  expect(project({ ".env": content }).input().a).toBe(value);
});

test("the real environment wins, then the later file", () => {
  const { input } = project({ ".env": "ENV_TEST_A=first\nENV_TEST_PORT=1", ".env.local": "ENV_TEST_PORT=2" });
  expect(input()).toEqual({ a: "first", port: 2 });
  expect(input({ ENV_TEST_PORT: "3" })).toEqual({ a: "first", port: 3 });
});

test.each([
  ["A=1\nhunter2\n", ".env:2: This line is not NAME=value."],
  ['\nA="hunter2\nB="x"\n', ".env:2: The quote that opens"],
  ["A='a' hunter2", ".env:1: The quote that opens"],
  ["A=hunter2\0", ".env:1: This value holds a null"],
  [Buffer.from("A=hunter2\xe9", "latin1"), ".env is neither UTF-8 nor UTF-16."],
  ['A="1\n2"\nENV_TEST_PORT=many', '"many" for --port (from ENV_TEST_PORT in .env:3)'],
  ["ENV_TEST_PIN=hunter2", "for --pin (from ENV_TEST_PIN in .env:1)"],
])("%j is refused, with its place and no secret", async (content, message) => {
  const { run } = project({ ".env": content });
  const { status, stderr } = await run();
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain("hunter2");
  expect((await run({}, ["--help"])).stdout).toContain("also read from .env and .env.local");
});

test("a value that a # cuts short gets a warning", async () => {
  const { stdout, stderr } = await project({ ".env": "ENV_TEST_A=ab#cd" }).run();
  expect([JSON.parse(stdout).a, stderr]).toEqual([
    "ab",
    expect.stringContaining('.env:1: The value of ENV_TEST_A ends at its "#"'),
  ]);
});

test("a folder named .env, as Python's tools make, is no file", () => {
  const { cwd, input } = project({});
  mkdirSync(join(cwd, ".env"));
  expect(input()).toEqual({});
});

test.skipIf(process.getuid?.() !== 0)("another user's file is skipped with a warning", async () => {
  const { cwd, run } = project({ ".env": "ENV_TEST_A=x" });
  chownSync(join(cwd, ".env"), 12345, 12345);
  expect(await run()).toEqual({ status: 0, stdout: "{}\n", stderr: expect.stringContaining(".env is skipped") });
});

test.each(["NODE_OPTIONS", "PATH", "LD_PRELOAD", "DYLD_LIBRARY_PATH", "SIGLINE_DEBUG"])(
  "it cannot set %s",
  async (name) => {
    vi.stubEnv(name, undefined);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { stdout, stderr } = await project({ ".env": `${name}=x` }, () => name in process.env).run(process.env);
    expect([stdout, stderr]).toEqual(["false\n", expect.stringContaining(`.env:1: ${name} is skipped`)]);
  },
);

test("process.env follows the files from run to run, unless the host has an environment of its own", async () => {
  const { cwd, run } = project({ ".env": "ENV_TEST_A=one" }, ({ a }) => `${a} ${process.env.ENV_TEST_A}`);
  const result = async (env) => JSON.parse((await run(env)).stdout);
  expect(await result({})).toBe("one undefined");
  expect(await result(process.env)).toBe("one one");
  writeFileSync(join(cwd, ".env"), "ENV_TEST_A=two");
  expect(await result(process.env)).toBe("two two");
  rmSync(join(cwd, ".env"));
  expect(await result(process.env)).toBe("undefined undefined");
});

test.skipIf(process.platform === "win32")("a named pipe is read once in a run, and never for help or Tab", async () => {
  const { cwd } = project({});
  execFileSync("mkfifo", [join(cwd, ".env")]);
  const writer = spawn("sh", ["-c", "echo ready; echo ENV_TEST_A=piped > .env"], { cwd });
  onTestFinished(() => void writer.kill());
  await once(writer.stdout, "data");
  // Only the overload fits, so the line is interpreted twice.
  const cli = createCli({ ...spec, parameters: [{ name: "other", required: true }], overloads: [{ parameters }] });
  const output = { write() {} };
  for (const words of [["--help"], ["--completion", "fish", "--", "--a", ""]])
    expect(await cli.run(words, { stdout: output, stderr: output, env: {}, cwd })).toBe(0);
  expect(cli.parse([], { env: {}, cwd }).input).toEqual({ a: "piped" });
});

test("names ignore case as on Windows, and keep their first spelling", () => {
  const env = byVariableName([["Path", "a"]], true);
  env.PATH = "b";
  expect([env.path, Object.hasOwn(env, "PATH"), "pATH" in env, { ...env }]).toEqual(["b", true, true, { Path: "b" }]);
  expect(byVariableName([["Path", "a"]], false).PATH).toBeUndefined();
});
