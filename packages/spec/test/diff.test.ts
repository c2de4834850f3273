import { describe, expect, it } from "vitest";
import { diffSpecs, validateSpec } from "../src/index.js";

const spec = (root) => ({ sigline: 1, name: "app", ...root });
const [text, number, boolean] = [{ type: "string" }, { type: "number" }, { type: "boolean" }];
const list = (items) => ({ type: "array", items });
const object = (properties, required = []) => ({ type: "object", properties, required, additionalProperties: false });
const union = (...anyOf) => ({ anyOf });
const taking = (...parameters) => ({ parameters });
const flag = (name, schema = text, rest = {}) => ({ name, schema, ...rest });
const positional = (name, schema = text, rest = {}) => ({ name, schema, positional: true, required: true, ...rest });
const optional = (name, schema = text, rest = {}) => positional(name, schema, { required: false, ...rest });
const group = (commands, rest = {}) => ({ commands: commands.map((one) => (one.name ? one : { name: one })), ...rest });

function diff(before, after) {
  const specs = [spec(before), spec(after)];
  expect(specs.flatMap(validateSpec)).toEqual([]);
  return diffSpecs(specs[0], specs[1]);
}

/** Each row: a title, the old and the new root, the verdict, and a code among the changes of that level. */
function check(rows, wrap = (one) => one) {
  it.each(rows)("%s", (_title, before, after, verdict, code) => {
    const result = diff(wrap(before), wrap(after));
    expect(result.verdict, JSON.stringify(result.changes)).toBe(verdict);
    if (code) expect(result.changes).toContainEqual(expect.objectContaining({ level: verdict, code }));
    expect(diff(wrap(after), structuredClone(wrap(after)))).toEqual({ verdict: "none", changes: [] });
  });
}

const run = { name: "run", ...taking(positional("file")) };
const wait = { name: "wait", ...taking(positional("seconds", number)) };

// biome-ignore format: one row a line
describe("commands", () => check([
  ["version and handler", { version: "1", handler: { module: "./a.ts" } }, { version: "2", handler: { module: "./b.ts" } }, "none"],
  ["line of an unavailable command", { unavailable: { reason: "x", line: 1 } }, { unavailable: { reason: "x", line: 2 } }, "none"],
  ["order", group(["a", "b"]), group(["b", "a"]), "none"],
  ["summary", { summary: "A." }, { summary: "B." }, "patch", "wording"],
  ["heading", {}, { heading: "Files" }, "patch", "wording"],
  ["a flag's heading", { parameters: [{ name: "a" }] }, { parameters: [{ name: "a", heading: "B" }] }, "patch", "wording"],
  ["hidden", {}, { hidden: true }, "patch", "hidden-changed"],
  ["deprecated", {}, { deprecated: true }, "minor", "deprecated"],
  ["added", group(["a"]), group(["a", "b"]), "minor", "command-added"],
  ["removed", group(["a", "b"]), group(["a"]), "major", "command-removed"],
  ["renamed with an alias", group(["a"]), group([{ name: "b", aliases: ["a"] }]), "minor", "command-renamed"],
  ["alias removed", group([{ name: "a", aliases: ["x"] }]), group(["a"]), "major", "alias-removed"],
  ["alias moved", group([{ name: "a", aliases: ["x"] }, "b"]), group(["a", { name: "b", aliases: ["x"] }]), "major", "alias-moved"],
  ["unavailable", group(["a"]), group([{ name: "a", unavailable: { reason: "No." } }]), "major", "command-unavailable"],
  ["available", group([{ name: "a", unavailable: { reason: "No." } }]), group([{ ...run, name: "a" }]), "minor", "command-available"],
  ["name that the default took", group([run], { defaultCommand: "run" }), group([run, "b"], { defaultCommand: "run" }), "major", "word-taken"],
  ["name that the default refused", group([wait], { defaultCommand: "wait" }), group([wait, "b"], { defaultCommand: "wait" }), "minor"],
  ["own help command", group(["a"]), group(["a", "help"]), "major", "word-taken"],
  ["default added", group(["a"]), group(["a"], { defaultCommand: "a" }), "minor", "default-command-added"],
  ["default that takes the word after --", group([run, "b"]), group([run, "b"], { defaultCommand: "run" }), "major", "word-taken"],
  ["positional that takes the word after --", group(["b"]), group(["b"], { runnable: true, parameters: [{ name: "a", positional: true }] }), "major", "word-taken"],
  ["default that hides a group's own run", group(["a"], { runnable: true }), group(["a"], { runnable: true, defaultCommand: "a" }), "major", "default-command-added"],
  ["default changed", group(["a", "b"], { defaultCommand: "a" }), group(["a", "b"], { defaultCommand: "b" }), "major", "default-command-changed"],
  ["lone function becomes the default", taking(...wait.parameters), group([wait, "b"], { defaultCommand: "wait" }), "minor"],
  ["greedy flag before a first command", taking(flag("a", list(number))), group(["b"], { runnable: true, ...taking(flag("a", list(number))) }), "major", "word-taken"],
  ["config files beside an overload's --config", { overloads: [taking(flag("config"))] }, { config: "a", overloads: [taking(flag("config"))] }, "major", "flag-moved"],
  ["lone function becomes a group", {}, group(["a"]), "major", "command-needed"],
]));

