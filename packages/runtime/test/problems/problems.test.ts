import type { Parameter, Spec } from "@sigline/spec";
import { describe, expect, test } from "vitest";
import { createProgram } from "../../src/api/program/create-program.js";
import { UsageError } from "../../src/core/usage-error.js";
import { interpret } from "../../src/pipeline/interpret.js";
import { problemsOf } from "../../src/presentation/problems/index.js";
import { displayWidth } from "../../src/terminal/width.js";
import { depotProgram, runLine } from "../help/depot.js";

/** The problems of a command line, without the usage line after them. */
async function told(line: string, env = {}, program = depotProgram) {
  const { status, stdout, stderr } = await runLine(line, { env }, program);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  return stderr.split("\n\n")[0]?.replaceAll("error: ", "").replaceAll("\n  ", " ");
}

const programOf = (spec: Partial<Spec>, handlers: unknown = () => {}) =>
  createProgram({ sigline: 1, name: "x", ...spec }, { handlers });

test("all problems come at once, and then the usage line", async () => {
  expect((await runLine("deploy --region mars --replicas 12 --wiat")).stderr).toBe(`error: Unknown flag --wiat.
  Did you mean --wait?
error: Missing <service>.
error: Invalid value "mars" for --region: expected eu or us.
error: Invalid value 12 for --replicas: expected an integer (1 to 9).

Usage: depot deploy [flags] <service>
Run "depot deploy --help" for more.
`);
});

test.each([
  ["delpoy a", 'Unknown command "delpoy". Did you mean the command "deploy"?'],
  ["prune", 'Unknown command "prune". Did you mean "depot remote prune"?'],
  ["debg", 'Unknown command "debg".'],
  ["deploy a --trac", "Unknown flag --trac."],
  ["deploy a --watch", 'Unknown flag --watch. --watch belongs to "depot remote show".'],
  ["--region eu deploy a", `--region was given before its command's name. Put it after "depot deploy".`],

  ["deploy a --host", "Unknown flag --host. Did you mean --db.host?"],
  ["deploy a --r", "Unknown flag --r. Did you mean -r?"],
  ["deploy a -R", "Unknown flag -R. Did you mean -r?"],
  ["deploy a -qx", "Unknown flag -x in -qx."],
  ["deploy a -wait", "Unknown flag -w in -wait. Did you mean --wait?"],
  ["deploy a -region", 'Invalid value "egion" for --region: expected eu or us. Did you mean --region?'],
  ["deploy a --no-wiat", "Unknown flag --no-wiat. Did you mean --no-wait?"],
  ["deploy a --no-region", "Unknown flag --no-region. --region cannot be turned off: leave it out."],
  ["deploy a --region --wait", "--region needs a value: expected eu or us."],
  ["deploy a --zone -x", '--zone needs a value. To pass a value that starts with "-", write --zone=-x.'],
  ["deploy a --at 1", "--at needs the values <lat> <lon>."],
  ["--completion", "--completion needs a value: expected bash, zsh, fish, powershell or nushell."],
  ["deploy a --wait false", "--wait does not take the next word as its value. Write --wait=false."],
  ["deploy a --no-wait=1", "--no-wait takes no value. Write --no-wait alone."],
  ["deploy a b c", 'Unexpected words "b" and "c": "depot deploy" takes 1 positional.'],
  ["deploy a us", 'Unexpected word "us": "depot deploy" takes 1 positional. Did you mean --region us?'],
  ["deploy a \u2014wait", 'Unexpected word "\u2014wait": "depot deploy" takes 1 positional. Did you mean --wait?'],
  ["deploy a trace", 'Unexpected word "trace": "depot deploy" takes 1 positional.'],
  ["version", 'Unknown command "version". Did you mean --version?'],
  ["completion bash", 'Unknown command "completion". Did you mean --completion?'],
  ["deploy a -r ue", 'Invalid value "ue" for --region: expected eu or us. Did you mean "eu"?'],
  ["deploy a --at 1 x", 'Invalid value "x" for --at (item 2): expected a number.'],
  ["deploy a --checks []", "Invalid value [] for --checks: expected at least 1 item, not 0."],
  [`deploy a --db '{"host":"h","prot":1}'`, 'Unknown key "prot" in --db. Did you mean "port"?'],
  ["deploy a -vq", "--verbose and --quiet cannot be used together. Give only one of them."],
  ["store --kind disk", "Missing --path, which is required with --kind disk. Give --path <file>, or set DEPOT_PATH."],
  ["store --kind disk --path p --ttl 1s", "--ttl cannot be used with --kind disk. It goes with --kind bucket."],
  ["store --kind bucket --bucket b --ttl 1", 'Invalid value "1" for --ttl: expected text like ${number}s.'],
  ["remote prnue", 'Invalid value "prnue" for <index>: expected an integer. Did you mean the command "prune"?'],
])("%s", async (line, text) => {
  expect(await told(line)).toBe(text);
});

