import { expect, test } from "vitest";
import { documentedCodes } from "../../../../test/support/docs/codes.js";
import { createNodeProgram } from "../../src/api/node/create-program.js";
import { problemsOf } from "../../src/presentation/problems/index.js";
import { runProgram, UsageError } from "../../src/run/index.js";
import { spec as configured, project } from "../config/project.js";
import { boolean, flag, list, number, object, recordingHost, specOf, string } from "../core/support.js";

const parameters = [
  flag("all", boolean),
  flag("port", number),
  flag("ports", list(number)),
  flag("db", object({ host: string })),
  flag("kind", { enum: ["disk", "web"] }),
  flag("url"),
  flag("id", string, { parse: { module: "./tool.js", export: "parseId" } }),
  flag("age", number, { standardSchema: { module: "./tool.js", export: "Age", optional: true } }),
];
const members = [
  { values: ["disk"], parameters: [] },
  { values: ["web"], parameters: ["url"], required: ["url"] },
];
const go = {
  name: "go",
  parameters,
  exclusive: [["all", "port"]],
  unions: [{ discriminant: "kind", members, optional: true }],
};
const purge = { name: "purge", confirm: { question: "Sure?" }, returns: { type: "string" } };
const tool = specOf([], { formats: true, commands: [go, purge] });
const handlers = {
  go() {
    throw new UsageError("Not today.");
  },
  Age: { "~standard": { validate: () => ({ issues: [{ message: "Too young." }] }) } },
  parseId() {
    throw new Error("No such id.");
  },
};

async function codesOf(spec, words, cwd) {
  let codes = [];
  const refuse = async (refusal) => {
    codes = problemsOf(refusal).map(({ code }) => code);
  };
  const host = recordingHost({ cwd, env: { HOME: cwd } });
  expect(await runProgram(createNodeProgram(spec, { handlers }), words, host, { refuse })).toBe(2);
  return codes;
}

const lines = {
  "missing-command": "",
  "not-confirmed": "purge",
  "unknown-field": "purge --fields id",
  "unknown-command": "stop",
  "unknown-flag": "go --nope",
  "missing-value": "go --port",
  "detached-value": "go --all false",
  "unexpected-value": "go --no-all=x",
  "extra-positional": "go far",
  "missing-parameter": "go --kind web",
  "invalid-value": "go --port x",
  "unknown-key": 'go --db {"user":"a"}',
  exclusive: "go --all --port 1",
  "wrong-member": "go --kind disk --url x",
  "too-many": "go ".repeat(200_001),
  "parse-failed": "go --id 1",
  "schema-failed": "go --age 1",
  usage: "go",
  "more-problems": "go --ports a,b,c,d,e,f",
};

const files = {
  "config-missing": [{}, "c.json"],
  "config-unreadable": [{ "c.json/inside": "" }, "c.json"],
  "config-ambiguous": [{ "app.config.json": "{}", "app.config.toml": "" }],
  "config-format": [{ "c.js": "" }, "c.js"],
  "config-encoding": [{ "app.config.json": Buffer.from('{"release":"\xe9"}', "latin1") }],
  "config-too-large": [{ "app.config.json": Buffer.alloc(33 * 2 ** 20, " ") }],
  "config-too-deep": [{ "app.config.json": `{"extra":${"[".repeat(100)}${"]".repeat(100)}}` }],
  "config-syntax": [{ "app.config.json": "{" }],
  "config-not-an-object": [{ "app.config.json": "[]" }],
  "config-duplicate-key": [{ "app.config.json": '{"dryRun":true,"dry-run":true}' }],
  "config-unknown-key": [{ "app.config.json": '{"nope":1}' }],
  "config-misplaced-key": [{ "app.config.json": '{"zone":"a"}' }],
  "config-barred-key": [{ "app.config.json": '{"force":true}' }],
  "config-bad-section": [{ "app.config.json": '{"stop":1}' }],
  "env-file": [{ ".env": "no assignment" }],
};

test.each(Object.keys(lines))("a command line is refused with %s", async (code) => {
  expect((await codesOf(tool, lines[code].split(" ").filter(Boolean))).at(-1)).toBe(code);
});

test.each(Object.keys(files))("a config file is refused with %s", async (code) => {
  const [contents, named] = files[code];
  const words = named ? ["start", "--config", named] : ["start"];
  expect(await codesOf({ ...configured, envFiles: [".env"] }, words, project(contents).folder)).toEqual([code]);
});

const named = {
  "file-missing": [{}, "--body a.json"],
  "file-unusable": [{}, "--body ."],
  "file-taken": [{}, "--out a --log a"],
  "file-too-large": [{ "a.json": Buffer.alloc(33 * 2 ** 20, " ") }, "--body a.json"],
  "file-encoding": [{ "a.json": Buffer.from('"\xe9"', "latin1") }, "--body a.json"],
  "file-syntax": [{ "a.json": "{" }, "--body a.json"],
};

test.each(Object.keys(named))("a file is refused with %s", async (code) => {
  const [contents, line] = named[code];
  const outputs = ["out", "log"].map((name) => flag(name, string, { file: { use: "write" } }));
  const spec = specOf([flag("body", string, { file: { use: "contents", as: "data" } }), ...outputs]);
  expect(await codesOf(spec, line.split(" "), project(contents).folder)).toEqual([code]);
});

test("the manual lists those codes, and no other", () => {
  expect(documentedCodes("Usage errors")).toEqual(new Set(Object.keys(lines)));
  expect(documentedCodes("Files")).toEqual(new Set(Object.keys(named)));
  expect(documentedCodes("Config files")).toEqual(new Set(Object.keys(files)));
});
