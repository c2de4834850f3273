import { describe, expect, test } from "vitest";
import {
  anyOf,
  boolean,
  flag,
  list,
  number,
  object,
  parsed,
  ran,
  record,
  revived,
  specOf,
  string,
  tuple,
} from "./support.js";

const refused = Symbol("refused");
const date = revived("Date");
const speed = {
  type: "string",
  enum: ["slow", "very-fast"],
  "x-members": [
    { choice: "slow", value: 0, aliases: ["Slow"] },
    { choice: "very-fast", value: 99, aliases: ["VeryFast", "99"] },
  ],
};
const pixels = { type: "string", pattern: "^\\d+px$" };
const store = anyOf(
  object({ kind: { const: "disk" }, size: number }, ["kind"]),
  object({ kind: { const: "bucket" }, size: string, region: string }, ["kind"]),
);

function valueFor(schema, ...words) {
  const result = parsed(
    specOf([flag("x", schema)]),
    words.map((word) => `--x=${word}`),
  );
  return Array.isArray(result) ? refused : result.x;
}

describe("one word", () => {
  test.each([
    ...["000700", "true", "a,b", "", "C:\\new", "[1]", "\u0001"].map((word) => [string, word, word]),
    ...Object.entries({ "-0x1F": -31, "0o17": 15, "0b11": 3, "1_000": 1000, "+.5": 0.5, "1e21": 1e21 }).map((one) => [
      number,
      ...one,
    ]),
    [number, "9007199254740992", 2 ** 53],
    ...[
      "",
      " 1",
      "12abc",
      "1,5",
      "NaN",
      "Infinity",
      "1e999",
      "1__0",
      "0x",
      "9007199254740993",
      "9007199254740993.0",
    ].map((word) => [number, word, refused]),
    [{ type: "number", multipleOf: 0.1 }, "0.3", 0.3],
    [{ type: "integer" }, "1.5", refused],
    [revived("bigint"), "-0xffffffffffffffffff", "-4722366482869645213695"],
    [revived("bigint"), "1.5", refused],
    [{ ...revived("bigint"), minimum: 1 }, "0", refused],
    [boolean, "OFF", false],
    [boolean, "maybe", refused],
    [date, "2024-02-29", "2024-02-29T00:00:00.000Z"],
    [date, "2024-02-29T12:00+0530", "2024-02-29T06:30:00.000Z"],
    [date, "2024-02-29 12:00:01.5z", "2024-02-29T12:00:01.500Z"],
    ...["2023-02-29", "2024-13-01", "03/04/2024", "2024-01-01T25:00Z", "1"].map((word) => [date, word, refused]),
    [{ ...revived("URL"), format: "uri" }, "https://example.com/a|b é", "https://example.com/a|b%20%C3%A9"],
    [revived("RegExp"), "(", refused],
    [speed, "VERYFAST", "very-fast"],
    [speed, "99", "very-fast"],
    [speed, "0", refused],
    [{ enum: ["kB", "KB"] }, "KB", "KB"],
    [{ enum: ["kB", "KB"] }, "kb", refused],
    [{ enum: [-1, 0, 16] }, "0x10", 16],
    [{}, "12", "12"],
  ])("%j reads %j", (schema, word, expected) => expect(valueFor(schema, word)).toEqual(expected));
});