const verbose = flag("verbose", boolean, { short: "v" });

// biome-ignore format: one row a line
describe("flags", () => check([
  ["optional added", taking(), taking(flag("a")), "minor", "parameter-added"],
  ["required added", taking(), taking(flag("a", text, { required: true })), "major", "required-added"],
  ["removed", taking(flag("a")), taking(), "major", "parameter-removed"],
  ["order", taking(flag("a"), flag("b")), taking(flag("b"), flag("a")), "none"],
  ["short added", taking(flag("all")), taking(flag("all", text, { short: "a" })), "minor", "flag-added"],
  ["short removed", taking(verbose), taking(flag("verbose", boolean)), "major", "flag-removed"],
  ["short moved", taking(verbose), taking(flag("via", text, { short: "v" }), flag("verbose", boolean)), "major", "flag-moved"],
  ["hides --json", taking(), taking(flag("json", boolean)), "major", "builtin-hidden"],
  ["hides -h", taking(flag("host")), taking(flag("host", text, { short: "h" })), "major", "builtin-hidden"],
  ["--config without config files", taking(), taking(flag("config")), "minor"],
  ["hides a negation", taking(flag("cache", boolean)), taking(flag("cache", boolean), flag("noCache", boolean)), "major", "flag-moved"],
  ["hides a shared short", group(["a"], taking(verbose)), group([{ name: "a", ...taking(flag("via", text, { short: "v" })) }], taking(verbose)), "major", "flag-moved"],
  ["moved up to the group", group([{ name: "a", ...taking(verbose) }]), group(["a"], taking(verbose)), "minor"],
  ["moved down from the group", group(["a"], taking(verbose)), group([{ name: "a", ...taking(verbose) }]), "major"],
  ["no longer shared", group(["a"], { runnable: true, ...taking(verbose) }), group(["a"], { runnable: true, ...taking({ ...verbose, shared: false }) }), "major"],
  ["counted", taking(flag("v", number)), taking(flag("v", number, { count: true })), "major", "count-changed"],
  ["separator", taking(flag("a", list(text))), taking(flag("a", list(text), { separator: "," })), "major", "separator-changed"],
  ["parse function", taking(flag("a")), taking(flag("a", text, { parse: { module: "./a.ts" } })), "major", "undecided"],
  ["computed default", taking(flag("a", text, { defaultText: "f()" })), taking(flag("a", text, { defaultText: "g()" })), "major", "undecided"],
  ["required gets a default", taking(positional("a")), taking(optional("a", { ...text, default: "x" })), "minor", "now-optional"],
  ["exclusive added", taking(flag("a"), flag("b")), { ...taking(flag("a"), flag("b")), exclusive: [["a", "b"]] }, "major", "exclusive-added"],
  ["exclusive lifted from a variable", { ...taking(flag("a", text, { env: "A" }), flag("b")), exclusive: [["a", "b"]] }, taking(flag("a", text, { env: "A" }), flag("b")), "major", "exclusive-removed"],
  ["required boolean, which is false when absent", taking(), taking(flag("a", boolean, { required: true })), "minor"],
  ["flag that a passthrough took", taking(optional("a", list(text), { passthrough: true })), taking(optional("a", list(text), { passthrough: true }), flag("b")), "major", "word-taken"],
  ["exclusive with a new flag", taking(flag("a")), { ...taking(flag("a"), flag("b")), exclusive: [["a", "b"]] }, "minor"],
]));

