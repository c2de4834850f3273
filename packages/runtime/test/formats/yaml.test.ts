import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { testMissing } from "../../../../test/support/programs.js";
import { yamlWriter } from "../../src/features/formats/yaml.js";

const yamlOf = await yamlWriter({});
const yamlForTerminal = await yamlWriter({ isTTY: true });

const words =
  `no On y ~ null Null true = << 1e3 1.e3 1e+3 .5 1. +1 -0 010 0o7 0x1F 0b1 1_000 1:30 190:20:30.15 .inf -.Inf .NaN
  2001-12-14 2001-1-1T1:00:00Z --- ... - ? : # & * ! | > ' " % @ \` , [ ] { } \\ _ . 0 1 a é 日 😀`.split(/\s+/);
const spaces = [" ", "  ", "\n", "\n\n", "\t", "\r", "\r\n", "\xa0"];
const controls = [..."\0\x1b\x7f\x85\x9b\u2028\u2029\u202e\ufeff\ufffe\uffff", "\ud800"];
const pieces = [...words, ...spaces, ...controls, "long ".repeat(12)];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 }),
  fc.string({ unit: fc.constantFrom("a", ":", "#", "-", "long ".repeat(12), ...spaces) }),
  fc.string({ unit: "binary" }),
);
const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -30, max: 30 })).map(([a, b]) => Number(`${a}e${b}`)),
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, text, number, fc.boolean(), fc.constant(null)),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(text, tie("json"), { maxKeys: 3 }),
  ),
}));

const known = [
  ...pieces,
  "a\tb",
  "\ta\nb",
  " \n",
  `${"long ".repeat(12)}\r\n \n#`,
  "k".repeat(1030),
  1e-7,
  -1e21,
].flatMap((one) => [one, { [one]: [one] }]);
const sampled = fc.sample(json, {
  numRuns: Number(process.env.SIGLINE_PROPERTY_RUNS ?? 1000),
  seed: Number(process.env.SIGLINE_PROPERTY_SEED ?? 1),
});
// Through JSON, which has no -0.
const values = JSON.parse(JSON.stringify([...known, ...sampled]));
const documents = [
  ...values.map((value) => ({ value, text: yamlOf(value) })),
  // A stream is written row by row.
  ...values.map((value) => ({ value: [value, 1], text: yamlForTerminal([value]) + yamlForTerminal([1]) })),
];

function expectReadBack(read) {
  const misread = documents
    .map((document, index) => ({ ...document, read: read[index] }))
    .filter(({ value, read }) => JSON.stringify(read) !== JSON.stringify(value))
    .sort((one, other) => one.text.length - other.text.length);
  expect(misread.slice(0, 10).map((one) => JSON.stringify(one))).toEqual([]);
}

test("a YAML 1.2 parser reads back what was written", () => {
  const read = ({ text }) => {
    try {
      return parse(text, { version: "1.2" });
    } catch (error) {
      return { failed: error.message };
    }
  };
  expectReadBack(documents.map(read));
});

// Unlike `json.dumps`, this refuses a key that was not read as text.
const readWithPyYaml = `
import json, sys, yaml
def checked(value):
    if isinstance(value, dict):
        assert all(isinstance(key, str) for key in value), "a key is not text"
        return {key: checked(one) for key, one in value.items()}
    return [checked(one) for one in value] if isinstance(value, list) else value
def read(text):
    try: return json.dumps(checked(yaml.safe_load(text)), allow_nan=False)
    except Exception as error: return json.dumps({"failed": str(error)})
print("[" + ",".join(read(text) for text in json.loads(sys.stdin.buffer.read())) + "]")
`;

describe("a YAML 1.1 parser", () => {
  const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import yaml"]).status === 0);
  if (!python) return testMissing(["python3 with PyYAML"]);
  test("reads back what was written", () => {
    const input = JSON.stringify(documents.map(({ text }) => text));
    expectReadBack(JSON.parse(execFileSync(python, ["-c", readWithPyYaml], { input, maxBuffer: 2 ** 28 }).toString()));
  });
});

test("what every parser reads alike keeps its plain form", () => {
  expect(yamlOf({ a: "two\nlines\twith a tab\n", b: 1.5e-7, c: "x=1" })).toBe(
    "a: |\n  two\n  lines\twith a tab\nb: 1.5e-7\nc: x=1\n",
  );
});