describe("unions", () => {
  test.each([
    [anyOf(string, number), "2.5", 2.5],
    ...["1.10", "007", "1e3", "0x10"].map((word) => [anyOf(string, number), word, word]),
    [anyOf(string, boolean), "true", true],
    [anyOf(string, boolean), "no", "no"],
    [{ type: ["string", "null"] }, "null", "null"],
    [{ type: ["number", "null"] }, "null", null],
    [anyOf(boolean, number), "1", 1],
    [anyOf(boolean, number), "yes", true],
    [anyOf({ const: "auto" }, string), "AUTO", "AUTO"],
    [anyOf({ const: "auto" }, number), "AUTO", "auto"],
    [anyOf(revived("RegExp"), string), "(", "("],
    [anyOf(pixels, number), "12px", "12px"],
    [anyOf(pixels, number), "12em", refused],
    [anyOf({ type: "number", maximum: 5 }, string), "7", "7"],
    [anyOf(list(number), number), "1", 1],
    [anyOf(list(number), number), "1,2", [1, 2]],
    [anyOf(list(string), string), "a,b", "a,b"],
    [anyOf(list(string), list(number)), "7", [7]],
    [anyOf(list(number), list(string)), "007", ["007"]],
    [anyOf(object({ a: number }), string), '{"a": 1}', { a: 1 }],
    [anyOf(object({ a: number }), string), "{a}", "{a}"],
    [store, '{"kind":"bucket","size":"big"}', { kind: "bucket", size: "big" }],
  ])("%j reads %j", (schema, word, expected) => expect(valueFor(schema, word)).toEqual(expected));

  test("a repeated flag is the list", () =>
    expect(valueFor(anyOf(string, list(string)), "a", "b")).toEqual(["a", "b"]));

  test("a bad item is not dropped because the last use would do alone", () => {
    expect(valueFor(anyOf(number, list(number)), "1", "x", "2")).toBe(refused);
    expect(valueFor(anyOf({ const: "all" }, list(number)), "1", "all")).toBe("all");
  });

  test("the discriminant decides how the other dotted flags are read", () => {
    const spec = specOf([flag("store", { ...store, default: { kind: "bucket", region: "eu" } })]);
    expect(parsed(spec, "--store.size 5")).toEqual({ store: { kind: "bucket", region: "eu", size: "5" } });
    expect(parsed(spec, "--store.size 5 --store.kind disk")).toEqual({ store: { kind: "disk", size: 5 } });
    expect(parsed(spec, "--store.kind disk --store.region us")).toEqual(["wrong-member"]);
    expect(parsed(spec, "--store.kind tape")).toEqual(["invalid-value"]);
  });

  test("a deep value in a recursive union is read, or refused", () => {
    const next = { $ref: "#" };
    const schema = anyOf(object({ next, a: number }, ["a"]), object({ next, b: number }, ["b"]));
    expect(valueFor(schema, `${'{"b":1,"next":'.repeat(60)}7${"}".repeat(60)}`)).toBe(refused);
    const fitting = `${'{"b":1,"next":'.repeat(60)}{"a":1}${"}".repeat(60)}`;
    expect(valueFor(schema, fitting)).toEqual(JSON.parse(fitting));
  });

  test("a deep value in a recursive oneOf is read, or refused", () => {
    const step = (op: string) => object({ op: { const: op }, next: { $ref: "#" } }, ["op", "next"]);
    const schema = { oneOf: [step("a"), step("b"), { type: "number", minimum: 0 }] };
    const endingIn = (leaf: number) => `${'{"op":"b","next":'.repeat(60)}${leaf}${"}".repeat(60)}`;
    expect(valueFor(schema, endingIn(1))).toEqual(JSON.parse(endingIn(1)));
    expect(valueFor(schema, endingIn(-1))).toBe(refused);
  });

  test("a value that fits two members of a recursive oneOf is refused", () => {
    const schema = { oneOf: [object({ next: { $ref: "#" }, a: number }), object({ a: number, b: number })] };
    expect(valueFor(schema, '{"b":1}')).toEqual({ b: 1 });
    expect(valueFor(schema, '{"a":1}')).toBe(refused);
  });

  test("a recursive union still judges under not", () => {
    const nested = { $ref: "#/definitions/nested" };
    const schema = { ...object({ x: { not: nested } }), definitions: { nested: anyOf(number, list(nested)) } };
    expect(valueFor(schema, '{"x":[[true]]}')).toEqual({ x: [[true]] });
    expect(valueFor(schema, '{"x":[[1]]}')).toBe(refused);
  });
});

