import { type Command, type Parameter, type Spec, validateSpec } from "@sigline/spec";
import { rootRoute, routesFrom, routeTo, valueType } from "@sigline/spec/model";
import { describe, expect, test } from "vitest";
import { helpText } from "../../src/presentation/help/index.js";
import { describeType } from "../../src/presentation/help/types.js";
import { usageLine } from "../../src/presentation/help/usage.js";
import { displayWidth } from "../../src/terminal/width.js";
import { depot } from "./depot.js";

function help(spec: Spec, path: string[] = [], columns = 400, env = {}) {
  return helpText(routeTo(spec, path) ?? expect.fail(), { stdout: { write() {}, columns }, env });
}

const specOf = (command: Partial<Command>): Spec => ({ sigline: 1, name: "x", ...command });
const rowsOf = (text: string) => text.split("\n").map((line) => line.trim().replace(/ {2,}/g, "  "));

test("the sample is a valid spec", () => {
  expect(validateSpec(depot)).toEqual([]);
});

test.each([
  ["root-80", [], 80],
  ["deploy-40", ["deploy"], 40],
  ["deploy-80", ["deploy"], 80],
  ["deploy-160", ["deploy"], 160],
  ["remote-80", ["remote"], 80],
])("the page %s", async (name, path, columns) => {
  await expect(help(depot, path, columns)).toMatchFileSnapshot(`../fixtures/depot/pages/${name}.txt`);
});

test("no line is wider than the terminal or ends in a space, and no text is lost", () => {
  for (const { path } of routesFrom(rootRoute(depot))) {
    const letters = help(depot, path).replace(/\s/g, "");
    for (let columns = 20; columns <= 130; columns += 5) {
      const text = help(depot, path, columns);
      expect(text.split("\n").filter((line) => displayWidth(line) > columns || line.endsWith(" "))).toEqual([]);
      expect(text.replace(/\s/g, "")).toBe(letters);
    }
  }
});