test.each(["-v", "-V"])("%s at the root points to --version", async (line) => {
  expect(await told(line, {}, programOf({ version: "1.0.0" }))).toBe(`Unknown flag ${line}. Did you mean --version?`);
});

test("a value's origin is named", async () => {
  expect(await told("deploy a", { DEPOT_REPLICAS: "x" })).toContain("(from the environment variable DEPOT_REPLICAS)");
  const text = await told("deploy a --config wrong.yaml");
  expect(text).toContain('wrong.yaml:2:1: Unknown key "regoin".');
  expect(text).toContain("Invalid value 20 for --replicas (from wrong.yaml:1:1)");
});

test("a problem is data", () => {
  const outcome = interpret(depotProgram, ["deploy", "a"], { env: { DEPOT_REGION: "use" }, cwd: "/" });
  expect(outcome.kind === "refusal" && problemsOf(outcome)).toEqual([
    {
      code: "invalid-value",
      message: 'Invalid value "use" for --region (from the environment variable DEPOT_REGION): expected eu or us.',
      hint: 'Did you mean "us"?',
      parameter: "region",
      origin: { kind: "environment", variable: "DEPOT_REGION" },
    },
  ]);
});

test("a group given no command lists its commands", async () => {
  const { stderr } = await runLine("");
  expect(stderr).toMatch(/^error: "depot" needs a command\.\n.*\n {2}deploy, up +Deploy a service\./s);
  expect(stderr).not.toContain("debug");
});

test("every overload's usage line is shown", async () => {
  expect((await runLine("find x")).stderr).toMatch(/find \[flags\] <id>.*find \[--follow\] \[flags\] <url>/s);
});

test("a flag of another overload is told from an unknown one", async () => {
  const program = programOf({ parameters: [{ name: "id" }], overloads: [{ parameters: [{ name: "url" }] }] });
  expect(await told("--id 1 --url u", {}, program)).toBe(
    "Unknown flag --url. --url belongs to another form of this command.",
  );
});

test("a word that a default command accepts may still be a mistyped command", async () => {
  const parameters = ["a", "b"].map((name) => ({ name, positional: true, required: true }));
  const program = programOf({ defaultCommand: "add", commands: [{ name: "add", parameters }, { name: "list" }] });
  expect(await told("lsit", {}, program)).toBe('Missing <b>. Did you mean the command "list"?');
});

test("a huge value, and a huge number of problems, are cut short", async () => {
  expect((await told(`deploy a --region ${"x".repeat(100_000)}`))?.length).toBeLessThan(200);
  const lines = (await told(`deploy a --checks ${"x,".repeat(4999)}x --at 1 y`))?.split("\n");
  expect(lines?.slice(5)).toEqual([
    'Invalid value "y" for --at (item 2): expected a number.',
    "And 4995 more like these.",
  ]);
  const flags = Array.from({ length: 5000 }, (_, index) => `--flag${index}`).join(" ");
  expect((await told(`deploy a ${flags}`))?.split("\n")).toHaveLength(21);
});

test("control characters are written as escapes, and a value cannot start a line", async () => {
  expect(await told("deploy a --region $'\\e[31m\\nerror' $'--\\a\\nb'")).toBe(
    'Unknown flag --\\x07\\nb.\nInvalid value "\\x1b[31m\\nerror" for --region: expected eu or us.',
  );
});

test("problems wrap to the terminal", async () => {
  const { stderr } = await runLine("store --kind disk --since 日本語", { env: { COLUMNS: "40" } });
  expect(Math.max(...stderr.split("\n").map(displayWidth))).toBeLessThanOrEqual(40);
});

