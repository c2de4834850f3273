import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Spec } from "@sigline/spec";
import { createAjv } from "@sigline/spec/ajv";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { connect, eras, serving } from "../../../../test/support/mcp";
import { createSandbox } from "../../../../test/support/sandbox";
import { toolRoutes } from "../../src/mcp/tools/routes.js";

const sandbox = createSandbox({ sharesCache: true });
afterAll(sandbox.remove);
const patiently = { timeout: 60_000 };

const env = { ...sandbox.env, TOOLS_TOKEN: "hunter2", TOOLS_PASSWORD: "swordfish" };
const served = (era, ...words) => serving({ era, command: ["sigline", "mcp", ...words], cwd: sandbox.cwd, env });

describe.each(eras)("functions, for a client of %s", (era) => {
  const { tools, call } = served(era, join(import.meta.dirname, "../fixtures/contract/tools.ts"));

  it("lists each visible command, with its schemas", () => {
    expect([...tools.keys()].join(" ")).toBe(
      "send total maybe count endless find noisy say wait quit login db_reset db_groudfe",
    );
    expect(tools.get("send")).toMatchObject({
      description: "Send a message.",
      inputSchema: { required: ["to"], properties: { retries: { type: "number", default: 3 } } },
      outputSchema: { type: "object", required: ["to", "year"] },
    });
  });

  it("keeps references right inside one input schema", () => {
    const fits = createAjv().compile(tools.get("total").inputSchema);
    const tree = (size) => ({ size: 1, children: [{ size, children: [] }] });
    expect([fits({ tree: tree(1), other: tree(2) }), fits({ tree: tree(1), other: tree("big") })]).toEqual([
      true,
      false,
    ]);
  });

  it("revives the input, and gives the result as structured content", async () => {
    expect((await call("send", { to: "ada", when: "2024-05-01" })).value).toEqual({
      to: "ada",
      year: 2024,
      retries: 3,
    });
  });

  it("wraps what is not an object", async () => {
    expect(await call("db_reset")).toEqual({ text: "true", value: { result: true } });
    expect((await call("count", { to: 3 })).value).toEqual({ result: [1, 2, 3] });
    expect((await call("maybe")).value).toEqual({ result: null });
  });

  it("calls the first overload that fits", async () => {
    expect(tools.get("find").description).toContain("Give one of these sets");
    expect([(await call("find", { id: 1 })).text, (await call("find", { name: "a" })).text]).toEqual([
      "number",
      "string",
    ]);
  });

  it("makes bad input a tool error, and an unknown tool a protocol error", async () => {
    expect((await call("send", { to: "ada", retries: "many" })).error).toMatch(/^retries: .*many/);
    expect((await call("send", { to: "ada", cc: 1 })).error).toContain('Unknown parameter "cc"');
    await expect(call("debug")).rejects.toThrow('There is no tool "debug"');
  });

  it("keeps a function's streams, and its children's, away from the protocol", async () => {
    const { text, asides } = await call("noisy");
    expect(text).toBe("read 0 bytes");
    expect(asides).toEqual(["Standard output:\nby console\nby streamby descriptorby child\n"]);
  });

  it("gives each of two calls what it printed itself", async () => {
    const results = await Promise.all([call("say", { word: "slow", ms: 200 }), call("say", { word: "fast", ms: 0 })]);
    expect(results.map(({ text }) => text)).toEqual(["slow\n", "fast\n"]);
  });

  it("fires the signal on cancellation", async () => {
    const [marker, controller] = [join(sandbox.cwd, `marker-${era}`), new AbortController()];
    const waiting = call("wait", { marker }, { signal: controller.signal });
    await expect.poll(() => existsSync(marker), patiently).toBe(true);
    controller.abort();
    await expect(waiting).rejects.toThrow();
    await expect.poll(() => readFileSync(marker, "utf8"), patiently).toBe("aborted");
  });

  it("keeps secrets out of schemas, inputs and errors", async () => {
    expect(JSON.stringify(tools.get("login"))).not.toMatch(/token|password/i);
    expect((await call("login", { token: "mine" })).error).toMatch(/^token is a secret/);
    expect((await call("login", { db: { host: "h", pass_word: "mine" } })).error).toMatch(/^db.passWord is a secret/);
    expect((await call("login", { db: { host: "h" } })).error).toBe("*** and *** were refused");
  });

  it("outlives an endless stream and process.exit", async () => {
    expect((await call("endless")).error).toContain("3 MB");
    expect((await call("quit")).error).toContain("status 3");
    expect((await call("db_reset")).text).toBe("true");
  });
});

it("says why a call that outlasts its client has no answer", patiently, () => {
  writeFileSync(join(sandbox.cwd, "slow.ts"), "export const slow = () => new Promise(() => {});");
  const input = `${JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "slow" } })}\n`;
  const { cwd, env } = sandbox;
  const { stdout } = spawnSync("sigline", ["mcp", "slow.ts"], { cwd, env, input, encoding: "utf8" });
  expect(stdout).toContain("The call was cancelled: the server is stopping.");
});

