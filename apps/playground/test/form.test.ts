import { createProgram } from "@sigline/runtime/program";
import { interpret } from "@sigline/runtime/run";
import { scanWords } from "@sigline/runtime/shell";
import { rootRoute, routeTo } from "@sigline/spec/model";
import { expect, test } from "vitest";
import { answersIn, withEntry } from "../src/form/answers.js";
import { commandLineOf } from "../src/form/command-line.js";
import { controlsOf } from "../src/form/controls.js";
import { previewOf } from "../src/form/preview.js";

const string = { type: "string" };
const number = { type: "number" };
const strings = { type: "array", items: string };

/** Fills the form in, and gives the line with what the real parser makes of it. */
function fill(parameters, entered, rest = {}) {
  const spec = { sigline: 1, name: "tool", parameters, ...rest };
  const route = rootRoute(spec);
  const answers = new Map(Object.entries(entered).map(([path, rows]) => [JSON.stringify(path.split(".")), rows]));
  const { line, problem } = commandLineOf(route, spec, controlsOf(route, spec, answers), answers);
  const { kind, input } = interpret(
    createProgram(spec),
    scanWords(line)
      .map(({ text }) => text)
      .slice(1),
    {},
  );
  return { line, problem, kind, input };
}

test.each([
  [{ schema: { type: "boolean" } }, [["true"]], "tool --x", true],
  [{ schema: { type: "boolean", default: true } }, [["false"]], "tool --no-x", false],
  [{ schema: { type: "boolean", default: true } }, [["true"]], "tool", true],
  [{ schema: { type: "boolean" }, defaultText: "isCi()" }, [["false"]], "tool --x=false", false],
  [{ schema: { type: ["boolean", "string"] } }, [["beta"]], "tool --x=beta", "beta"],
  [{ schema: { type: "integer" }, count: true }, [["2"]], "tool --x --x", 2],
  [{ schema: number, positional: true }, [["-1.5"]], "tool -1.5", -1.5],
  [{ schema: { type: "array", items: [number, string] } }, [["1", "a b"]], "tool --x 1 'a b'", [1, "a b"]],
  [
    { schema: { type: "object", additionalProperties: number } },
    [["a=1"], [], ["b=2"]],
    "tool --x a=1 --x b=2",
    { a: 1, b: 2 },
  ],
  [{ schema: string, positional: true, flag: false }, [["-v"]], "tool -- -v", "-v"],
  [{ schema: strings, positional: true, passthrough: true }, [["ls"], ["-l"]], "tool -- ls -l", ["ls", "-l"]],
])("%j with %j is `%s`", (parameter, rows, line, value) => {
  expect(fill([{ name: "x", ...parameter }], { x: rows })).toEqual({ line, kind: "call", input: { x: value } });
});

test("an object is a control for each property", () => {
  const db = { name: "db", schema: { type: "object", properties: { hostName: string, port: number } } };
  expect(fill([db], { "db.hostName": [["here"]] })).toMatchObject({
    line: "tool --db.host-name here",
    input: { db: { hostName: "here" } },
  });
});

test("what was entered for another member of a union is left out", () => {
  const parameters = [{ name: "kind", schema: { enum: ["disc", "box"] } }, { name: "radius" }, { name: "side" }];
  const members = [
    { values: ["disc"], parameters: ["radius"] },
    { values: ["box"], parameters: ["side"] },
  ];
  const entered = { kind: [["box"]], radius: [["1"]], side: [["2"]] };
  expect(fill(parameters, entered, { unions: [{ discriminant: "kind", members }] }).line).toBe(
    "tool --kind box --side 2",
  );
});

test("a property starts as its object's default has it", () => {
  const properties = { host: string, ssl: { type: "boolean" } };
  const db = { name: "db", schema: { type: "object", properties, default: { host: "localhost", ssl: true } } };
  expect(fill([db], { "db.ssl": [["false"]] })).toMatchObject({
    line: "tool --no-db.ssl",
    input: { db: { host: "localhost", ssl: false } },
  });
});

test.each([
  ["its type", { type: "number" }, [[]]],
  ["its choices, to others", { enum: ["b", "c"] }, [[undefined]]],
  ["its choices, to more", { enum: ["a", "b", "c"] }, [["a"]]],
])("after a change of %s, an answer is %j", (_, schema, rows) => {
  const specWith = (schema) => ({ sigline: 1, name: "tool", parameters: [{ name: "x", schema }] });
  const [before, after] = [specWith({ enum: ["a", "b"] }), specWith(schema)];
  const [control] = controlsOf(rootRoute(before), before, new Map());
  const answers = answersIn(withEntry(new Map(), control, [["a"]]), rootRoute(after), after);
  expect(answers.get(control.key) ?? [[]]).toEqual(rows);
});

test("a value that no line can give is a problem, not another parameter's value", () => {
  const parameters = ["first", "second"].map((name) => ({ name, positional: true, flag: false }));
  expect(fill(parameters, { second: [["b"]] }).problem).toContain("would be taken for first");
  const spare = { name: "level", spare: true };
  expect(fill([spare, parameters[0]], { first: [["a"]] }).problem).toContain("would be taken for level");
});

