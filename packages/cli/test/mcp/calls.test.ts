import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { connect, eras, serving } from "../../../../test/support/mcp";
import { createSandbox } from "../../../../test/support/sandbox";

const sandbox = createSandbox({ sharesCache: true });
afterAll(sandbox.remove);
const patiently = { timeout: 60_000 };
const { cwd } = sandbox;
const env = { ...sandbox.env, CALLS_TOKEN: "hunter2" };
const source = join(import.meta.dirname, "../fixtures/mcp/calls.ts");
const command = ["sigline", "mcp", source];
const yes = { action: "accept", content: { confirm: true } };
mkdirSync(join(cwd, "inner"));

describe("a call", () => {
  const { call } = serving({ era: "2026", command, cwd, env });

  it("has its own status and folder, and shares its modules, while another runs", async () => {
    const moved = call("hold", { gate: "a", folder: "inner" });
    const failed = call("hold", { gate: "b", status: 4 });
    expect((await call("release", { gate: "b" })).text).toBe("work dir");
    expect((await failed).error).toBe("The command ended with status 4.\nResult:\nwork dir");
    expect((await call("release", { gate: "a" })).text).toBe("work dir");
    expect((await moved).text).toBe("inner");
  });

  it("comes with what it printed, without secrets, however it ends", async () => {
    const printed = "*** is logged\n*** is out";
    expect(await call("leak", { ending: "return" })).toMatchObject({
      text: "fine",
      asides: ["Standard output:\n*** is out\n", "Standard error:\n*** is logged\n"],
    });
    expect((await call("leak", { ending: "throw" })).error).toBe(`It broke.\n${printed}`);
    expect((await call("leak", { ending: "exit" })).error).toBe(`The command ended with status 3.\n${printed}`);
    expect((await call("leak", { ending: "stray" })).error).toContain("*** went astray");
  });

  it("succeeds by process.exit(0)", async () => expect((await call("leave")).text).toBe("all done\n"));

  it("keeps the items of a stream that fails", async () => {
    expect((await call("rows", { count: 2, fails: true })).error).toBe("The table ended early.\nResult:\n[1,2]");
  });

  it("shows nothing of an instance that is returned for chaining", async () => {
    expect(await call("builder_grow")).toEqual({ text: "", value: {} });
  });

  it("is refused in words that name keys", async () => {
    const { error } = await call("query", { db: { hostName: 1, prot: 2 } });
    expect(error).toContain("Missing maxRows");
    expect(error).toContain("for db.hostName:");
    expect(error).not.toContain("--");
  });

  it("asks the operator, and not the client, for a missing secret", async () => {
    expect((await call("unlock")).error).toBe(
      "key: Missing key. A client cannot give it: whoever runs the server does, with CALLS_KEY or --set.",
    );
  });

  it("has providers of its own, which roll back unless that very call succeeds", async () => {
    const ledger = join(cwd, "ledger");
    const ends = () => (existsSync(ledger) ? readFileSync(ledger, "utf8").trim().split("\n").join() : "");
    await call("book", { ledger });
    await call("book", { ledger, status: 1 });
    const controller = new AbortController();
    const cancelled = call("book", { ledger, waits: true }, { signal: controller.signal }).catch(() => {});
    await expect.poll(ends, patiently).toBe("open,commit,open,rollback,open");
    controller.abort();
    await cancelled;
    await expect.poll(ends, patiently).toMatch(/open,rollback$/);
    rmSync(ledger);
    const bystander = call("book", { ledger, waits: true });
    await expect.poll(ends, patiently).toBe("open");
    await call("leave");
    expect((await bystander).error).toContain("before it answered");
    expect(ends()).toBe("open,rollback");
  });

  it("reads and writes files inside the working directory, and no optional stream", async () => {
    writeFileSync(join(cwd, "rows.jsonl"), '{"size":1}\n{"size":2}\n');
    writeFileSync(join(cwd, "bad.jsonl"), '{"size":1}\n{"size":"two"}\n');
    const sum = async (input) => (await call("sum", { rows: "rows.jsonl", totalFile: "total", ...input })).error;
    expect(await sum({})).toBeUndefined();
    expect(await sum({ rows: "bad.jsonl" })).toMatch(/^(?!.*(--|<rows>)).*two/);
    expect(await sum({ rows: "none.jsonl" })).toMatch(/^(?!.*(--|<rows>))rows: .*none\.jsonl/);
    expect(readFileSync(join(cwd, "total"), "utf8")).toBe("3");
    expect(await sum({ totalFile: "../total" })).toContain("outside the server's working directory");
    expect(await sum({ totalFile: "-" })).toContain("standard stream");
    expect(await sum({ logFile: "log" })).toContain("only the server can set");
  });

  it("is refused if a person must confirm it and cannot be asked", async () => {
    expect((await call("purge", { team: "red" })).error).toMatch(/cannot ask.*--yes.*Delete red\?/);
  });

  it("that never awaits holds up no other, and can be cancelled", async () => {
    const [marker, controller] = [join(cwd, "spinning"), new AbortController()];
    const spinning = call("spin", { marker }, { signal: controller.signal });
    expect((await call("tally")).value).toEqual({ result: 1 });
    await expect.poll(() => existsSync(marker), patiently).toBe(true);
    const pid = Number(readFileSync(marker, "utf8"));
    controller.abort();
    await expect(spinning).rejects.toThrow();
    const isAlive = async () => process.kill(pid, 0);
    await expect.poll(() => isAlive().catch(() => false), patiently).toBe(false);
    expect((await call("tally")).value).toEqual({ result: 2 });
  });
});