describe("a call that waits for another call", () => {
  writeFileSync(
    join(sandbox.cwd, "relay.ts"),
    `let deliver = (_text: string) => {};
    export const receive = () => new Promise<string>((resolve) => { deliver = resolve; });
    export const send = (text: string) => deliver(text);
    export const ping = () => "pong";`,
  );
  const { call } = served("2025", "relay.ts");

  it("is not taken for one that can never finish", async () => {
    const received = call("receive");
    await call("ping");
    await call("send", { text: "hello" });
    expect((await received).text).toBe("hello");
  });
});

describe("programs", () => {
  const exec = (script) => ({ exec: ["sh", "-c", script] });
  const commands = [
    {
      name: "echo",
      parameters: [{ name: "word" }],
      returns: { type: "object" },
      handler: exec('cat - "$SIGLINE_INPUT"'),
    },
    { name: "fail", handler: exec("echo sorry >&2; exit 4") },
    { name: "hang", hidden: true, handler: exec('echo "$SIGLINE_INPUT" > started; exec sleep 100') },
    { name: "other", handler: exec("true") },
  ];
  writeFileSync(join(sandbox.cwd, "p.sigline.json"), JSON.stringify({ sigline: 1, name: "p", commands }));
  const { tools, call } = served("2025", "p.sigline.json", "--only", "echo", "fail", "hang");

  it("serves what --only names", () => expect([...tools.keys()]).toEqual(["echo", "fail", "hang"]));

  it("gives a program no input of ours, and returns its output", async () => {
    expect((await call("echo", { word: "a" })).value).toEqual({ command: ["echo"], input: { word: "a" }, json: true });
    expect((await call("fail")).error).toBe("The program ended with status 4.\nsorry");
  });

  it("ends a cancelled program, and removes its input file", async () => {
    const [started, controller] = [join(sandbox.cwd, "started"), new AbortController()];
    const inputFile = () => (existsSync(started) ? readFileSync(started, "utf8").trim() : "");
    const hanging = call("hang", {}, { signal: controller.signal }).catch(() => {});
    await expect.poll(() => existsSync(inputFile()), patiently).toBe(true);
    controller.abort();
    await hanging;
    await expect.poll(() => existsSync(inputFile()), patiently).toBe(false);
  });

  it("answers the last request, and ends, when its input does", async () => {
    const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "fail" } });
    const { status, stdout, stderr } = await sandbox.bash(
      `printf 'junk\n%s\n' '${request}' | sigline mcp p.sigline.json`,
    );
    expect([status, JSON.parse(stdout).id]).toEqual([0, 1]);
    expect(stderr).toContain("no JSON-RPC message");
  });
});

describe.skipIf(process.platform === "win32")("a .env that is a named pipe", () => {
  const source = `/** @module @envFile */
    export const token = (/** @env TOKEN */ token = "none") => token;
    export const quit = () => process.exit();`;

  function folderWithPipe() {
    const cwd = mkdtempSync(join(sandbox.cwd, "pipe-"));
    writeFileSync(join(cwd, "vault.ts"), source);
    spawnSync("mkfifo", [join(cwd, ".env")]);
    return {
      /** As a password manager does, it waits for a reader and writes once. */
      async startWriter() {
        const writer = spawn("sh", ["-c", "echo ready; echo TOKEN=abc > .env"], { cwd });
        onTestFinished(() => void writer.kill());
        await once(writer.stdout, "data");
      },
      async startServer() {
        const { call, close } = await connect({ era: "2026", command: ["sigline", "mcp", "vault.ts"], cwd, env });
        onTestFinished(close);
        return call;
      },
    };
  }

  it("is read once, for every call and every worker", async () => {
    const { startWriter, startServer } = folderWithPipe();
    await startWriter();
    // This client starts a first server only to ask for its version.
    const call = await startServer();
    const first = await call("token");
    const second = await call("token");
    await call("quit");
    for (const result of [first, second, await call("token")])
      expect(result).toEqual({ text: "abc", value: { result: "abc" } });
  });

  it("is read when a writer comes after the start", async () => {
    const { startWriter, startServer } = folderWithPipe();
    const call = await startServer();
    expect(await call("token")).toMatchObject({ text: "none", asides: [expect.stringContaining(".env is skipped")] });
    await startWriter();
    await expect.poll(async () => (await call("token")).text, patiently).toBe("abc");
    expect((await call("token")).text).toBe("abc");
  });
});

describe("tool names", () => {
  const group = { name: "db", commands: [{ name: "reset" }, { name: "drop", hidden: true }] };
  const spec: Spec = {
    sigline: 1,
    name: "app",
    commands: [group, { name: "db_reset" }, { name: "café" }, { name: "日本" }],
  };

  it("are distinct and plain", () => {
    expect([...toolRoutes(spec, undefined).keys()]).toEqual(["db_reset_2", "db_reset", "cafe", "u65e5u672c"]);
  });

  it("are chosen by path, by group or by name", () => {
    expect([...toolRoutes(spec, ["db", "cafe"]).keys()]).toEqual(["db_reset_2", "cafe"]);
    expect([...toolRoutes(spec, ["db drop"]).keys()]).toEqual(["db_drop"]);
    expect(() => toolRoutes(spec, ["db rest"])).toThrow("no command of app");
  });

  it("refuses a group that has nothing to serve", () => {
    const commands = [{ name: "list" }, { name: "db", commands: [{ name: "drop", hidden: true }] }];
    expect(() => toolRoutes({ ...spec, commands }, ["list", "db"])).toThrow("all hidden or unavailable");
  });
});
