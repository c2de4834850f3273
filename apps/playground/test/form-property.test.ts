import { createProgram } from "@sigline/runtime/program";
import { interpret } from "@sigline/runtime/run";
import { scanWords } from "@sigline/runtime/shell";
import { validateSpec } from "@sigline/spec";
import { createCompiler } from "@sigline/spec/ajv";
import { routeTo, wordOf } from "@sigline/spec/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commandLineOf } from "../src/form/command-line.js";
import { controlsOf } from "../src/form/controls.js";
import { previewOf } from "../src/form/preview.js";

const awkward = ["", "", "-", "--", "-5", "--help", "-h", "- a", "a b", " a", "it's", '"', "$HOME", "a=b", "=a", "a,b"];
const text = fc.oneof(fc.constantFrom(...awkward, "\\", "#", "é", "true", "[1,2]", "|"), fc.string());
const number = fc.constantFrom(0, 7, -1, -2.5);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const seldom = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const string = { type: "string" };
const strings = { type: "array", items: string };
const texts = fc.array(text, { minLength: 1, maxLength: 3 });
const map = { type: "object", additionalProperties: string };
const db = { type: "object", properties: { host: string, ssl: { type: "boolean" } } };
/** What `{ host: hostname(), ssl: true }` leaves of a default. */
const partlyComputed = { type: "object", properties: { host: string, ssl: { type: "boolean", default: true } } };
const numbers = { type: "array", items: { type: "number" } };
const parts = fc.record({ host: text, ssl: fc.boolean() }, { requiredKeys: [] });
const hasParts = ({ schema }) => schema === db || schema === partlyComputed;

/** Each kind of parameter: its fields, its values, and the defaults that it may have. */
const kinds = [
  [{ schema: string }, text, ["", "x"]],
  [{ schema: string }, text, ["x"]],
  [{ schema: { type: "number" } }, number, [3]],
  [{ schema: { type: "boolean" } }, fc.boolean(), [true, false]],
  [{ schema: { type: "boolean" }, flagOnly: true }, fc.boolean(), [true, false]],
  [{ schema: { type: ["boolean", "string"] } }, fc.constantFrom(true, false, "", "a", "-b"), [false, "a"]],
  [{ schema: { "x-json": true } }, fc.constantFrom("", "007", "-a", -1, false, { a: "b c" }), [1]],
  [
    { schema: map },
    fc.dictionary(fc.constantFrom("a", "-b"), text, { minKeys: 1, noNullPrototype: true }),
    [{}, { a: "x", cpu: "1" }, { mem: "2" }],
  ],
  [{ schema: { enum: ["", "a", "-b"] } }, fc.constantFrom("", "a", "-b"), ["a"]],
  [{ schema: { type: "integer" }, count: true, flagOnly: true }, fc.constantFrom(0, 1, 3, 12), [2]],
  [{ schema: strings }, texts, [["x"]]],
  [{ schema: strings, separator: "," }, texts, [["x"]]],
  [{ schema: strings, takesAll: true, flagOnly: true }, texts, [["x"]]],
  [
    { schema: { type: "array", items: [string, { type: "number" }], minItems: 2, maxItems: 2 } },
    fc.tuple(text, number),
    [["x", 1]],
  ],
  [{ schema: string, file: { use: "path" } }, fc.constantFrom("a.txt", "-", "-x"), ["b"]],
  [
    { schema: db, flagOnly: true },
    parts,
    [{ host: "localhost", ssl: true }, { ssl: false }, { host: "h", undeclared: 1 }],
  ],
  [{ schema: partlyComputed, defaultText: "local()", flagOnly: true }, parts, [{ host: "h" }]],
  [
    { schema: numbers },
    fc.array(fc.oneof(number, fc.constantFrom("1,500", "[1]")), { minLength: 1, maxLength: 2 }),
    [[3]],
  ],
];

const places = ["flag", "shared", "short", "spare", "position", "position", "noFlag", "afterDashes", "passthrough"];

