import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createProgram } from "@sigline/runtime/program";
import { interpret } from "@sigline/runtime/run";
import { diffSpecs, type Spec, validateSpec } from "@sigline/spec";
import { afterAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { createSandbox } from "../../../../test/support/sandbox";
import { writeForeign } from "../../src/formats/convert-file.js";
import { Losses } from "../../src/formats/losses.js";
import { readOpenCli } from "../../src/formats/opencli/read.js";
import { specOf } from "../../src/formats/to-spec.js";
import { readUsage } from "../../src/formats/usage/read.js";

const fixture = (name) => join(import.meta.dirname, "../fixtures/contract", name);

function imported(file: string, text = readFileSync(file, "utf8")) {
  const losses = new Losses();
  const read = (path) => (path === file ? text : readFileSync(path, "utf8"));
  const spec = specOf(file.endsWith(".kdl") ? readUsage(file, read, losses) : readOpenCli(text, file, losses), losses);
  expect(validateSpec(spec)).toEqual([]);
  return { spec, lost: losses.lines() };
}

function exported(spec: Spec, format: "usage" | "opencli") {
  const losses = new Losses();
  const text = writeForeign(spec, format, losses);
  return { text, lost: losses.lines(), again: imported(format === "usage" ? "x.kdl" : "x.json", text).spec };
}

function parsed(spec: Spec, line: string, env = {}) {
  const outcome = interpret(createProgram(spec), line.split(" ").filter(Boolean), { env });
  if (outcome.kind === "refusal") return outcome.faults[0]?.code;
  return outcome.kind === "call" ? { command: outcome.route.path.join(" "), ...outcome.input } : outcome.kind;
}

describe("from usage", () => {
  const { spec, lost } = imported(fixture("ferry.usage.kdl"));
  const sent = { command: "send", files: ["a"], hostArg: "h", color: true, via: "direct", keep: ["owner", "time"] };

  it.each([
    ["a h", sent],
    ["-vv s a b h --no-color -j 2", { ...sent, files: ["a", "b"], verbose: 2, color: false, jobs: "2" }],
    ["a h -x 1 -x 2 --via d --keep mode,time", { ...sent, exclude: ["1", "2"], keep: ["mode", "time"] }],
    ["a h --window 1 2 --log", { ...sent, window: ["1", "2"], log: true }],
    ["a h --log=f --host x", { ...sent, log: "f", host: "x" }],
    ["a h -q --log", "exclusive"],
    ["a h --files b", "unknown-flag"],
    ["a h --via sea", "invalid-value"],
    ["remote", "missing-command"],
    ["remote run ls -l", { command: "remote run", program: "ls", words: ["-l"], color: true }],
    ["remote each a b -- ls -l", { command: ["ls", "-l"], hosts: ["a", "b"], color: true }],
    ["send -h", "help"],
  ])("reads ferry %s", (line, result) => expect(parsed(spec, line)).toEqual(result));

  it("keeps help and variables", () => {
    expect(spec).toMatchObject({ name: "ferry", version: "2.1.0", description: "It resumes what was cut off." });
    expect(parsed(spec, "a h", { FERRY_VIA: "relay" })).toMatchObject({ via: "relay" });
  });

  it("lists what it leaves behind", () => {
    expect(lost).toEqual([
      'not kept: a "name" other than the "bin" (the CLI itself)',
      "not kept: taking unknown flags as values (send, remote run, remote each)",
      "not kept: another spelling of --help (-?)",
    ]);
  });

  it("comes back the same", () => {
    expect(diffSpecs(spec, exported(spec, "usage").again).changes).toEqual([]);
  });

  it.each([
    ['bin x\ncmd a {\n  flag "name"\n}', 'x.kdl:3:3: error: "name" is not a flag.'],
    ["bin x\ncmd a hide=yes", 'x.kdl:2:1: error: "hide" must be #true or #false'],
    ['bin x\nabout "open', "x.kdl:2:12: error: Not valid KDL"],
    ["cmd a { use b; }", 'There is no flagset "b".'],
    ["", "The file is empty."],
    [`${"cmd a {".repeat(70)}${"}".repeat(70)}`, "Commands nest more than 64 levels deep."],
  ])("refuses a bad file, case %#", (text, message) => expect(() => imported("x.kdl", text)).toThrow(message));
});

describe("from OpenCLI", () => {
  const { spec, lost } = imported(fixture("oven.opencli.json"));

  it.each([
    ["--status", { command: "", status: true }],
    ["-u f b pie a b --heat 9", { command: "bake", unit: "f", dishRecipe: "pie", extras: ["a", "b"], heat: "9" }],
    ["bake pie --heat 9 --tray 1 2", { command: "bake", dishRecipe: "pie", heat: "9", tray: ["1", "2"] }],
    ["bake pie", "missing-parameter"],
    ["bake pie --heat 9 --status", "unknown-flag"],
    ["bake --help", "help"],
  ])("reads oven %s", (line, result) => expect(parsed(spec, line)).toEqual(result));

  it("lists what it leaves behind", () => {
    expect(lost.join("\n")).toMatch(/"license".*\n.*begins with \/.*--unit.*\n.*"exitCodes" \(bake\)$/);
  });

  it("comes back the same", () => {
    expect(diffSpecs(spec, exported(spec, "opencli").again).changes).toEqual([]);
  });

  it("reads the root under a command key as it reads one at the top", () => {
    const { opencli, info, conventions, ...root } = parse(readFileSync(fixture("oven.opencli.json"), "utf8"));
    const newer = { opencli, info, conventions, command: { name: "oven", ...root } };
    expect(imported("x.json", JSON.stringify(newer)).spec).toEqual(spec);
  });

  it("takes the name and the description of that root", () => {
    const text = "opencli: 0.1\ninfo: { title: The Tool }\ncommand: { name: tool, description: Does it. }\n";
    expect(imported("x.yaml", text)).toEqual({
      spec: { sigline: 1, name: "tool", summary: "Does it." },
      lost: ['not kept: a "title" other than the name of the root command (the CLI itself)'],
    });
  });

  it.each(["root: { commands: [{ name: a }] }", "command: { name: x, subcommands: [{ name: a }] }"])(
    "refuses a file whose commands it did not read: %s",
    (rest) => expect(() => imported("x.yaml", `opencli: 0.1\ninfo: { title: x }\n${rest}`)).toThrow("was not read"),
  );

  it("reads YAML", () => {
    const text = "opencli: 0.1\ninfo: { title: y, version: 1 }\ncommands:\n  - name: go\n";
    expect(imported("x.yaml", text).spec).toEqual({ sigline: 1, name: "y", version: "1", commands: [{ name: "go" }] });
  });

  it("says where a value is wrong", () => {
    const text = '{ "opencli": "0.1", "info": { "title": "x" },\n"options": [{ "name": "-a", "aliases": "-b" }] }';
    expect(() => imported("x.json", text)).toThrow('x.json:2:29: error: "aliases" must be a list of strings.');
  });
});

describe("to other formats", () => {
  const db = { type: "object", properties: { host: { type: "string" } }, additionalProperties: false };
  const spec: Spec = {
    sigline: 1,
    name: "app",
    summary: 'Say "hi"\\ }\nnode',
    envPrefix: "APP",
    parameters: [
      { name: "file", positional: true, required: true },
      { name: "port", schema: { type: "integer", maximum: 9, default: 1 } },
      { name: "token", secret: true, schema: { type: "string", default: "hunter2" } },
      { name: "db", schema: db as object },
    ],
    handler: { exec: ["app"] },
  };

  it.each(["usage", "opencli"] as const)("%s keeps text as text, dotted flags, and no secret", (format) => {
    const { text, lost, again } = exported(spec, format);
    expect(again.summary).toBe(spec.summary);
    expect(parsed(again, "f --db.host h --port 2")).toEqual({ command: "", file: "f", dbHost: "h", port: "2" });
    expect(text).not.toContain("hunter2");
    for (const what of ["handlers", 'the type "number" (--port)', '"maximum"', "is secret", "the flag of a positional"])
      expect(lost.join("\n")).toContain(what);
  });

  it("writes out the variables of a prefix", () => {
    expect(parsed(exported(spec, "usage").again, "f", { APP_PORT: "5" })).toMatchObject({ port: "5" });
  });
});

describe("sigline convert", () => {
  const sandbox = createSandbox({ sharesCache: true });
  afterAll(sandbox.remove);

  it("reads a source and a pipe, and keeps losses off standard output", async () => {
    writeFileSync(join(sandbox.cwd, "hi.ts"), "export default function hi(name: string, loud = false) {}");
    const { status, stdout, stderr } = await sandbox.bash(
      "sigline convert <(sigline convert hi.ts --to usage) --to opencli",
    );
    expect([status, JSON.parse(stdout).options.map(({ name }) => name)]).toEqual([0, ["--help", "--loud"]]);
    expect(stderr).toContain("not kept: handlers");
  });

  it("does not write over its input", async () => {
    const { status, stdout } = await sandbox.bash(
      "echo 'bin x' > x.kdl; sigline convert x.kdl --to usage -o x.kdl || cat x.kdl",
    );
    expect([status, stdout]).toEqual([0, "bin x\n"]);
  });
});
