import { describe, expect, test } from "vitest";
import { formatDiagnostic, parseSpec, validateSpec } from "../src/index.js";
import { kebabCase } from "../src/model/index.js";
import { nearest } from "../src/wording/index.js";

const withParameters = (...parameters) => ({ parameters });
const withSchema = (schema) => withParameters({ name: "a", schema });
const words = { positional: true, schema: { type: "array" } };
const nested = (depth) => ({ name: "x", ...(depth > 0 && { commands: [nested(depth - 1)] }) });
const listOf = (depth) => (depth === 0 ? { type: "number" } : { type: "array", items: listOf(depth - 1) });
/** Definitions that each lead to the next, in the way that `link` says. */
const chain = (length, link) => ({
  $ref: "#/definitions/0",
  definitions: Object.fromEntries(
    Array.from({ length: length + 1 }, (_, at) => [at, at < length ? link({ $ref: `#/definitions/${at + 1}` }) : {}]),
  ),
});

describe("validateSpec", () => {
  test.each([
    ["unknown-key", "/paramters", { paramters: [] }],
    ["unknown-key", "/parameters/0/schema/minimun", withSchema({ minimun: 1 })],
    ["missing-key", "/commands/0", { commands: [{}] }],
    ["missing-key", "/handler", { handler: {} }],
    ["invalid-value", "/handler/exec", { handler: { exec: "ls" } }],
    ["invalid-value", "/parameters/0/short", withParameters({ name: "a", short: "ab" })],
    ["invalid-value", "/parameters/0/schema/type", withSchema({ type: "numbr" })],
    ["newer-format", "/sigline", { sigline: 4, future: true }],
    ["invalid-value", "/usageStatus", { usageStatus: 126 }],
    ["invalid-value", "/builtins/help", { builtins: { help: false } }],
    ["invalid-value", "/builtins/json/short", { builtins: { json: { short: "-j" } } }],
    ["duplicate-short", "/builtins/version/short", { builtins: { version: { short: "h" } } }],
    ["invalid-value", "/configLayers", { configLayers: true }],
    ["invalid-value", "/formatSettings", { formatSettings: true }],
    ["invalid-value", "/parameters/0/impliesYes", withParameters({ name: "a", impliesYes: true })],
    ["duplicate-parameter", "/parameters/1/name", withParameters({ name: "a" }, { name: "a" })],
    ["duplicate-flag", "/parameters/1/name", withParameters({ name: "dryRun" }, { name: "dry_run" })],
    ["duplicate-short", "/parameters/1/short", withParameters({ name: "a", short: "x" }, { name: "b", short: "x" })],
    ["duplicate-command", "/commands/1/aliases/0", { commands: [{ name: "a" }, { name: "b", aliases: ["a"] }] }],
    ["invalid-name", "/commands/0/name", { commands: [{ name: "--a" }] }],
    ["invalid-name", "/parameters/0/flag", withParameters({ name: "a", flag: "--a" })],
    ["invalid-default", "/parameters/0/schema/default", withSchema({ type: "integer", maximum: 1, default: 2 })],
    ["invalid-default", "/parameters/0/schema/items/default", withSchema({ items: { type: "number", default: "" } })],
    ["invalid-pattern", "/parameters/0/schema/pattern", withSchema({ pattern: "(", default: "" })],
    ["two-variadics", "/parameters/1/positional", withParameters({ name: "a", ...words }, { name: "b", ...words })],
    ["invalid-passthrough", "/parameters/0/passthrough", withParameters({ name: "a", passthrough: true })],
    ["invalid-count", "/parameters/0/count", withParameters({ name: "a", count: true })],
    ["invalid-file", "/parameters/0/file", withParameters({ name: "a", file: { use: "write", as: "lines" } })],
    ["invalid-file", "/parameters/0/file", withParameters({ name: "a", file: { use: "read", class: "Buffer" } })],
    ["invalid-file", "/parameters/0/file", withParameters({ name: "a", file: { use: "path" }, schema: {} })],
    ["dangling-ref", "/returns/$ref", { returns: { $ref: "#/definitions/Gone" } }],
    ["dangling-ref", "/parameters/0/schema/$ref", withSchema({ $ref: "other.json", default: 1 })],
    ["circular-ref", "/parameters/0/schema/anyOf/0/$ref", withSchema({ anyOf: [{ $ref: "#" }] })],
    ["circular-ref", "/parameters/0/schema/allOf/0/$ref", withSchema({ allOf: [{ $ref: "#" }, { $ref: "#" }] })],
    ["circular-ref", "/parameters/0/schema/if/$ref", withSchema({ if: { $ref: "#" } })],
    ["dangling-ref", "/parameters/0/schema/$ref", withSchema({ $ref: "#/x-mine", "x-mine": {} })],
    ["unknown-default-command", "/defaultCommand", { defaultCommand: "b", commands: [{ name: "a" }] }],
    ["unknown-parameter", "/exclusive/0/0", { exclusive: [["a"]] }],
    [
      "unknown-parameter",
      "/handler/arguments/0/object/k",
      { handler: { module: "m", arguments: [{ object: { k: "a" } }] } },
    ],
    ["too-deep", "/commands/0".repeat(65), nested(65)],
    ["too-deep", "/parameters/0/schema", withSchema(listOf(65))],
    ["too-deep", "/parameters/0/schema", withSchema(chain(65, (next) => ({ properties: { next } })))],
    ["too-deep", "/parameters/0/schema", withSchema(chain(5000, (next) => next))],
    [
      "too-deep",
      "/parameters/0/schema/definitions/19",
      withSchema(chain(30, (next) => ({ anyOf: [next, { ...next }] }))),
    ],
    ["too-deep", "/returns/default", { returns: { default: JSON.parse("[".repeat(65) + "]".repeat(65)) } }],
    ["too-deep", "", nested(2000)],
  ])("%s at %s", (code, pointer, rest) =>
    expect(validateSpec({ sigline: 1, name: "t", ...rest })).toMatchObject([{ code, pointer }]),
  );

  test("refuses a type that is too deep for the stack, yet not for JSON", () => {
    expect(validateSpec({ sigline: 1, name: "t", ...withSchema(listOf(500)) })).toMatchObject([{ code: "too-deep" }]);
  });

  test("accepts commands 64 levels deep, and a command's flag that hides a shared one", () => {
    expect(validateSpec({ sigline: 1, ...nested(64) })).toEqual([]);
    const parameters = [{ name: "a", short: "a" }];
    expect(validateSpec({ sigline: 1, name: "t", parameters, commands: [{ name: "c", parameters }] })).toEqual([]);
  });

  test("accepts types 64 levels deep, and true and false as schemas", () => {
    const booleans = { properties: { a: true, b: false, c: { $ref: "#/properties/a" } } };
    for (const schema of [listOf(64), chain(64, (next) => ({ properties: { next } })), booleans])
      expect(validateSpec({ sigline: 1, name: "t", ...withSchema(schema) })).toEqual([]);
  });

  test.each([[null], [[]], ["text"]])("refuses %j", (value) =>
    expect(validateSpec(value)).toMatchObject([{ code: "invalid-value", pointer: "" }]),
  );
});