const draft = fc.constantFrom(...kinds).chain(([fields, values, defaults]) =>
  fc.record({
    fields: fc.constant(fields),
    answer: maybe(values),
    sample: fc.constantFrom(...defaults),
    need: fc.constantFrom("required", "default", "optional"),
    place: fc.constantFrom(...places),
    takesNext: seldom(fc.constant(true)),
    takesBoolean: seldom(fc.constant(true)),
    undotted: seldom(fc.constant(true)),
    whenGiven: maybe(fc.constant(true)),
    heading: seldom(fc.constant("More")),
    implies: seldom(fc.nat(4)),
    requires: seldom(fc.nat(4)),
  }),
);

const names = ["one", "two", "three", "four", "five"];

function parameterOf({ fields: { flagOnly, ...fields }, sample, need, place, ...rest }, at, drafts) {
  const other = (index) => (index !== at && drafts[index] ? names[index] : undefined);
  const isList = fields.schema === strings && !fields.separator;
  const placing = {
    short: !hasParts(fields) && { flag: false, short: "abcd1"[at] },
    spare: !flagOnly && { spare: true },
    position: !flagOnly && { positional: true },
    noFlag: !flagOnly && { positional: true, flag: false },
    afterDashes: !flagOnly && isList && { positional: true, afterDashes: true },
    passthrough: !flagOnly && isList && { positional: true, passthrough: true },
  };
  return {
    name: names[at],
    ...fields,
    ...placing[place],
    schema: need === "default" ? { ...fields.schema, default: sample } : fields.schema,
    required: need === "required" && !fields.defaultText,
    takesNext: rest.takesNext,
    takesBoolean: rest.takesBoolean,
    undotted: hasParts(fields) ? rest.undotted : undefined,
    heading: rest.heading,
    implies: other(rest.implies) && { [other(rest.implies)]: drafts[rest.implies].sample },
    requires: other(rest.requires) && [other(rest.requires)],
  };
}

function answersOf(drafts) {
  const entries = drafts.flatMap(({ fields, answer }, at) => {
    if (answer === undefined) return [];
    if (hasParts(fields)) return Object.entries(answer).map(([key, one]) => [[names[at], key], [[wordOf(one)]]]);
    if (fields.schema === map) return [[[names[at]], Object.entries(answer).map((pair) => [pair.join("=")])]];
    return [
      [
        [names[at]],
        [strings, numbers].includes(fields.schema)
          ? answer.map((item) => [wordOf(item)])
          : [[answer].flat().map(wordOf)],
      ],
    ];
  });
  return new Map(entries.map(([path, rows]) => [JSON.stringify(path), rows]));
}

/** The command is the root, or lies in a group that has its shared flags. */
function routeOf(drafts) {
  const parameters = drafts.map(parameterOf);
  const shared = parameters.filter((_, at) => drafts[at].place === "shared");
  const command = { parameters: parameters.filter((one) => !shared.includes(one)), confirm: { question: "Sure?" } };
  // A partly computed default of an options object: its literals apply once one of its flags is given.
  const held = parameters.filter(
    (_, at) => drafts[at].whenGiven && drafts[at].place === "flag" && drafts[at].need === "default",
  );
  const schemas = Object.fromEntries(held.map(({ name, schema }) => [name, schema]));
  for (const one of held) one.schema = { ...one.schema, default: undefined };
  const members = [{ parameters: held.map(({ name }) => name), schemas }];
  if (held.length > 0) command.unions = [{ optional: true, whenGiven: true, members }];
  const root = shared.length > 0 ? { parameters: shared, commands: [{ name: "go", ...command }] } : command;
  const spec = JSON.parse(JSON.stringify({ sigline: 3, name: "tool", ...root }));
  fc.pre(validateSpec(spec).every(({ severity }) => severity !== "error"));
  return routeTo(spec, shared.length > 0 ? ["go"] : []);
}

const valueAt = (value, path) => path.reduce((outer, key) => outer?.[key], value);