test("a word is too many because a flag set its positional", async () => {
  const program = programOf({ parameters: [{ name: "from", short: "f", positional: true }] });
  expect(await told("a -f b", {}, program)).toBe(
    'Unexpected word "a": "x" takes 1 positional. <from> was already given by its flag.',
  );
  expect(await told("a b", {}, program)).toBe('Unexpected word "b": "x" takes 1 positional.');
});

describe("a secret never shows", () => {
  test.each(["0", "1"])("in what the function throws, with SIGLINE_DEBUG=%s", async (debug) => {
    const program = programOf({ parameters: [{ name: "key", secret: true }] }, ({ key }: { key: string }) => {
      throw new Error(`Command failed: upload --key ${key}`, { cause: { message: `bad ${key}`, stack: key } });
    });
    const { status, stderr } = await runLine("--key hunter2", { env: { SIGLINE_DEBUG: debug } }, program);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: Command failed: upload --key \*\*\*\n.* {2}caused by: bad \*\*\*\n/s);
    expect(stderr).not.toContain("hunter2");
  });

  test.each([
    "login --token hunter2",
    "login --token --hunter2",
    "login --token -xhunter2",
    "login --token t-1 hunter2",
    "login --tokn hunter2",
    "login --tokn=hunter2",
    "login -Thunter2",
    "login --token:hunter2",
    "login --tokenhunter2",
    "login '--token hunter2'",
    "login --token t-1 --key wholehunter2",
    "login --token t-1 --key parthunter2",
    "--token hunter2",
    "find --token hunter2",
    "deploy a --db.host h --db.password hunter2",
    `deploy a --db '{"password":"hunter2"'`,
  ])("in %s", async (line) => {
    expect(await told(line)).not.toMatch(/hun|ter2/i);
  });

  test("inside the items of a list", async () => {
    const items = { type: "object", properties: { key: { type: "string", "x-parameter": { secret: true } } } };
    const parameters = [{ name: "users", schema: { type: "array", items, minItems: 2 } }] as Parameter[];
    expect(await told(`--users '[{"key":"hunter2"}]'`, {}, programOf({ parameters }))).not.toContain("hunter2");
  });

  test("as the key of a record", async () => {
    const schema = { type: "object", additionalProperties: { type: "number" } };
    const parameters = [{ name: "keys", secret: true, schema }] as Parameter[];
    expect(await told("--keys hunter2=x", {}, programOf({ parameters }))).toBe(
      "Invalid value for --keys at ***: expected a number.",
    );
  });

  test("in the place of a command, though a mistyped command or flag does", async () => {
    const program = programOf({
      parameters: [{ name: "key", secret: true }, { name: "keyspace" }],
      commands: [{ name: "push" }],
    });
    expect(await told("--key correct horse push", {}, program)).toBe("Unknown command.");
    expect(await told("pusj", {}, program)).toBe('Unknown command "pusj". Did you mean the command "push"?');
    expect(await told("push --keys", {}, program)).toBe("Unknown flag --keys. Did you mean --key?");
    expect(await told("push --keyspce", {}, program)).toBe("Unknown flag --keyspce. Did you mean --keyspace?");
    expect(await told("push --key-file", {}, program)).toContain("Unknown flag --key-file.");
  });

  test("in a handler's usage error", async () => {
    const program = programOf({ parameters: [{ name: "key", secret: true }] }, ({ key }: { key: string }) => {
      throw new UsageError(`The key ${key} has expired.`);
    });
    expect(await told("--key hunter2", {}, program)).toBe("The key *** has expired.");
    expect(await told("--key e", {}, program)).toBe("The key *** has expired.");
  });

  test("but the rest of a parse function's message does", async () => {
    expect(await told("login --token t-1 --key wholehunter2")).toBe("Invalid value for --key: *** is too short.");
    expect(await told("login --token t-1 --age whole")).toBe('Invalid value "whole" for --age: whole is too short.');
  });
});

test.each([
  ["deploy a --zone z", {}, "warning: --zone is deprecated. Use --region.\n"],
  [
    "deploy a",
    { DEPOT_ZONE: "z" },
    "warning: --zone (from the environment variable DEPOT_ZONE) is deprecated. Use --region.\n",
  ],
  ["remote prune", {}, 'warning: "depot remote prune" is deprecated. Remotes expire by themselves.\n'],
  ["deploy a", {}, ""],
])("%s with %j warns %j", async (line, env, stderr) => {
  expect(await runLine(line, { env })).toMatchObject({ status: 0, stderr });
});