describe.each(eras)("a client of %s", (era) => {
  const questions: string[] = [];
  const answers: object[] = [];
  const answer = (question) => questions.push(question) && answers.shift();
  const { tools, call } = serving({ era, command, cwd, env, answer });

  it("learns each command's effect", () => {
    expect(["query", "purge", "tally"].map((name) => tools.get(name).annotations)).toEqual([
      { readOnlyHint: true },
      { readOnlyHint: false, destructiveHint: true },
      undefined,
    ]);
  });

  it("asks the person each time, and only a yes runs the command", async () => {
    const refusals = [{ action: "decline" }, { action: "cancel" }, { action: "accept", content: { confirm: false } }];
    answers.push(...refusals, yes, { action: "decline" });
    for (const _ of refusals) expect((await call("purge", { team: "red" })).error).toContain("did not confirm");
    expect((await call("purge", { team: "red" })).text).toBe("deleted red as number 1");
    expect((await call("purge", { team: "red" })).error).toContain("did not confirm");
    expect((await call("purge", { team: "red", yes: true })).error).toContain('Unknown parameter "yes"');
    expect(questions).toEqual(Array(5).fill("Delete red?"));
  });

  it("gets progress that only rises, from reports and from items", async () => {
    const progressOf = async (name, input) => {
      const seen: object[] = [];
      await call(name, input, { onprogress: (progress) => seen.push(progress) });
      return seen;
    };
    expect(await progressOf("copy", {})).toEqual([
      { progress: 1, total: 2, message: "reading" },
      { progress: 2, total: 2 },
      { progress: 2.001, total: 5, message: "writing" },
    ]);
    expect(await progressOf("rows", { count: 2 })).toEqual([{ progress: 1 }, { progress: 2 }]);
    expect((await progressOf("rows", { count: 500 })).at(-1)).toEqual({ progress: 500 });
  });

  it("may send null, or JSON text, for the arguments", async () => {
    expect((await call("copy", null)).error).toBeUndefined();
    expect((await call("rows", '{"count":1}')).value).toEqual({ result: [1] });
    await expect(call("rows", [1])).rejects.toThrow("must be an object");
  });
});

it("takes no answer to a question that it has not asked", async () => {
  const _meta = {
    "io.modelcontextprotocol/protocolVersion": "2026-07-28",
    "io.modelcontextprotocol/clientCapabilities": { elicitation: { form: {} } },
  };
  const params = {
    name: "purge",
    arguments: { team: "red" },
    _meta,
    inputResponses: { confirm: yes },
    requestState: "1",
  };
  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
  const { stdout } = await sandbox.bash(`echo '${request}' | sigline mcp '${source}'`);
  expect(JSON.parse(stdout).result.resultType).toBe("input_required");
});

it.each([
  ["--set maxRow=1", 'Did you mean "maxRows"?'],
  ["--set team=red --only query", "no parameter of a command that is served"],
  ["--set max-rows=many", 'Invalid value "many" for maxRows'],
  ["--set hunter2", "--set needs a name and a value"],
])("refuses to start with %s", async (words, message) => {
  const { status, stderr } = await sandbox.bash(`sigline mcp '${source}' ${words}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe.each([
  ["2025", "one/calls.cjs", "one/calls.cjs"],
  ["2026", "folder/", "folder/calls.cjs"],
] as const)("a CLI that is built with --mcp, for a client of %s", (era, output, entry) => {
  it(`serves from ${output}, with the server's flags`, async () => {
    expect(await sandbox.bash(`sigline build '${source}' -o ../${output} --mcp`)).toMatchObject({ status: 0 });
    expect((await sandbox.bash(`../${entry} tally`)).stdout).toBe("1\n");
    expect((await sandbox.bash(`../${entry} --mcp --help`)).stdout).toContain("Usage: calls --mcp [flags]");
    const pins = ["--set", "db.port=80", "--set", "tags=a", "--set", "tags=b", "--set", "logFile=-"];
    const { tools, call, close } = await connect({
      era,
      command: [`../${entry}`, "--mcp", "--yes", ...pins],
      cwd,
      env,
    });
    try {
      expect(JSON.stringify(tools.get("query").inputSchema)).not.toMatch(/port|tags/);
      expect((await call("query", { maxRows: 1, db: { hostName: "h" } })).value).toEqual({
        maxRows: 1,
        db: { hostName: "h", port: 80 },
        tags: ["a", "b"],
      });
      expect((await call("purge", { team: "red" })).text).toBe("deleted red as number 1");
      writeFileSync(join(cwd, "one.jsonl"), '{"size":1}');
      expect((await call("sum", { rows: "one.jsonl", totalFile: "total" })).text).toBe("summed");
      expect((await call("leak", { ending: "throw" })).error).toContain("*** is out");
    } finally {
      await close();
    }
  });
});

it("builds none of the server without --mcp, and does not hide a flag of that name", async () => {
  await sandbox.bash("echo 'export default (mcp = false) => mcp;' > own.ts && sigline build own.ts -o own.cjs");
  expect(readFileSync(join(cwd, "own.cjs"), "utf8")).not.toContain("tools/call");
  const { status, stderr } = await sandbox.bash("sigline build own.ts -o own.cjs --mcp");
  expect([status, stderr]).toEqual([2, expect.stringContaining("would hide the flag --mcp")]);
});
