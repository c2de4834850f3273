// The built `sigline/testing`, in this process: it must live with a real test runner's `console` and modules.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/sandbox";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));
vi.stubEnv("SIGLINE_CACHE_DIR", join(folder, "cache"));
const { runCli } = createRequire(import.meta.url)("../dist/testing.js");

const files = {
  "tool.ts": `/** @module @config */
    import { existsSync, readdirSync } from "node:fs";
    import { homedir } from "node:os";
    import { text } from "node:stream/consumers";
    import { setTimeout as sleep } from "node:timers/promises";
    import { currentCommand } from "sigline";
    export const greet = (/** @env WHO */ name = "nobody") => "hello " + name;
    export async function busy(name: string, status: number) {
      console.group(name);
      process.exitCode = status;
      process.env.MINE = name;
      await sleep(20 - status);
      console.log(process.env.GIVEN, process.env.MINE, process.cwd(), currentCommand()?.input.name);
      console.error("%s!", name);
      await new Promise((done) => process.stdout.write("2e", "hex", done));
    }
    export function noisy() { console.log("noise"); return { n: 1 }; }
    export const shout = async (): Promise<string> => (await text(process.stdin)).toUpperCase();
    export async function count(rows: AsyncIterable<{ n: number }>) { for await (const { n } of rows) console.log(n); }
    export const variable = (name: string): string => process.env[name] ?? "unset";
    export function quit() { console.log("before"); try { process.exit(4); } finally { console.log("after"); } }
    /** @confirm Open {port}? */
    export const open = (/** @prompt Which port? */ port: number) => "opened " + port;
    export const home = () => [homedir() === process.env.HOME, existsSync(homedir()) && readdirSync(homedir()).length].join();
    export const screen = () => [process.stdout.isTTY, process.stdout.columns].join();
    export const logger = () => void (console as any)._stdout.write("straight to the stream");
    export function fail() { throw new Error("It broke."); }
    export const wait = (signal: AbortSignal): Promise<void> => sleep(60_000, undefined, { signal });`,
  "one.ts": 'import { main } from "sigline"; await null; main(import.meta, { who: () => "one" });',
  "two.ts": 'import { main } from "sigline"; main(import.meta, { who: () => "two" });',
  "a/tool.config.json": '{ "greet": { "name": "config" } }',
  "cat.sigline.json": '{ "sigline": 1, "name": "cat", "handler": { "exec": ["cat"] } }',
  "b/.keep": "",
};
for (const [name, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}
const tool = join(folder, "tool.ts");

test.each([
  [["greet"], {}, { status: 0, stdout: "hello nobody\n", stderr: "" }],
  [["greet"], { env: { WHO: "env" } }, { stdout: "hello env\n" }],
  [["greet"], { cwd: pathToFileURL(join(folder, "a")) }, { stdout: "hello config\n" }],
  [["greet"], { handlers: { greet: () => "mocked" } }, { stdout: "mocked\n" }],
  [["greet", "--nope"], {}, { status: 2, stdout: "", stderr: expect.stringContaining("--nope") }],
  [["--help"], {}, { status: 0, stdout: expect.stringContaining("Usage: tool <command>") }],
  [["noisy"], {}, { stdout: expect.stringMatching(/^noise\n/), stderr: "" }],
  [["noisy", "--json"], {}, { stdout: '{\n  "n": 1\n}\n', stderr: "noise\n" }],
  [["open"], { answers: ["80", true] }, { status: 0, stdout: "opened 80\n", stderr: "Which port?\nOpen 80?\n" }],
  [
    ["open"],
    { answers: ["x", "80", "y"] },
    { stdout: "opened 80\n", stderr: expect.stringContaining("expected a number") },
  ],
  [["open"], { answers: ["80", false] }, { status: 1, stdout: "" }],
  [["home"], { env: {} }, { stdout: "true,0\n" }],
  [["home"], { env: { HOME: "/made/up" } }, { stdout: "true,false\n" }],
  [["screen"], { terminal: { columns: 50 } }, { stdout: "true,50\n" }],
  [["logger"], {}, { stdout: "straight to the stream" }],
  [["shout"], { stdin: "abc" }, { stdout: "ABC\n" }],
  [["shout"], { stdin: ["a", Buffer.from("b")] }, { stdout: "AB\n" }],
  [["shout", "--json"], {}, { stdout: '""\n' }],
  [["count"], { stdin: '{"n":1}\n{"n":2}\n' }, { status: 0, stdout: "1\n2\n" }],
  [["quit"], {}, { status: 4, stdout: "before\n", stderr: "" }],
  [["fail"], {}, { status: 1, stderr: "error: It broke.\n" }],
  [["wait"], { signal: AbortSignal.abort() }, { status: 130 }],
])("%j with %j", async (words, options, expected) =>
  expect(await runCli(tool, words, options)).toMatchObject(expected),
);

test("runs side by side share nothing, with each other or with the test", async () => {
  const globals = () => [console.log, process.stdout.write, process.env, process.cwd, process.exit, process.exitCode];
  const before = globals();
  const busy = (name, status) =>
    runCli(tool, ["busy", name, `${status}`], { env: { GIVEN: `${name}${name}` }, cwd: join(folder, name) });
  const running = Promise.all([busy("a", 3), busy("b", 0)]);
  await vi.waitFor(() => expect(console.log).not.toBe(before[0]), { interval: 1, timeout: 60_000 });
  expect([process.env.GIVEN, process.env.MINE, process.exitCode]).toEqual([undefined, undefined, undefined]);
  expect(await running).toEqual([
    { status: 3, stdout: `a\n  aa a ${join(folder, "a")} a\n.`, stderr: "  a!\n" },
    { status: 0, stdout: `b\n  bb b ${join(folder, "b")} b\n.`, stderr: "  b!\n" },
  ]);
  for (const [index, value] of globals().entries()) expect(value).toBe(before[index]);
  expect(process.env.MINE).toBeUndefined();
});

test("the environment is the test's, unless one is given", async () => {
  vi.stubEnv("TOKEN", "real");
  const read = async (name, env?) => (await runCli(tool, ["variable", name], { env })).stdout.trim();
  expect([await read("TOKEN"), await read("TOKEN", {}), await read("PATH", {})]).toEqual([
    "real",
    "unset",
    process.env.PATH,
  ]);
});

test("a program gets the standard input", async () =>
  expect(await runCli(join(folder, "cat.sigline.json"), [], { stdin: "piped" })).toMatchObject({ stdout: "piped" }));

test("files that call main() each get their own shape", async () => {
  const results = await Promise.all(["one.ts", "two.ts"].map((file) => runCli(file, ["who"], { cwd: folder })));
  expect(results.map(({ stdout }) => stdout)).toEqual(["one\n", "two\n"]);
});

test.each([
  [["missing.ts", []], "There is no such file."],
  [[tool, "greet me"], "a list of strings"],
  [[tool, [], { contexts: {} }], 'no option "contexts"'],
  [[tool, [], { context: { sesion: 1 } }], 'no provider "sesion"'],
  [[tool, [], { cwd: tool }], "not a folder"],
])("a mistake in the test rejects: %j", (call, message) => expect(runCli(...call)).rejects.toThrow(message));

test.each([
  [["80"], 'no answer left for "Open 80?"'],
  [["x"], "The last answer was refused"],
  [[true], "which needs text"],
  [["80", "maybe"], "which needs true or false"],
  [[80], "a list of strings and booleans"],
])("the answers %j are a mistake in the test", (answers, message) =>
  expect(runCli(tool, ["open"], { answers })).rejects.toThrow(message),
);