/** Each value that is no object, by its path. */
function leavesOf(value, path) {
  if (value === undefined) return [];
  if (Object.getPrototypeOf(value) !== Object.prototype) return [[path.join("."), value]];
  return Object.entries(value).flatMap(([key, one]) => leavesOf(one, [...path, key]));
}

test("for any spec and any answers, the line parses to exactly what the form shows", () => {
  const validatorFor = createCompiler();
  let calls = 0;
  const holds = (drafts, isConfirmed) => {
    const route = routeOf(drafts);
    const { spec, command } = route;
    const answers = answersOf(drafts).set("--yes", [[String(isConfirmed)]]);
    const controls = controlsOf(route, command, answers).filter(({ key }) => key !== "--yes");
    const { line, problem } = commandLineOf(route, command, controlsOf(route, command, answers), answers);
    // Only a value that has no flag can be beyond any line.
    if (problem?.includes("another parameter's flag"))
      return expect(drafts.filter(({ fields, undotted }) => hasParts(fields) && undotted).length).toBeGreaterThan(1);
    if (problem)
      return expect(
        command.parameters.some((one) => one.positional && (one.flag === false || one.passthrough || one.afterDashes)),
      ).toBe(true);

    const previews = previewOf(route, command, controlsOf(route, command, answers), answers);
    const wrongRows = controls.flatMap(({ key }) => previews.get(key).errors.filter(Boolean));
    const notNumbers = drafts
      .flatMap(({ fields, answer = [] }) => (fields.schema === numbers ? answer : []))
      .filter((item) => typeof item === "string");
    expect(wrongRows, line).toHaveLength(notNumbers.length);
    if (wrongRows.length > 0) return;

    const words = scanWords(line).map(({ text }) => text);
    const outcome = interpret(createProgram(spec, { validatorFor }), words.slice(1), {});
    const entered = Object.fromEntries(drafts.map(({ answer }, at) => [names[at], answer]));
    const shown = controls.flatMap(({ key, field, fallback }) => {
      const added = previews.get(key).added.flatMap(({ path, value }) => leavesOf(value, path));
      const typed = valueAt(entered, field.path);
      // A fallback is worked out without the runtime, and decides what the line may leave out.
      const standing = typed === undefined ? leavesOf(fallback?.value, field.path) : [];
      expect(added, line).toEqual(expect.arrayContaining(standing));
      return [...leavesOf(typed, field.path), ...added];
    });
    // Where the input lacks an object, the function applies its own default.
    const computed = drafts.flatMap(({ fields }, at) =>
      fields.schema === partlyComputed &&
      !outcome.input[names[at]] &&
      !outcome.faults?.some(({ place }) => place.field.parameter.name === names[at])
        ? [[`${names[at]}.ssl`, true]]
        : [],
    );
    // A list that gets no words may be empty or absent.
    const byPath = (leaves) => Object.fromEntries(leaves.filter(([, value]) => JSON.stringify(value) !== "[]"));
    expect(byPath(shown), line).toEqual(byPath([...leavesOf(outcome.input, []), ...computed]));
    for (const fault of outcome.faults ?? []) {
      expect(fault.code, line).toBe("missing-parameter");
      const marked = controls.filter(({ field }) => field.parameter === fault.place.field.parameter);
      expect(
        marked.some(({ field, neededBy }) => neededBy || field.parameter.required),
        line,
      ).toBe(true);
    }
    if (outcome.kind !== "call") return;
    expect(Boolean(outcome.isConfirmed), line).toBe(isConfirmed);
    calls++;
  };
  const numRuns = Number(process.env.SIGLINE_PROPERTY_RUNS ?? 400);
  const seed = Number(process.env.SIGLINE_PROPERTY_SEED ?? 1);
  fc.assert(
    fc.property(fc.array(draft, { minLength: 1, maxLength: 5 }), fc.boolean(), (...all) => void holds(...all)),
    { numRuns, seed },
  );
  expect(calls).toBeGreaterThan(numRuns / 3);
});
