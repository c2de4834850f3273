import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UsageError } from "../../src/api/node/index.js";
import { masked } from "../../src/core/mask.js";
import { project } from "../config/project.js";
import { anyOf, flag, list, number, object, ran, record, specOf, string, tuple } from "../core/support.js";

const settings = {
  seed: Number(process.env.SIGLINE_PROPERTY_SEED ?? 20261224),
  numRuns: Number(process.env.SIGLINE_PROPERTY_RUNS ?? 300),
};

// Each secret is a few marks among characters that quoting, trimming and file formats treat specially.
const mark = "HUNTER2";
const odd = fc.constantFrom(..." \n\t\\\"'`!*&@%|>#:/=$é\x1b\x7f", "", "", "\r\n", "\\x", "\x1b[1m", "!!", "!a!");
const secrets = fc
  .tuple(fc.array(odd, { minLength: 1, maxLength: 3 }), odd)
  .map(([starts, end]) => starts.map((start) => start + mark).join("") + end);

const hidden = (schema) => ({ ...schema, "x-parameter": { secret: true } });
const holders = [
  { wrap: (schema) => object({ name: string, inner: schema }), fill: (value) => ({ name: "a", inner: value }) },
  { wrap: list, fill: (value) => [value] },
  { wrap: record, fill: (value) => ({ key: value }) },
  { wrap: (schema) => tuple(number, schema), fill: (value) => [1, value] },
  { wrap: (schema) => anyOf(number, schema), fill: (value) => value },
];

/** A parameter with a secret somewhere inside, and the secret's text perhaps one more level inside that. */
const placements = fc
  .record({
    above: fc.option(fc.array(fc.constantFrom(...holders), { maxLength: 2 })),
    below: fc.array(fc.constantFrom(...holders), { maxLength: 1 }),
    leaf: fc.constantFrom(string, string, string, number, { ...string, maxLength: 3 }, { enum: ["a"] }),
  })
  .map(({ above, below, leaf }) => {
    const wrapped = (schema, some) => some.reduce((inner, { wrap }) => wrap(inner), schema);
    const filled = (value, some) => some.reduce((inner, { fill }) => fill(inner), value);
    const schema = wrapped(leaf, below);
    if (!above) return { parameter: flag("it", schema, { secret: true }), fill: (text) => filled(text, below) };
    const parameter = flag("it", wrapped(object({ password: hidden(schema) }), above));
    return { parameter, fill: (text) => filled({ password: filled(text, below) }, above) };
  });

const wordOf = (value) => (typeof value === "string" ? value : JSON.stringify(value));
const ways = {
  flag: (value) => ({ words: [`--it=${wordOf(value)}`] }),
  variable: (value) => ({ env: { T_IT: wordOf(value) } }),
  json: (value) => ({ file: ["c.json", JSON.stringify({ it: value })] }),
  yaml: (value) => ({ file: ["c.yaml", `it: ${JSON.stringify(value)}`] }),
  "broken JSON": (value) => ({ words: [`--it=${JSON.stringify(value).slice(0, -1)}`] }),
  "a word too many": (value) => ({ words: [`--it=${wordOf(value)}`, "--json", mark] }),
};

const leavesOf = (value) => (typeof value === "object" ? Object.values(value).flatMap(leavesOf) : [value]);
const failures = {
  message: (input) => new Error(`rejected ${leavesOf(input).join(" ")}`),
  trimmed: (input) => new Error(leavesOf(input).map((one) => `<${String(one).trim()}>`)),
  text: (input) => leavesOf(input).join(" "),
  object: (input) => ({ status: 401, body: JSON.stringify(input), input }),
  inspected: (input) => new Error(inspect(input, { depth: 9, breakLength: 10 })),
  cause: (input) => new AggregateError([new Error("a", { cause: input })], "b"),
  address: (input) => new Error(`GET /?${new URLSearchParams({ key: leavesOf(input).at(-1) })}`),
  usage: (input) => new UsageError(JSON.stringify(input), { hint: leavesOf(input).join(" ") }),
};

async function runWith(parameter, { words = [], env = {}, file }, handler) {
  const cwd = file && project({ [file[0]]: file[1] }).folder;
  const line = [...words, ...(file ? ["--config", file[0]] : ["--no-config"])];
  return ran(specOf([parameter], { envPrefix: "T", config: "t" }), handler, line, { cwd, env });
}

test("wherever a secret sits and however it arrives, no error has it", async () => {
  const statuses = { 1: 0, 2: 0 };
  const cases = [placements, secrets, ...[ways, failures].map((all) => fc.constantFrom(...Object.keys(all)))];
  const property = fc.asyncProperty(...cases, fc.boolean(), async (placement, secret, way, failure, isDebug) => {
    const given = ways[way](placement.fill(secret));
    const env = { ...given.env, SIGLINE_DEBUG: isDebug ? "1" : "" };
    const { status, stdout, stderr } = await runWith(placement.parameter, { ...given, env }, (input) => {
      throw failures[failure](input);
    });
    statuses[status]++;
    expect(stdout + stderr).not.toContain(mark);
  });
  await fc.assert(property, settings);
  expect(Math.min(statuses[1], statuses[2])).toBeGreaterThan(settings.numRuns / 10);
});

test("a secret that breaks a config file's syntax is not quoted", async () => {
  const lines = [
    (text) => ["c.yaml", `it: ${text}`],
    (text) => ["c.yaml", `it: "${text}"`],
    (text) => ["c.yaml", `{it:${text}}`],
    (text) => ["c.toml", `it = ${text}`],
    (text) => ["c.toml", `it = "${text}"`],
    (text) => ["c.json", `{"it": "${text}"}`],
  ];
  const oneLine = secrets.filter((secret) => !secret.includes("\n"));
  const property = fc.asyncProperty(oneLine, fc.constantFrom(...lines), async (secret, write) => {
    const { stderr } = await runWith(flag("it", string, { secret: true }), { file: write(secret) }, () => {});
    expect(stderr).not.toContain(mark);
  });
  await fc.assert(property, settings);
});

test("the keys of a secret inside a list are not shown", async () => {
  const parameter = flag("it", list(object({ open: hidden(record(number)), shut: hidden(object({})) })));
  const words = ["--it", JSON.stringify({ open: { [mark]: "x" }, shut: { [mark]: 1 } })];
  const { stderr } = await runWith(parameter, { words }, () => {});
  expect(stderr).toContain("[0].open.***");
  expect(stderr).toContain("Unknown key in --it at [0].shut");
  expect(stderr).not.toContain(mark);
});

test("a secret's key that breaks a limit is not shown", async () => {
  const parameter = flag("it", { ...record(number), propertyNames: { maxLength: 3 } }, { secret: true });
  const { stderr } = await runWith(parameter, { words: ["--it", `${mark}=1`] }, () => {});
  expect(stderr).toContain('another key than "***"');
});

test.each([
  ["key abcdefg.", ["abcde", "cdefg"], "key ***."],
  ["a cat in a catalogue", ["cat"], "a *** in a catalogue"],
  ['"one\\ncat"', ["cat"], '"one\\n***"'],
  ["line: second half", ["first half\nsecond half"], "line: ***"],
  ["wrong pw for db", ["postgres://ann:pw@db/shop"], "wrong *** for db"],
  ["a, b", [" "], "a, b"],
])("%j without %j is %j", (text, hiddenTexts, expected) => {
  expect(masked(text, hiddenTexts)).toBe(expected);
});
