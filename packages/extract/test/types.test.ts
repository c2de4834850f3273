import { describe, expect, test } from "vitest";
import { boolean, choices, extract, list, number, problemsOf, schemaOf, specOf, string } from "./support";

const closed = (properties, ...required) => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
  additionalProperties: false,
});

describe("a parameter's schema", () => {
  test.each([
    ["string", string],
    ["number", number],
    ["String", string],
    ["string & { readonly brand: unique symbol }", string],
    ["number | null", { anyOf: [number, { type: "null" }] }],
    ["string | boolean", { anyOf: [string, boolean] }],
    ['"a" | (string & {})', { anyOf: [choices("a"), string] }],
    ['"auto" | 1 | true', { enum: ["auto", 1, true] }],
    ["bigint", { type: "string", pattern: "^-?\\d+$", "x-revive": "bigint" }],
    ["Date", { type: "string", format: "date-time", "x-revive": "Date" }],
    ["URL", { type: "string", format: "uri", "x-revive": "URL" }],
    ["RegExp", { type: "string", format: "regex", "x-revive": "RegExp" }],
    ["Uint8Array", { type: "string", "x-revive": "Uint8Array" }],
    ["Buffer", { type: "string", "x-revive": "Buffer" }],
    ['import("node:url").URL', { type: "string", format: "uri", "x-revive": "URL" }],
    ["NodeJS.Platform & `lin${string}`", choices("linux")],
    ["readonly number[]", list(number)],
    ["Iterable<string>", list(string)],
    ["Set<number>", { ...list(number), "x-revive": "Set" }],
    ["[string, ...string[]]", { ...list(string), minItems: 1 }],
    ["[string, ...number[]]", { type: "array", items: [string], minItems: 1, additionalItems: number }],
    [
      "[/** Across. */ x: number, y?: string]",
      {
        type: "array",
        items: [
          { ...number, title: "x" },
          { ...string, title: "y" },
        ],
        minItems: 1,
        maxItems: 2,
      },
    ],
    ["Record<string, number>", { type: "object", additionalProperties: number }],
    ["Record<string, unknown>", { type: "object", additionalProperties: {} }],
    ["Map<string, boolean>", { type: "object", additionalProperties: boolean, "x-revive": "Map" }],
    ["object", { type: "object" }],
    ["{ a: string; b?: number }", closed({ a: string, b: number }, "a")],
    ["{ a: string } & { b: number | undefined }", closed({ a: string, b: number }, "a")],
    ['Omit<Partial<{ a: string; b: number }>, "a">', closed({ b: number })],
    ["{ a: string; [key: string]: string }", { ...closed({ a: string }, "a"), additionalProperties: string }],
  ])("%s", (type, schema) => expect(schemaOf(type)).toEqual(schema));

  test("a user's own Date is not the built-in one", () => {
    expect(schemaOf("Date", "interface Date { day: number }")).toEqual(closed({ day: number }, "day"));
  });

  test("a map with numeric keys says so", () => {
    expect(schemaOf("Map<number, string>").propertyNames["x-label"]).toBe("number");
    expect(schemaOf("Map<E, string>", 'enum E { One = "1st" }').propertyNames).toEqual(choices("1st"));
  });

  test("__proto__ and constructor are ordinary keys", () => {
    const schema = schemaOf("{ __proto__: string; constructor: number }");
    expect(Object.keys(schema.properties)).toEqual(["__proto__", "constructor"]);
    expect(schema.required).toEqual(["__proto__", "constructor"]);
  });

  test("a generic type is its constraint", () => {
    const { parameters } = specOf('export default <T extends "b" | "a", N extends number>(x: T, y: N[]) => {}');
    expect(parameters.map(({ schema }) => schema)).toEqual([choices("b", "a"), list(number)]);
  });

  test.each([
    ["`${number}px`", ["12px", "-1.5px"], ["px", "12em", "12px "]],
    ["`v${bigint}.${string}`", ["v1.x", "v1."], ["v1x", "vx.5"]],
    ['`${number}${"s" | "ms" | "m" | "h"}`', ["5s", "5ms"], ["5", "5d"]],
    ["Uppercase<string>", ["ÄB1"], ["Aä"]],
  ])("the template %s", (type, allowed, refused) => {
    const pattern = new RegExp(schemaOf(type).pattern, "u");
    expect([...allowed, ...refused].filter((word) => pattern.test(word))).toEqual(allowed);
  });
});

