import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Engine } from "../src/engine/client.js";
import { OpenCli } from "../src/logic/open-cli.js";

function startEngine() {
  const log = vi.fn();
  const engine = new Engine({ script: new URL("fixtures/worker.mjs", import.meta.url), log });
  onTestFinished(() => engine.dispose());
  return { ask: (request) => engine.ask("analyse", request), log };
}

describe("the worker", () => {
  test("starts with the first request, and is kept", async () => {
    const { ask, log } = startEngine();
    expect(log).not.toHaveBeenCalled();
    expect(await ask({})).toBe(await ask({}));
  });

  test("restarts after a crash, and the request is not lost", async () => {
    const folder = mkdtempSync(join(tmpdir(), "sigline-worker-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { ask, log } = startEngine();
    const first = await ask({});
    expect(await ask({ crashUnless: join(folder, "crashed") })).toBeGreaterThan(first);
    expect(log).toHaveBeenCalledWith(expect.stringContaining("first time"));
  });

  test.each([
    [{ crash: true }, "crashed"],
    [{ fail: true }, "sigline failed: Error: boom"],
    [{ hang: true }, "gave up"],
  ])("a request that does %j fails alone", async (request, message) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const { ask } = startEngine();
    const [bad, next] = [ask(request), ask({})];
    if (request.hang) setImmediate(() => vi.advanceTimersToNextTimer());
    await expect(bad).rejects.toThrow(message);
    expect(await next).toBeTypeOf("number");
  });
});

describe("an open CLI", () => {
  const good = (name) => ({ cli: { name, places: [] }, diagnostics: [], contracts: [], files: ["/lib/types.ts"] });

  test("drops a result that an edit has overtaken, and runs once for many edits", async () => {
    const pending = [];
    const seen = [];
    const cli = new OpenCli(
      "/a.ts",
      () => new Promise((resolve) => pending.push(resolve)),
      () => seen.push(cli.lastGood.name),
    );
    await vi.waitUntil(() => pending.length === 1);
    for (let count = 0; count < 5; count++) cli.noteEdits("/a.ts", []);
    pending[0](good("old"));
    await vi.waitUntil(() => pending.length === 2);
    pending[1](good("new"));
    await cli.settled();
    expect(seen).toEqual(["new"]);
    expect(pending).toHaveLength(2);
  });

  test("shows a glance without waiting for the analysis, and drops an analysis that an edit has overtaken", async () => {
    const [pending, seen] = [[], []];
    const analyse = () => new Promise((resolve) => pending.push(resolve));
    const glance = vi.fn().mockResolvedValueOnce(good("glance 1")).mockResolvedValueOnce(good("glance 2"));
    const cli = new OpenCli("/a.ts", analyse, () => seen.push(cli.lastGood.name), glance);
    await vi.waitUntil(() => pending.length === 1, 60_000);
    expect(seen).toEqual(["glance 1"]);
    cli.noteEdits("/a.ts", []);
    pending[0](good("old"));
    const settled = cli.settled();
    await vi.waitUntil(() => pending.length === 2, 60_000);
    pending[1](good("new"));
    await settled;
    expect(seen).toEqual(["glance 1", "glance 2", "new"]);
  });

  test("keeps the last good result through a failure, and recovers", async () => {
    const analyse = vi.fn().mockResolvedValueOnce(good("first")).mockRejectedValueOnce(new Error("crashed"));
    const cli = new OpenCli("/a.ts", analyse.mockResolvedValue(good("second")), () => {});
    await cli.settled();
    cli.refresh();
    await cli.settled();
    expect(cli).toMatchObject({ isStale: true, lastGood: { name: "first" }, diagnostics: [{ message: "crashed" }] });
    cli.noteEdits("/lib/types.ts", []);
    await cli.settled();
    expect(cli).toMatchObject({ isStale: false, lastGood: { name: "second" }, diagnostics: [] });
  });

  test("marks a break on the edit that caused it in another file, for as long as it lasts", async () => {
    const analyse = vi.fn().mockResolvedValue(good("a"));
    const cli = new OpenCli("/a.ts", analyse, () => {});
    await cli.settled();
    const marksAfter = async (file, line, text, messages) => {
      const breaks = messages?.map((message) => ({ message, location: { file: "/a.ts", line: 1, column: 1 } }));
      analyse.mockResolvedValue({ ...good("a"), ...(breaks ? { contracts: [{ breaks }] } : { cli: undefined }) });
      cli.noteEdits(file, [{ file, start: { line, column: 3 }, end: { line, column: 3 }, text }]);
      await cli.settled();
      return cli.contracts[0]?.breaks.map(({ location }) => `${location.file}:${location.line}`);
    };
    expect(await marksAfter("/a.ts", 5, "x", ["own"])).toEqual(["/a.ts:1"]);
    expect(await marksAfter("/lib/types.ts", 7, "x", ["own", "typed"])).toEqual(["/a.ts:1", "/lib/types.ts:7"]);
    expect(await marksAfter("/lib/types.ts", 2, "(\n", undefined)).toBeUndefined();
    expect(await marksAfter("/lib/types.ts", 3, ")", ["own", "typed"])).toEqual(["/a.ts:1", "/lib/types.ts:8"]);
    expect(await marksAfter("/lib/types.ts", 8, "x", [])).toEqual([]);
    expect(await marksAfter("/a.ts", 5, "x", ["typed"])).toEqual(["/a.ts:1"]);
  });

  test("runs again only for files that it reads, and for their folders", async () => {
    const analyse = vi.fn().mockResolvedValue(good("a"));
    const cli = new OpenCli("/a.ts", analyse, () => {});
    await cli.settled();
    cli.noteEdits("/unrelated.ts", []);
    cli.noteDiskChange("/li");
    await cli.settled();
    expect(analyse).toHaveBeenCalledTimes(1);
    cli.noteDiskChange("/lib");
    await cli.settled();
    expect(analyse).toHaveBeenCalledTimes(2);
  });
});
