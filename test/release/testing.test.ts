// `sigline/testing`, `sigline/spec` and `sigline/extract`, as a user's own tests meet them.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { manifestOf, root } from "../support/checkout";
import { scratchFolder } from "../support/sandbox";
import { outputOf, plainEnvironment } from "../support/spawn";
import { typeErrors } from "../support/type-errors";
import { installInto } from "./project";

const cwd = scratchFolder();
const env = { ...plainEnvironment(), SIGLINE_CACHE_DIR: join(cwd, ".cache"), NO_COLOR: "1" };
const node = (...words) => outputOf(process.execPath, words, { cwd, env, seconds: 300 });

beforeAll(async () => {
  const { devDependencies, dependencies } = manifestOf(".");
  const { vitest, vite } = devDependencies;
  const runners = [`vitest@${vitest}`, `@vitest/coverage-v8@${vitest}`, `vite@${vite}`, "tsx@4", "winston@3.19.0"];
  await installInto(cwd, [inject("tarballs")["."], `@types/node@${dependencies["@types/node"]}`, ...runners]);
  cpSync(join(root, "test/fixtures/tested"), cwd, { recursive: true });
}, 600_000);
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test.each(["forks", "threads"])("under vitest's %s, mocks and coverage apply", async (pool) => {
  const coverage = ["--coverage", "--coverage.include=post.ts", "--coverage.reporter=json"];
  const report = await node("node_modules/vitest/vitest.mjs", "run", "vitest.test", `--pool=${pool}`, ...coverage);
  expect(report).toMatch(/Tests +4 passed/);
  const [{ fnMap, f }] = Object.values(JSON.parse(readFileSync(join(cwd, "coverage/coverage-final.json"), "utf8")));
  const called = Object.fromEntries(Object.keys(f).map((id) => [fnMap[id].name, f[id] > 0]));
  expect(called).toMatchObject({ invite: true, report: true, untested: false });
});

test("under vitest, a logger that was made as its module loaded is captured", async () =>
  expect(await node("node_modules/vitest/vitest.mjs", "run", "logger.test")).toMatch(/Tests +1 passed/));

test("under node:test, mocks and coverage apply", async () => {
  const flags = ["--import", "tsx", "--test", "--test-reporter=tap", "--experimental-test-coverage"];
  const report = await node(...flags, "node.test.ts");
  expect(report).toContain("# pass 4\n# fail 0");
  const [, functions] = /post\.ts +\|[^|]+\|[^|]+\| +([\d.]+)/.exec(report);
  expect(Number(functions)).toBeGreaterThan(50);
  expect(Number(functions)).toBeLessThan(100);
});

test("after the first call for a source, a call reads, loads and starts nothing", async () =>
  expect(await node("later-calls.mjs")).toBe("the first call: true\nlater calls: 0\n"));

test("the three entries work, and have their types", async () => {
  expect(await node("--import", "tsx", "entries.ts")).toBe("none 0 true\n");
  for (const version of [6, 7])
    expect(await typeErrors(cwd, ["entries.ts"], { skipLibCheck: false, version })).toBe("");
});