describe("choices keep their declared order", () => {
  // The checker orders a union by when it first saw each literal.
  const preamble = `
    export const seen = (x: "a" | "b" | "c") => {};
    const list = ["c", "a", "b"] as const;
    const table = { c: "c", a: "a", b: "b" } as const;
    type Pair = "c" | "a";
    type Maybe<T> = T | undefined;`;
  test.each([
    '"c" | "a" | "b"',
    'Pair | "b"',
    "(typeof list)[number]",
    "keyof typeof table",
    "(typeof table)[keyof typeof table]",
    'Exclude<"c" | "x" | "a" | "b", "x">',
    'Maybe<"c" | "a" | "b">',
  ])("%s", (type) => {
    const { commands } = specOf(`${preamble} export const f = (one: ${type}, many: Array<${type}>) => {}`);
    expect(commands[1].parameters.map(({ schema }) => schema)).toEqual([
      choices("c", "a", "b"),
      list(choices("c", "a", "b")),
    ]);
  });
});

describe("enums", () => {
  test("go by member name, with the declared name and a written value as aliases", () => {
    expect(schemaOf("E", "enum E { Slow,\n/** Quick. */ VeryFast = 99 }")).toEqual({
      ...choices("slow", "very-fast"),
      "x-members": [
        { choice: "slow", value: 0, aliases: ["Slow"] },
        { choice: "very-fast", value: 99, aliases: ["VeryFast", "99"], description: "Quick." },
      ],
    });
  });

  test("never give one word to two members", () => {
    const members = schemaOf("E", 'enum E { Up = "down", Down = "up", UP = "x" }')["x-members"];
    const words = members.flatMap(({ choice, aliases = [] }) => [choice, ...aliases]);
    expect(members.map(({ choice }) => choice)).toEqual(["up", "down", "UP"]);
    expect(new Set(words).size).toBe(words.length);
  });

  test("can be narrowed", () => expect(schemaOf("E.A | E.C", "enum E { A, B, C }").enum).toEqual(["a", "c"]));
});

describe("tags on an alias", () => {
  const port = { type: "integer", minimum: 1 };
  test.each([
    ["Port", port],
    ["Port[]", list(port)],
    ["Maybe<Port>", port],
    ['Port | "auto"', { anyOf: [port, choices("auto")] }],
    ["Record<string, Port>", { type: "object", additionalProperties: port }],
    ["[number, Port]", { type: "array", items: [number, port], minItems: 2, maxItems: 2 }],
    ["{ port: Port }", closed({ port }, "port")],
  ])("reach %s", (type, schema) => {
    expect(schemaOf(type, "/** @integer @minimum 1 */ type Port = number; type Maybe<T> = T | undefined;")).toEqual(
      schema,
    );
  });
});

describe("recursive types", () => {
  test("are defined inside the schema", () => {
    const tree = { $ref: "#/definitions/Tree" };
    expect(schemaOf("Tree", "interface Tree { children?: Tree[] }")).toEqual({
      ...tree,
      definitions: { Tree: closed({ children: list(tree) }) },
    });
  });

  test("of one name in two files stay apart", () => {
    const { parameters } = specOf({
      "cli.ts": 'export default (x: { a: import("./a").Node; b: import("./b").Node }) => {}',
      "a.ts": "export interface Node { a?: Node }",
      "b.ts": "export interface Node { b?: Node }",
    });
    expect(Object.keys(parameters[0].schema.definitions)).toEqual(["Node", "Node2"]);
  });

  test("leave nothing dangling when they are left out", () => {
    const { spec } = extract(`
      interface A { b?: B; needed: symbol }
      interface B { a?: A; self?: B }
      export default (x: { a?: A; b: B }) => {}`);
    expect(Object.keys(spec.parameters[0].schema.properties)).toEqual(["b"]);
  });
});