// biome-ignore format: one row a line
describe("positionals", () => check([
  ["reordered", taking(positional("a"), positional("b")), taking(positional("b"), positional("a")), "major", "positionals-reordered"],
  ["appended", taking(positional("a")), taking(positional("a"), optional("b")), "minor"],
  ["appended beside a greedy flag", taking(flag("tags", list(text))), taking(flag("tags", list(text)), optional("b")), "major", "positionals-shifted"],
  ["passthrough appended", taking(positional("a")), taking(positional("a"), optional("b", list(text), { passthrough: true })), "major", "passthrough-changed"],
  ["becomes a flag only", taking(positional("a")), taking(flag("a")), "major", "positional-removed"],
  ["optional after a list", taking(positional("a", list(text)), positional("b")), taking(positional("a", list(text)), optional("b")), "major", "positionals-shifted"],
  ["passthrough", taking(positional("a", list(text))), taking(positional("a", list(text), { passthrough: true })), "major", "passthrough-changed"],
]));

const ports = (other) =>
  group([
    { name: "a", ...taking(flag("port")) },
    { name: "b", ...taking(...other) },
  ]);

// biome-ignore format: one row a line
describe("environment and config", () => check([
  ["variable added", taking(flag("a")), taking(flag("a", text, { env: "A" })), "minor", "variable-added"],
  ["variable renamed", taking(flag("a", text, { env: "A" })), taking(flag("a", text, { env: "B" })), "major", "variable-removed"],
  ["variable given to another", taking(flag("a", text, { env: "A" })), taking(flag("a"), flag("b", text, { env: "A" })), "major", "variable-moved"],
  ["variable added behind another", taking(flag("a", text, { env: "A" })), taking(flag("a", text, { env: "A", envFallbacks: ["B"] })), "minor", "variable-added"],
  ["variables swapped", taking(flag("a", text, { env: "A", envFallbacks: ["B"] })), taking(flag("a", text, { env: "B", envFallbacks: ["A"] })), "major", "variables-reordered"],
  ["words read as JSON", taking(flag("a", {})), taking(flag("a", { "x-json": true })), "major", "word-reread"],
  [".env file added", taking(), { ...taking(), envFiles: [".env"] }, "minor", "env-file-added"],
  [".env file removed", { ...taking(), envFiles: [".env"] }, taking(), "major", "env-file-removed"],
  [".env files swapped", { ...taking(), envFiles: ["a", "b"] }, { ...taking(), envFiles: ["b", "a"] }, "major", "env-files-reordered"],
  ["prefix changed", { envPrefix: "A", ...taking(flag("x")) }, { envPrefix: "B", ...taking(flag("x")) }, "major", "variable-removed"],
  ["prefix written out", { envPrefix: "A", ...taking(flag("x")) }, taking(flag("x", text, { env: "A_X" })), "none"],
  ["variable of another command", { envPrefix: "A", ...ports([]) }, { envPrefix: "A", ...ports([flag("port", number)]) }, "major", "variable-shared"],
  ["config added", {}, { config: "app" }, "minor", "config-added"],
  ["plugins added", { commands: [{ name: "a" }] }, { commands: [{ name: "a" }], plugins: true }, "minor", "plugins-added"],
  ["plugins removed", { commands: [{ name: "a" }], plugins: true }, { commands: [{ name: "a" }] }, "major", "plugins-removed"],
  ["config renamed", { config: "a" }, { config: "b" }, "major", "config-renamed"],
  ["kept out of config", { config: "a", ...taking(flag("x")) }, { config: "a", ...taking(flag("x", text, { noConfig: true })) }, "major", "config-key-removed"],
  ["key of another command", { config: "a", ...ports([]) }, { config: "a", ...ports([flag("port", number)]) }, "major", "config-key-shared"],
  ["key of the same type", { config: "a", ...ports([]) }, { config: "a", ...ports([flag("port")]) }, "minor"],
  ["key becomes a section", { config: "a", ...group(["a"], taking(flag("db", object({})))) }, { config: "a", ...group(["a", "db"], taking(flag("db", object({})))) }, "major", "config-key-taken"],
]));

const tree = (leaf) => ({
  $ref: "#/definitions/T",
  definitions: { T: object({ leaf, children: list({ $ref: "#/definitions/T" }) }) },
});
const shape = (kind, size = number) => object({ kind: { const: kind }, size }, ["kind"]);
const levels = (aliases) => ({ enum: ["low"], "x-members": [{ choice: "low", aliases }] });