test("a command has the flags of the providers that it needs, and those that its tags add", () => {
  const spec = {
    sigline: 2,
    name: "tool",
    formats: true,
    parameters: [{ name: "profile", heading: "Account" }],
    providers: [{ name: "session", module: "./a.js", export: "session", arguments: ["profile"] }],
    commands: [
      {
        name: "purge",
        confirm: { question: "Sure?" },
        handler: { module: "./a.js", arguments: [{ provider: "session" }] },
      },
      { name: "ping", parameters: [{ name: "format" }], handler: { module: "./a.js", arguments: ["format"] } },
    ],
  };
  const controls = (name) => {
    const route = routeTo(spec, [name]);
    return controlsOf(route, route.command, new Map()).map(({ key, heading }) => [heading, key].join(" ").trim());
  };
  expect(controls("purge")).toEqual(['Account ["profile"]', "--yes", "--format", "--fields", "--no-header"]);
  expect(controls("ping")).toEqual(['["format"]', "--fields", "--no-header"]);
});

test("a list that takes all words stops at a short flag that is a digit", () => {
  const parameters = [{ name: "x", schema: strings, takesAll: true, flag: false, short: "1" }];
  expect(fill(parameters, { x: [["a"], ["b"]] })).toEqual({
    line: "tool -1 a -1 b",
    kind: "call",
    input: { x: ["a", "b"] },
  });
});

/** The controls and their previews, each by its flag. */
function look(fields, entered = {}, variables = {}) {
  const spec = { sigline: 3, name: "tool", ...fields };
  const route = rootRoute(spec);
  const keyOf = (path) => (path.startsWith("--") ? path : JSON.stringify(path.split(".")));
  const answers = new Map(Object.entries(entered).map(([path, rows]) => [keyOf(path), rows]));
  const controls = controlsOf(route, spec, answers, variables);
  const previews = previewOf(route, spec, controls, answers, variables);
  const shown = controls.map((control) => [control.field.flag, { ...control, ...previews.get(control.key) }]);
  return { ...Object.fromEntries(shown), line: commandLineOf(route, spec, controls, answers).line };
}

const limits = { type: "object", additionalProperties: number, default: { cpu: 1, mem: 2 } };

test.each([
  [{ type: "array", items: number }, ["1", "1,500", "[2]"], [false, true, true]],
  [{ type: "array", items: { type: "array", items: number } }, ["1,2", "[[1],[2]]"], [false, true]],
  [strings, ["a,b", "[1]"], [false, false]],
  [number, ["1,500"], [true]],
  [limits, ["a=1", "b", "c=x", "a=2"], [false, true, true, true]],
])("for %j, the rows %j have the errors %j", (schema, words, wrong) => {
  const { x } = look({ parameters: [{ name: "x", schema }] }, { x: words.map((word) => [word]) });
  expect(x.errors.map(Boolean)).toEqual(wrong);
});

test("a map's default stays in view beside the rows, whole or half typed", () => {
  const { x } = look({ parameters: [{ name: "x", schema: limits }] }, { x: [["mem=9"], ["dis"]] });
  expect(x.added).toMatchObject([{ path: ["x", "cpu"], value: 1 }]);
});

test("a partly computed default shows its literals, and needs the rest once a part is given", () => {
  const schema = { type: "object", properties: { host: string, port: { ...number, default: 80 } }, required: ["host"] };
  const fields = { parameters: [{ name: "db", schema, defaultText: "{ host: hostname(), port: 80 }" }] };
  expect(look(fields)).toMatchObject({ "db.host": { isComputed: true }, "db.port": { added: [{ value: 80 }] } });
  expect(look(fields, { "db.port": [["1"]] })["db.host"].isMissing).toBe(true);
  expect(look({ parameters: [{ name: "db", schema }] })["db.port"].added).toEqual([]);
});

test("the terminal's variables show, by the nearest prefix and for the format", () => {
  const parameters = [
    { name: "port", schema: number },
    { name: "host", envPrefix: "DB" },
    { name: "user", envPrefix: "" },
  ];
  const variables = { APP_PORT: "81", DB_HOST: "here", APP_USER: "ada", APP_FORMAT: "csv" };
  expect(look({ envPrefix: "APP", formats: true, formatSettings: true, parameters }, {}, variables)).toMatchObject({
    port: { added: [{ value: 81, by: "APP_PORT" }] },
    host: { added: [{ value: "here", by: "DB_HOST" }] },
    user: { added: [] },
    format: { fallback: { value: "csv", by: "APP_FORMAT" } },
  });
});

test("a switch that implies yes fixes --yes, and --no-header is a switch", () => {
  const force = { name: "force", schema: { type: "boolean", default: false }, impliesYes: true };
  const fields = { formats: true, confirm: { question: "Sure?" }, parameters: [force] };
  expect(look(fields, { force: [["true"]], "--yes": [["false"]], "--no-header": [["true"]] })).toMatchObject({
    yes: { isFixed: true, fallback: { value: true, by: "force" } },
    line: "tool --force --no-header",
  });
});