describe("parseSpec", () => {
  const text = '{\n  "sigline": 1,\n  "name": "é"\n}\n';
  const messages = (content) => parseSpec(content, "t.json").diagnostics.map(formatDiagnostic);

  test.each([
    ["a BOM and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16 with no BOM", Buffer.from(text, "utf16le").swap16()],
    ["a comment and a trailing comma", `// ours\n${text.replace('"é"', '"é",')}`],
  ])("reads %s", (_, content) => expect(parseSpec(content, "t.json").spec).toEqual({ sigline: 1, name: "é" }));

  test.each([
    [text.replace("name", "nmae"), /^t\.json:3:3: error: Unknown key "nmae".*\n {2}Did you mean "name"\?/m],
    [text.replace(",", ""), /^t\.json:3:3: error: Not valid JSON: comma expected/],
    [text.replace("name", "sigline"), /^t\.json:3:3: .*given twice/],
    [Buffer.from(text, "latin1"), /neither UTF-8 nor UTF-16/],
    ["", /is empty/],
    ["[".repeat(100_000), /too-deep/],
    [new Uint8Array(33 * 1024 * 1024), /32 MB/],
  ])("locates fault %#", (content, expected) => expect(messages(content).join("\n")).toMatch(expected));
});

test.each(
  Object.entries({
    useTLSCert: "use-tls-cert",
    userIDs: "user-ids",
    step1Name: "step1-name",
    MAX_SIZE: "max-size",
    größeÄndern: "größe-ändern",
    名前: "名前",
    _: "_",
  }),
)("%s is %s in kebab-case", (name, expected) => expect(kebabCase(name)).toBe(expected));

test.each([
  ["dmup", "dump"],
  ["cou", "count"],
  ["x", undefined],
  ["restore", undefined],
])("the nearest to %s is %s", (word, expected) => expect(nearest(word, ["dump", "count", "y"])).toBe(expected));