// biome-ignore format: one row a line
describe("types", () => check([
  ["choice added", { enum: ["a"] }, { enum: ["a", "b"] }, "minor", "input-widened"],
  ["choice removed", { enum: ["a", "b"] }, { enum: ["a"] }, "major", "input-narrowed"],
  ["choices reordered", { enum: ["a", "b"] }, { enum: ["b", "a"] }, "none"],
  ["choice that differs in case", { enum: ["a"] }, { enum: ["a", "A"] }, "major", "word-reread"],
  ["choices become text, which keeps its case", { enum: ["a"] }, text, "major", "word-reread"],
  ["alias added", levels([]), levels(["l"]), "minor", "input-widened"],
  ["alias removed", levels(["l"]), levels([]), "major", "word-reread"],
  ["choice that a pattern now refuses", { enum: ["a", "B"] }, { enum: ["a", "B"], pattern: "a" }, "major", "input-narrowed"],
  ["number that was an alias", levels(["7"]), { ...levels(["7"]), enum: ["low", 7] }, "major", "word-reread"],
  ["limit raised", { ...number, maximum: 5 }, { ...number, maximum: 9 }, "minor"],
  ["limit lowered", { ...number, maximum: 9 }, { ...number, exclusiveMaximum: 9 }, "major", "input-narrowed"],
  ["same integers", { type: "integer", minimum: 1 }, { type: "integer", exclusiveMinimum: 0 }, "none"],
  ["integer to number", { type: "integer" }, number, "minor"],
  ["number to integer", number, { type: "integer" }, "major"],
  ["number to text", number, text, "major"],
  ["number gains a word", number, union(number, { const: "auto" }), "minor"],
  ["number gains null", number, { type: ["number", "null"] }, "minor"],
  ["number gains text", number, union(number, text), "major", "word-reread"],
  ["text gains numbers", text, union(text, number), "major", "word-reread"],
  ["boolean gains a word that it read", boolean, union(boolean, { const: "off" }), "major", "word-reread"],
  ["any value gains numbers", {}, union({}, number), "major", "word-reread"],
  ["any value gains a limit", {}, { not: { const: "a" } }, "major", "undecided"],
  ["any value gains a limit of lists", {}, { minItems: 2 }, "major", "input-narrowed"],
  ["second list", list(text), union(list(text), list(number)), "major", "word-reread"],
  ["becomes bare", number, union(number, { const: true }), "major", "now-bare"],
  ["becomes greedy", number, union(number, list(number)), "major", "word-reread"],
  ["pattern removed", { ...text, pattern: "^a" }, text, "minor"],
  ["pattern changed", { ...text, pattern: "^a" }, { ...text, pattern: "^[ab]" }, "major", "undecided"],
  ["not", text, { ...text, not: { const: "a" } }, "major", "undecided"],
  ["limit hidden in allOf", { ...number, minimum: 1 }, { allOf: [{ ...number, minimum: 5 }, { minimum: 1 }] }, "major", "undecided"],
  ["overlapping oneOf", union(number, { type: "integer" }), { oneOf: [number, { type: "integer" }] }, "major", "undecided"],
  ["default changed", { ...number, default: 1 }, { ...number, default: 2 }, "major", "default-changed"],
  ["default added", number, { ...number, default: 2 }, "major", "default-changed"],
  ["nested default", object({ a: { ...number, default: 1 } }), object({ a: { ...number, default: 2 } }), "major", "default-changed"],
  ["property added", object({ a: text }), object({ a: text, b: text }), "minor"],
  ["property required", object({ a: text }), object({ a: text }, ["a"]), "major", "input-narrowed"],
  ["property removed", object({ a: text, b: text }), object({ a: text }), "major", "input-narrowed"],
  ["tuple grows", { type: "array", items: [text], minItems: 1 }, { type: "array", items: [text, text], minItems: 1 }, "major", "word-count-changed"],
  ["record narrowed", { additionalProperties: number }, { additionalProperties: { type: "integer" } }, "major"],
  ["recursive, widened", tree({ type: "integer" }), tree(number), "minor"],
  ["recursive, narrowed", tree(number), tree({ type: "integer" }), "major"],
  ["definition renamed", tree(number), JSON.parse(JSON.stringify(tree(number)).replaceAll('T"', 'U"')), "none"],
  ["member added", union(shape("a"), shape("b")), union(shape("c"), shape("a"), shape("b")), "minor"],
  ["member narrowed", union(shape("a"), shape("b")), union(shape("a"), shape("b", { type: "integer" })), "major"],
], (schema) => taking(flag("x", schema))));