describe("lists, tuples and records", () => {
  test.each([
    [list(number), ["1, 2", "[3]", "4"], [1, 2, 3, 4]],
    [list(number), ["[]"], []],
    [list(number), ['["1"]'], refused],
    [list(number), ["[9007199254740993]"], refused],
    [list(string), ["a,b", '["c"]'], ["a,b", '["c"]']],
    [list(pixels), ["1px,2px"], ["1px", "2px"]],
    [list(revived("RegExp")), ["[ab]", "a{1,2}"], ["[ab]", "a{1,2}"]],
    [list(list(number)), ["1,2", "[3]"], [[1, 2], [3]]],
    [list(list(number)), ["[[1],[2]]"], [[1], [2]]],
    [list(object({ a: number, b: number })), ['{"a":1,"b":2}', '[{"a":3}]'], [{ a: 1, b: 2 }, { a: 3 }]],
    [{ ...list(number), "x-revive": "Set", maxItems: 2 }, ["1,2,0x2"], [1, 2]],
    [tuple(number, string), ["1,007"], [1, "007"]],
    [tuple(number, string), ['[1,"a,b"]'], [1, "a,b"]],
    [record(string), ["a=1=2", '{"b":""}', "c="], { a: "1=2", b: "", c: "" }],
    [record(list(number)), ["a=1,2"], { a: [1, 2] }],
    [record(list(string)), ["a=1", "b=2", "a=3"], { a: ["1", "3"], b: ["2"] }],
    [record(string), ["a=1", "a=2"], { a: "2" }],
    [list(revived("bigint")), ["[9007199254740993, 1]"], ["9007199254740993", "1"]],
    [object({ id: revived("bigint"), size: number }), ['{"size":9007199254740993}'], refused],
    [record(number), ["a"], refused],
    [{ ...record(number), propertyNames: { enum: ["a"] } }, ["b=1"], refused],
    [object({ maxSize: number }), ['{"max-size":1}'], { maxSize: 1 }],
    [object({ on: boolean, size: { ...number, default: 3 } }, ["on"]), ["{}"], { on: false, size: 3 }],
    [{}, [`${"[".repeat(70)}${"]".repeat(70)}`], `${"[".repeat(70)}${"]".repeat(70)}`],
    [list({ $ref: "#" }), [`${"[".repeat(70)}${"]".repeat(70)}`], refused],
    [list({ $ref: "#" }), ["x"], refused],
    [tuple({ $ref: "#" }), ["x"], refused],
    [record({ $ref: "#" }), [`${"a=".repeat(64)}{}`], refused],
    [list({ $ref: "#" }), ["a,b"], refused],
    [list({ $ref: "#" }), ["[[],[[]]]"], [[], [[]]]],
  ])("%j reads %j", (schema, words, expected) => expect(valueFor(schema, ...words)).toEqual(expected));

  test("keys that mean something to JavaScript are data", () => {
    const value = valueFor(record(record(string)), '{"__proto__":{"polluted":"1"}}', "constructor=a=b");
    expect(JSON.stringify(value)).toBe('{"__proto__":{"polluted":"1"},"constructor":{"a":"b"}}');
    expect("polluted" in {}).toBe(false);
    const input = parsed(specOf([flag("__proto__"), flag("toString")]), "--proto a");
    expect(Object.entries(input)).toEqual([["__proto__", "a"]]);
  });
});

test("a handler receives the real objects, for defaults too", async () => {
  const spec = specOf([
    flag("at", { ...date, default: "2024-01-01T00:00:00Z" }),
    flag("speed", { ...speed, default: "slow" }),
    flag("sizes", { ...record(revived("bigint")), "x-revive": "Map", propertyNames: { "x-label": "number" } }),
    flag("urls", { ...list(revived("URL")), "x-revive": "Set" }),
    flag("data", revived("Buffer")),
    flag("match", revived("RegExp")),
  ]);
  const received = {};
  await ran(spec, (input) => void Object.assign(received, input), "--sizes 1=2 --urls a:b --data é --match ^a");
  expect(received).toEqual({
    at: new Date("2024-01-01"),
    speed: 0,
    sizes: new Map([[1, 2n]]),
    urls: new Set([new URL("a:b")]),
    data: Buffer.from("é"),
    match: /^a/,
  });
});

test("each item of a tuple with a rest before its end is converted as the member at its place", () => {
  const schema = { ...list(anyOf(string, number, boolean)), minItems: 2, "x-rest": 1 };
  expect(valueFor(schema, "1", "2", "3", "1")).toEqual(["1", 2, 3, true]);
  expect(valueFor(schema, "a", "no")).toEqual(["a", false]);
  expect(valueFor(schema, "a", "b", "no")).toBe(refused);
  expect(valueFor(schema, "a", "2")).toBe(refused);
  expect(valueFor(schema, "a")).toBe(refused);
});