describe("what cannot be typed", () => {
  test("makes only its own command unavailable, with the place and the reason", () => {
    const result = extract("export const ok = () => 1;\nexport const each = (visit: () => void) => {};");
    expect(result.spec.commands[0].handler).toBeDefined();
    expect(result.spec.commands[1]).toEqual({
      name: "each",
      unavailable: { reason: expect.stringContaining('"visit" is a function'), file: "cli.ts", line: 2, column: 22 },
    });
    expect(result.diagnostics).toMatchObject([
      { severity: "warning", command: ["each"], location: { file: "/app/cli.ts" } },
    ]);
  });

  test.each(["symbol", "Promise<string>", "Error", "{ run(): void }", "Map<Date, string>"])("%s", (type) =>
    expect(extract(`export default (x: ${type}) => {}`).spec.unavailable.reason).toMatch(/^"x/),
  );

  test("is left out when it is optional, and its argument is undefined", () => {
    const result = extract("export default (a?: () => void, b = 1) => {}");
    expect(result.spec.handler.arguments).toEqual([null, "b"]);
    expect(problemsOf(result)).toEqual(["1:17 unsupported-type"]);
  });

  test("is left out of a union while another member remains", () => {
    const result = extract("export default (a: string | (() => string)) => {}");
    expect(result.spec.parameters[0].schema).toEqual(string);
    expect(problemsOf(result)).toEqual(["1:17 unsupported-type"]);
    expect(extract("export default (a: null | (() => string)) => {}").spec.unavailable).toBeDefined();
  });

  test.each(["a", "a: any", "a: unknown", "a = null"])("%s is a string, with a warning", (parameter) => {
    const result = extract(`export default (${parameter}) => {}`);
    expect(result.spec.parameters[0].schema).toEqual(string);
    expect(problemsOf(result)).toEqual(["1:17 untyped-parameter"]);
  });

  test.each([
    ["export default (a: Lost) => {}", "1:20"],
    ['export default (a: Omit<Lost, "x">) => {}', "1:25"],
    ["interface A extends Lost { a: string }\nexport default (options: A) => {}", "1:21"],
    ['import type { Lost } from "./nowhere";\nexport default (a: { b: Lost[] }) => {}', "2:25"],
  ])("a name that does not resolve is located: %s", (source, place) => {
    const result = extract(source);
    expect(problemsOf(result)).toEqual([`${place} unresolved-type`]);
    expect(result.spec.unavailable.reason).toContain("Lost");
  });

  test.each([
    "type T<X> = { value: X; next?: T<X[]> }",
    "type T<X> = { left?: T<X[]>; right?: T<[X]> }",
    `${Array.from({ length: 40 }, (_, n) => `type L${n} = { a: L${n + 1}; b: L${n + 1} };`).join("")} type L40 = 1; type T<X> = L0`,
    `${Array.from({ length: 80 }, (_, n) => `type L${n} = { a: L${n + 1} };`).join("")} type L80 = 1; type T<X> = { p: L40; q: L0 }`,
  ])("a type without end affects only its command (%#)", (types) => {
    const result = extract(`${types}\nexport const a = (x: T<string>) => x;\nexport const b = (x: string) => x;`);
    expect(result.diagnostics.map(({ code, command }) => [code, command])).toEqual([["too-deep", ["a"]]]);
    expect(result.spec.commands[1].returns).toEqual(string);
  });

  test("a type nests up to 64 levels", () => {
    const nested = (depth) => `export default (x: ${"{ a: ".repeat(depth)}string${" }".repeat(depth)}) => {}`;
    expect(specOf(nested(64)).handler).toBeDefined();
    expect(extract(nested(65)).spec.unavailable).toBeDefined();
  });
});

describe("results", () => {
  const resultOf = (code) => {
    const { returns, streams } = specOf(`enum E { A = 5, B } export default ${code}`);
    return streams ? { stream: returns } : returns;
  };
  test.each([
    ["() => {}", undefined],
    ["async () => 1", number],
    ["(): string | undefined => ''", { anyOf: [string, { type: "null" }] }],
    ["(): E => E.A", choices(5, 6)],
    ["() => new Set([new Date()])", list({ type: "string", format: "date-time" })],
    ["() => ({ a: 1, f() {} })", { type: "object", properties: { a: number }, required: ["a"] }],
    ["async function* () { yield 'a'.trim() }", { stream: string }],
    ["(): AsyncIterable<number> => null!", { stream: number }],
    ["() => () => 1", undefined],
    ["() => ({ toJSON: () => 1 })", undefined],
    ["(): any => 1", undefined],
  ])("%s", (code, expected) => expect(resultOf(code)).toEqual(expected));
});

test("a template's choices are in declared order", () => {
  const schema = schemaOf(
    `\`\${Side}-\${1 | 2}\``,
    'type Side = "top" | "left"; const early: [2, "left"] = [2, "left"];',
  );
  expect(schema.enum).toEqual(["top-1", "top-2", "left-1", "left-2"]);
});

test("a tuple with a rest before its end is a list of its members", () => {
  expect(schemaOf("[string, ...number[], boolean]")).toEqual({
    ...list({ anyOf: [string, number, boolean] }),
    minItems: 2,
    "x-rest": 1,
  });
});