test("colour changes nothing but the colour", () => {
  const coloured = help(depot, ["deploy"], 60, { FORCE_COLOR: "1" });
  expect(coloured).toContain("\x1b[36m-r, --region\x1b[39m");
  expect(coloured.replaceAll("\x1b", "ESC").replace(/ESC\[\d+m/g, "")).toBe(help(depot, ["deploy"], 60));
});

test("wide names line up", () => {
  const commands = ["日本語", "🚀", "abc"].map((name) => ({ name, summary: "Here." }));
  const rows = help(specOf({ commands })).match(/.*Here/g) ?? [];
  expect(rows.map(displayWidth)).toEqual([22, 22, 22]);
});

test("control characters never reach the terminal", () => {
  const text = "a\x1b[2Jb\x07\r\u202e";
  const parameter = { name: "p", description: text, deprecated: text, defaultText: text, schema: { enum: [text] } };
  const commands = [{ name: "c", summary: text, unavailable: { reason: text } }];
  const page = help(specOf({ summary: text, description: text, examples: [text], parameters: [parameter], commands }));
  expect(page.replaceAll("\n", "")).toMatch(/^[ -~]+$/);
  expect(page).toContain("a\\x1b[2Jb");
});

describe("a flag's row", () => {
  const object = (properties: object, required: string[] = []) => ({ type: "object", properties, required });
  const secret = { type: "string", "x-parameter": { secret: true } };
  const disk = object({ kind: { const: "disk" }, path: {} }, ["kind", "path"]);
  const bucket = object({ kind: { const: "s3" }, zone: {} }, ["kind"]);

  test.each([
    [{ schema: { type: "boolean" } }, "--p"],
    [{ schema: { type: "boolean", default: true } }, "--[no-]p  (default: true)"],
    [{ schema: { type: "boolean" }, defaultText: "isCi()" }, "--[no-]p  (default: isCi())"],
    [{ schema: { anyOf: [{ const: false }, { type: "number" }] } }, "--[no-]p <false|number>"],
    [{ schema: { enum: [true, "beta"] } }, "--p[=<beta>]"],
    [{ schema: { type: "string", default: "" } }, '--p <string>  (default: "")'],
    [{ schema: { type: "number", exclusiveMinimum: 0, maximum: 1 } }, "--p <number>  (more than 0; at most 1)"],
    [{ schema: { type: "string", minLength: 2, maxLength: 2 } }, "--p <string>  (exactly 2 characters)"],
    [{ schema: { type: "string", format: "email" } }, "--p <email>"],
    [
      { schema: { type: "array", items: { type: "number", minimum: 1 } } },
      "--p <number>  (each at least 1; repeatable)",
    ],
    [{ schema: { type: "array" }, separator: ":" }, '--p <value>  (repeatable; split at ":")'],
    [{ schema: { type: "number" }, valueName: "ms" }, "--p <ms>  (number)"],
    [{ short: "x", aliases: ["y", "other"] }, "-x, -y, --p, --other <string>"],
    [{ flag: false, short: "x" }, "-x <string>"],
    [{ flag: false, env: "P" }, "p  (no flag; env: P)"],
    [{ required: true, prompt: true }, "--p <string>  (required; asked for if missing)"],
    [{ secret: true, schema: { default: "hunter2" }, defaultText: "hunter2" }, "--p <value>"],
    [{ schema: { ...object({ key: secret }), default: { key: "hunter2" } } }, "--p <json>"],
    [{ schema: { ...object({ key: secret }), default: { key: "hunter2" } } }, "--p.key <string>"],
    [{ schema: { ...object({ a: { type: "number" } }), default: { a: 1 } } }, "--p.a <number>  (default: 1)"],
    [{ schema: { anyOf: [disk, bucket] } }, "--p.path <value>  (required with --p.kind disk)"],
    [{ schema: { anyOf: [disk, bucket] } }, "--p.zone <value>  (only with --p.kind s3)"],
  ])("%j is %s", (parameter, row) => {
    expect(rowsOf(help(specOf({ parameters: [{ name: "p", ...parameter } as Parameter] })))).toContain(row);
  });
});

test("a union says which member a flag belongs to", () => {
  expect(rowsOf(help({ ...depot, envPrefix: undefined }, ["store"]))).toEqual(
    expect.arrayContaining([
      "Usage: depot store --kind <disk|bucket> [flags]",
      "--path <file>  (required with --kind disk)",
      "--ttl <string>  (only with --kind bucket; like ${number}s)",
    ]),
  );
});

test("a union with no discriminant says what goes together", () => {
  const parameters = ["url", "host", "port"].map((name) => ({ name }));
  const members = [{ parameters: ["url"] }, { parameters: ["host", "port"], required: ["host"] }];
  expect(rowsOf(help(specOf({ parameters, unions: [{ members }] })))).toEqual(
    expect.arrayContaining([
      "--url <string>  (not with --host or --port)",
      "--host <string>  (required with --port; not with --url)",
    ]),
  );
});

test("each overload has a usage line that tells it from the others", () => {
  const value = (type: "number" | "string") => [{ name: "value", positional: true, required: true, schema: { type } }];
  const page = help(specOf({ parameters: value("number"), overloads: [{ parameters: value("string") }] }));
  expect(page).toContain("Usage: x [flags] <value:number>\n       x [flags] <value:string>\n");
  expect(help(depot, ["find"])).toContain("depot find [--follow] [flags] <url>\n         Find by address.");
});

test("a tuple is spelled out as its members, in the usage line and in its row", () => {
  const schema = { type: "array", items: [{ type: "number", title: "x" }, { type: "number" }], minItems: 1 };
  const page = help(specOf({ parameters: [{ name: "at", positional: true, required: true, schema } as Parameter] }));
  expect(rowsOf(page)).toEqual(
    expect.arrayContaining(["Usage: x [flags] <x> [number]", "<x> [number]  ([number, number?]; or --at)"]),
  );
});

test("a user's own flag or command hides ours", () => {
  const parameters = [{ name: "host", short: "h" }, { name: "json" }];
  const page = help(specOf({ parameters, commands: [{ name: "help", summary: "Mine." }] }));
  expect(page).not.toMatch(/result as JSON|-h, --help|a command's help/);
  expect(rowsOf(page)).toContain("--help  Print this help.");
});

test("a command's own flag hides a shared one", () => {
  const shared = [
    { name: "level", short: "l" },
    { name: "own", shared: false },
  ];
  const page = help(
    specOf({ parameters: shared, commands: [{ name: "c", parameters: [{ name: "list", short: "l" }] }] }),
    ["c"],
  );
  expect(rowsOf(page)).toEqual(expect.arrayContaining(["-l, --list <string>", "--level <string>"]));
  expect(page).not.toContain("--own");
});

test.each([
  [["exec"], "depot exec [flags] <program> [args...]"],
  [["login"], "depot login --token <string> [flags]"],
  [["remote"], "depot remote <command> [flags]"],
])("the usage line of %j", (path, line) => {
  expect(usageLine(routeTo(depot, path) ?? expect.fail())).toBe(line);
});

test.each([
  [{ type: ["number", "null"] }, "number|null"],
  [{ type: "array", items: { enum: ["a", "b c"] } }, '(a|"b c")[]'],
  [{ type: "array", items: [{ type: "number" }, { type: "string" }], minItems: 1 }, "[number, string?]"],
  [{ type: "object", additionalProperties: { type: "integer" } }, "key=integer"],
  [{ type: "array", items: { $ref: "#" } }, "json[][][][]"],
])("the type %j is %s", (schema, text) => {
  expect(describeType(valueType(schema as never))).toBe(text);
});
