import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createSandbox } from "../../../../test/support/sandbox";

const sandbox = createSandbox({ sharesCache: true });
afterAll(sandbox.remove);
const { cwd, env, bash } = sandbox;
const write = (file, text) => writeFileSync(join(cwd, file), text);
const read = (file) => readFileSync(join(cwd, file), "utf8");

describe("extract --check and diff", () => {
  const check = (file) => bash(`sigline extract app.ts -o ${file} --check`);
  beforeAll(async () => {
    write("app.ts", "export function send(to: string, retries = 3) {}");
    await bash("sigline extract app.ts -o app.sigline.json");
  });

  it("passes a file with another layout, key order and line ends", async () => {
    const reversed = (_key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    write("same.json", JSON.stringify(JSON.parse(read("app.sigline.json")), reversed, "\t").replaceAll("\n", "\r\n"));
    expect(await check("same.json")).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  it("lists what changed for users and what did not, and writes nothing", async () => {
    const stale = read("app.sigline.json")
      .replace('"default": 3', '"default": 2')
      .replace('"module": "./app.ts"', '"module": "./old.ts"');
    write("stale.json", stale);
    const { status, stderr } = await check("stale.json");
    expect([status, read("stale.json")]).toEqual([1, stale]);
    expect(stderr.split("\n")).toEqual([
      "error: stale.json is stale.",
      "  major  send: The default of --retries changed from 2 to 3.",
      "  other  commands.send.handler differs.",
      "To write it: sigline extract app.ts -o stale.json",
      "",
    ]);
  });

  it("fails on a missing or broken file, and needs to be given one", async () => {
    write("broken.json", "{");
    expect(await check("absent.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("does not exist") });
    expect(await check("broken.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("broken.json:1:") });
    expect((await bash("sigline extract app.ts --check")).status).toBe(2);
  });

  it("diff fails only on major, and reads a pipe", async () => {
    const diff = (edit) => bash(`sigline diff app.sigline.json <(sed '${edit}' app.sigline.json)`);
    expect(await diff("s/app.ts/old.ts/")).toMatchObject({ status: 0, stdout: "verdict: none\n" });
    expect(await diff('s/"short": "r"/"short": "x"/')).toMatchObject({
      status: 1,
      stdout:
        'major  send: -r no longer sets "retries".\nminor  send: -x is a new flag for --retries.\n\nverdict: major\n',
    });
  });
});

it("extract --watch follows imports, and outlives a syntax error and a save by rename", async () => {
  const source = 'import type { Level } from "./level.js";\nexport function log(level: Level) {}';
  write("log.ts", source);
  write("level.ts", 'export type Level = "low";');
  const watcher = spawn("sigline", ["extract", "log.ts", "-o", "log.json", "--watch"], { cwd, env });
  let log = "";
  watcher.stderr.on("data", (text) => {
    log += text;
  });
  const after = async (edit: () => void, news: string) => {
    log = "";
    edit();
    await expect.poll(() => log, { timeout: 60_000 }).toContain(news);
    return read("log.json");
  };
  try {
    await after(() => {}, "Wrote");
    const good = await after(() => write("level.ts", 'export type Level = "low" | "high";'), "Wrote");
    expect(good).toContain("high");
    expect(await after(() => write("log.ts", "export function log(("), "left as it was")).toBe(good);
    write("draft", `${source}\nexport function clear() {}`);
    expect(await after(() => renameSync(join(cwd, "draft"), join(cwd, "log.ts")), "Wrote")).toContain("clear");
    expect(await after(() => write("log.ts", source), "Wrote")).toBe(good);
  } finally {
    watcher.kill("SIGINT");
  }
  expect(await once(watcher, "exit")).toEqual([130, null]);
});
