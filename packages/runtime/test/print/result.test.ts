import { describe, expect, test } from "vitest";
import { toJson } from "../../src/pipeline/print/json.js";
import { printed } from "./host.js";

describe("a result", () => {
  test.each([
    [undefined, "", null],
    [null, "", null],
    ["", "\n", ""],
    ["a", "a\n", "a"],
    ["a\n", "a\n", "a\n"],
    [0, "0\n", 0],
    [false, "false\n", false],
    [2n ** 64n, "18446744073709551616\n", "18446744073709551616"],
    [new Date(0), "1970-01-01T00:00:00.000Z\n", "1970-01-01T00:00:00.000Z"],
    [new URL("https://example.com"), "https://example.com/\n", "https://example.com/"],
    [/a+/g, "a+\n", "a+"],
    [[], "", []],
    [["a", 1, true], "a\n1\ntrue\n", ["a", 1, true]],
    [new Set(["a", "b"]), "a\nb\n", ["a", "b"]],
    [new Map([[1, "a"]]), '{\n  "1": "a"\n}\n', { 1: "a" }],
    [[{ a: 1 }], '[\n  {\n    "a": 1\n  }\n]\n', [{ a: 1 }]],
    [Buffer.from("hi"), "hi", "aGk="],
    [new TextEncoder().encode("hi").buffer, "hi", "aGk="],
    [new Float64Array([1.5]), "1.5\n", [1.5]],
  ])("%o prints as %j", async (result, text, json) => {
    expect(await printed(result)).toBe(text);
    expect(JSON.parse(await printed(result, { json: true }))).toEqual(json);
  });

  test("is rendered for people, but not for --json", async () => {
    const render = async ({ n }) => `${n} left`;
    expect(await printed({ n: 2 }, { render })).toBe("2 left\n");
    expect(await printed({ n: 2 }, { render, json: true })).toBe('{\n  "n": 2\n}\n');
  });

  test("shows people the numbers that JSON lacks", async () => {
    expect(await printed(1 / 0)).toBe("Infinity\n");
    expect(await printed({ mean: Number.NaN })).toBe('{\n  "mean": "NaN"\n}\n');
  });
});

describe("toJson", () => {
  test("takes an instance's fields, its toJSON, or its items", () => {
    class Point {
      x = 1;
      move = () => {};
    }
    class Money {
      toJSON = () => ({ cents: 5n });
    }
    expect(toJson([new Point(), new Money(), new URLSearchParams("a=1"), undefined])).toEqual([
      { x: 1 },
      { cents: "5" },
      [["a", "1"]],
      null,
    ]);
  });

  test("keeps an error's message, a shared object, and any key", () => {
    const shared = { a: 1 };
    expect(toJson([new TypeError("no"), shared, shared])).toEqual([
      { name: "TypeError", message: "no" },
      shared,
      shared,
    ]);
    expect(JSON.stringify(toJson(new Map([["__proto__", shared]])))).toBe('{"__proto__":{"a":1}}');
  });

  test("writes long bytes as one base64 text", () => {
    const bytes = Buffer.alloc(100_001, "\xff\x00abc", "latin1");
    expect(toJson({ bytes })).toEqual({ bytes: bytes.toString("base64") });
  });

  const cycle = { items: [{}] };
  cycle.items[0].owner = cycle;
  const endless = () => ({ toJSON: () => ({ next: endless() }) });

  test.each([
    [cycle, "result.items[0].owner refers to an object that holds it (a cycle)"],
    [endless(), "nests deeper than 64 levels"],
    [{ mean: Number.NaN }, "result.mean is NaN"],
    [[new Date("never")], "result[0] is an invalid date"],
    [{ user: Promise.resolve() }, "result.user is a promise"],
    [{ keys: new Map().keys() }, "result.keys is a stream"],
    [new Map([[{}, 1]]), "it is a Map whose keys are objects"],
    [new Map().set(1, 1).set("1", 2), 'two keys that read "1"'],
    [() => {}, "it is a function"],
  ])("refuses what JSON cannot hold: %#", (value, message) => {
    expect(() => toJson(value)).toThrow(message);
  });
});

describe("on a terminal", () => {
  test("flat rows are a table, with numbers on the right", async () => {
    const rows = [{ name: "日本", size: 5 }, { name: "pencil", size: 12000, note: "new" }, { name: null }];
    expect(await printed(rows, { terminal: 80 })).toBe("name     size  note\n日本        5\npencil  12000  new\n\n");
  });

  test("control characters are escaped", async () => {
    expect(await printed([{ "a\x07": "\x1b[2Jb\nc" }], { terminal: 80 })).toBe("a\\x07\n\\x1b[2Jb\\nc\n");
  });

  test("long cells wrap", async () => {
    const rows = [{ id: 1, text: "one two three four five six" }];
    expect(await printed(rows, { terminal: 20 })).toBe("id  text\n 1  one two three\n    four five six\n");
  });

  test("text wraps before a date, a path or an id is broken", async () => {
    const rows = [{ at: new Date(0), text: "one two three four five six" }];
    expect(await printed(rows, { terminal: 40 })).toBe(
      `at${" ".repeat(24)}text\n1970-01-01T00:00:00.000Z  one two three\n${" ".repeat(26)}four five six\n`,
    );
    expect(await printed(rows, { terminal: 30 })).toContain("\n1970-01-01T00:  one two three\n");
  });

  test("rows with too many columns are blocks", async () => {
    const row = { first: "a".repeat(12), second: "b".repeat(12) };
    const block = `first   ${row.first}\nsecond  ${row.second}\n`;
    expect(await printed([row, row], { terminal: 20 })).toBe(`${block}\n${block}`);
  });

  test("a long cell of a block wraps beside its title", async () => {
    const rows = [{ id: "a".repeat(12), text: "one two three four five" }];
    expect(await printed(rows, { terminal: 20 })).toBe("id    aaaaaaaaaaaa\ntext  one two three\n      four five\n");
  });

  test("a short list is one cell", async () => {
    const rows = [
      { tags: ["a", 1], n: 1 },
      { tags: [], n: 2 },
    ];
    expect(await printed(rows, { terminal: 80 })).toBe("tags  n\na, 1  1\n      2\n");
  });

  test.each([
    [[[1]], "[[1]]"],
    [Array(11).fill(1), Array(11).fill(1).join(", ")],
    [{ b: 1 }, '{"b":1}'],
  ])("a row that holds %j is in a table too", async (a, cell) => {
    expect(await printed([{ a }], { terminal: 80 })).toBe(`a\n${cell}\n`);
  });

  test.each([[{ a: 1 }], [[{}]], [[{ a: 1 }, 2]], [[[1]]]])("%j stays JSON", async (result) => {
    expect(JSON.parse(await printed(result, { terminal: 80 }))).toEqual(result);
  });
});