// biome-ignore format: one row a line
describe("results", () => check([
  ["field lost", object({ a: text, b: text }), object({ a: text }), "major", "result-field-removed"],
  ["nested field lost", list(object({ a: object({ b: text }) })), list(object({ a: object({}) })), "major", "result-field-removed"],
  ["field gained", object({ a: text }), object({ a: text, b: text }, ["b"]), "minor", "result-field-added"],
  ["field becomes optional", object({ a: text }, ["a"]), object({ a: text }), "major", "result-widened"],
  ["widened", { enum: ["a"] }, { enum: ["a", "b"] }, "major", "result-widened"],
  ["narrowed", union(text, number), text, "minor", "result-narrowed"],
  ["new member", union(shape("a"), shape("b")), union(shape("a"), shape("b"), shape("c")), "major"],
  ["gone", text, undefined, "major", "result-removed"],
], (returns) => (returns ? { returns } : {})));

const modes = (members, values = ["a", "b"]) => ({
  ...taking(flag("mode", { enum: values }), flag("x"), flag("y")),
  unions: [{ discriminant: "mode", members: members.map((one, at) => ({ values: [values[at]], ...one })) }],
});
const [withX, withY] = [{ parameters: ["x"] }, { parameters: ["y"] }];
const [byNumber, byText] = [taking(positional("id", number)), taking(positional("name"))];

// biome-ignore format: one row a line
describe("unions and overloads", () => check([
  ["member added", modes([withX, withY]), modes([withX, withY, withX], ["a", "b", "c"]), "minor"],
  ["member allows more", modes([withX, withY]), modes([{ parameters: ["x", "y"] }, withY]), "minor", "member-widened"],
  ["member allows less", modes([{ parameters: ["x", "y"] }, withY]), modes([withX, withY]), "major", "member-narrowed"],
  ["member needs more", modes([withX, withY]), modes([{ ...withX, required: ["x"] }, withY]), "major", "now-required"],
  ["member's schema", modes([withX, withY]), modes([{ ...withX, schemas: { x: { enum: ["1"] } } }, withY]), "major", "input-narrowed"],
  ["union added", taking(...modes([]).parameters), modes([withX, withY]), "major", "union-added"],
  ["overload appended", byNumber, { ...byNumber, overloads: [byText] }, "minor", "overload-added"],
  ["overload put first", byNumber, { ...byText, overloads: [byNumber] }, "major", "undecided"],
  ["overload removed", { ...byNumber, overloads: [byText] }, byNumber, "major", "overload-removed"],
  ["overloads swapped", { ...byNumber, overloads: [byText] }, { ...byText, overloads: [byNumber] }, "major", "overloads-reordered"],
]));

describe("the report", () => {
  it("names a shared parameter once, at its group", () => {
    expect(diff(group(["a", "b"], taking(verbose)), group(["a", "b"])).changes).toEqual([
      {
        level: "major",
        code: "parameter-removed",
        message: "--verbose is removed.",
        command: [],
        parameter: "verbose",
      },
    ]);
  });

  it("says where inside a value", () => {
    const db = (port) => taking(flag("db", object({ ports: list(port) })));
    expect(diff(db(number), db({ ...number, minimum: 1 })).changes.map(({ message }) => message)).toEqual([
      "--db.ports[] no longer accepts a number below 1.",
    ]);
  });

  it("keeps a secret's default to itself", () => {
    const token = (value) => taking(flag("token", { ...text, default: value }, { secret: true }));
    expect(diff(token("hunter1"), token("hunter2")).changes[0].message).toBe("The default of --token changed.");
  });

  it("ends on references that spell out 2^40 paths", () => {
    const doubling = (leaf) => {
      const definitions = { T40: leaf };
      for (let at = 0; at < 40; at++) {
        const next = { $ref: `#/definitions/T${at + 1}` };
        definitions[`T${at}`] = object({ a: next, b: { ...next } });
      }
      return { returns: { $ref: "#/definitions/T0", definitions } };
    };
    expect(diff(doubling({ type: "integer" }), doubling(number)).verdict).toBe("major");
  });
});

describe("effects", () =>
  check([
    ["one is stated", {}, { effect: "destructive" }, "patch", "effect-changed"],
    ["one is removed", { effect: "read" }, {}, "patch", "effect-changed"],
    ["a milder one", { effect: "write" }, { effect: "read" }, "patch", "effect-changed"],
    ["a graver one", { effect: "read" }, { effect: "write" }, "major", "effect-changed"],
    [
      "a graver one than the group's",
      group(["a"], { effect: "write" }),
      group([{ name: "a", effect: "destructive" }], { effect: "write" }),
      "major",
      "effect-changed",
    ],
    ["one moves to the group", group([{ name: "a", effect: "read" }]), group(["a"], { effect: "read" }), "none"],
  ]));

const file = (use) => taking(positional("in", text, { file: use }));
const records = (properties, required) => file({ use: "read", as: "data", schema: object(properties, required) });

// biome-ignore format: one row a line
describe("files", () => check([
  ["a word becomes a file", file(undefined), file({ use: "contents", as: "text" }), "major", "file-changed"],
  ["read, then written", file({ use: "read" }), file({ use: "write" }), "major", "file-changed"],
  ["lines become JSON", file({ use: "read", as: "lines" }), records({}), "major", "file-changed"],
  ["another class", file({ use: "read", class: "Readable" }), file({ use: "read", class: "ReadableStream" }), "none"],
  ["standard input is no default", file({ use: "read" }), file({ use: "read", class: "Blob" }), "major", "file-changed"],
  ["a path must exist", file({ use: "path" }), file({ use: "path", kind: "dir" }), "major", "file-changed"],
  ["a path need not exist", file({ use: "path", kind: "dir" }), file({ use: "path" }), "minor", "file-changed"],
  ["each line needs more", records({ a: text }), records({ a: text }, ["a"]), "major"],
  ["each line may hold more", records({ a: text }), records({ a: text, b: text }), "minor"],
]));

const confirm = { question: "Sure?" };
const proxy = (options) => taking(flag("proxy", object({ host: { ...text, "x-parameter": options } })));
const logged = (always) =>
  group(["a"], {
    ...taking(flag("quiet", boolean)),
    providers: [{ name: "log", module: "./a.ts", arguments: ["quiet"], always }],
  });

// biome-ignore format: one row a line
describe("format 3", () => check([
  ["usage status", {}, { usageStatus: 1 }, "major", "usage-status-changed"],
  ["the usual usage status, spelled out", {}, { usageStatus: 2 }, "none"],
  ["built-in removed", {}, { builtins: { json: false } }, "major", "builtin-removed"],
  ["built-in restored", { builtins: { json: false } }, {}, "minor", "builtin-added"],
  ["a flag where a built-in was removed", { builtins: { json: false } }, { builtins: { json: false }, ...taking(flag("json")) }, "minor"],
  ["built-in short added", {}, { builtins: { version: { short: "V" } } }, "minor", "short-added"],
  ["built-in short changed", { builtins: { version: { short: "V" } } }, { builtins: { version: { short: "v" } } }, "major", "short-removed"],
  ["built-in short hidden", { builtins: { version: { short: "v" } } }, { builtins: { version: { short: "v" } }, ...taking(flag("a", text, { short: "v" })) }, "major", "builtin-hidden"],
  ["group kept from MCP", group(["a"]), group(["a"], { noMcp: true }), "major", "mcp-removed"],
  ["mark moved to the group", group([{ name: "a", noMcp: true }]), group(["a"], { noMcp: true }), "none"],
  ["property kept from MCP", proxy({}), proxy({ noMcp: true }), "major", "mcp-removed"],
  ["property given to MCP", proxy({ noMcp: true }), proxy({}), "minor", "mcp-added"],
  ["columns", {}, { columns: ["id"] }, "patch", "columns-changed"],
  ["layers", { config: "a" }, { config: "a", configLayers: true }, "major", "config-layers-changed"],
  ["no config", { config: "a", ...taking(flag("a")) }, { config: "a", noConfig: true, ...taking(flag("a")) }, "major", "config-key-removed"],
  ["prefix off", { envPrefix: "A", ...taking(flag("a")) }, { envPrefix: "A", ...taking(flag("a", text, { envPrefix: "" })) }, "major", "variable-removed"],
  ["format settings", { envPrefix: "A", formats: true }, { envPrefix: "A", formats: true, formatSettings: true }, "minor", "variable-added"],
  ["no longer implies yes", { confirm, ...taking(flag("force", boolean, { impliesYes: true })) }, { confirm, ...taking(flag("force", boolean)) }, "major", "implies-changed"],
  ["always added", logged(false), logged(true), "minor", "parameter-added"],
  ["always removed", logged(true), logged(false), "major", "parameter-removed"],
  ["positionals that a default command hides", group([run], { defaultCommand: "run", ...taking(optional("task")) }), group([run], { defaultCommand: "run" }), "none"],
]));
