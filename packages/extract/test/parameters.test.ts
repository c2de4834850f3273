import { describe, expect, test } from "vitest";
import { boolean, choices, commandOf, extract, list, number, problemsOf, specOf, string } from "./support";

const roles = ({ parameters }) =>
  parameters.map(
    ({ name, positional, required }) => `${name}${positional ? " positional" : ""}${required ? " required" : ""}`,
  );

describe("positionals and flags", () => {
  test.each([
    ["a: string, b?: string, c = 1", ["a positional required", "b", "c"]],
    ["a: string | undefined", ["a positional"]],
    ["a: boolean, b?: boolean", ["a", "b"]],
    ["a: string | boolean", ["a positional required"]],
    ["...rest: string[]", ["rest positional"]],
    ["a: string[], b: Set<string>, c: string", ["a positional required", "b required", "c positional required"]],
    ["a: string[], /** @passthrough */ ...b: string[]", ["a required", "b positional"]],
    ["...all: [a: string, b?: number, ...c: string[]]", ["a positional required", "b", "c positional"]],
    [
      "/** @flag */ a: string, /** @env A */ b: string, /** @secret */ c: string",
      ["a required", "b required", "c required"],
    ],
    ["/** @positional */ a = 1, options: { /** @positional */ b: string }", ["a positional", "b positional required"]],
    ["this: Date, signal: AbortSignal, a: string", ["a positional required"]],
  ])("%s", (parameters, expected) => expect(roles(commandOf(parameters))).toEqual(expected));

  test("a required boolean is false when absent, and an optional one undefined", () => {
    const { parameters } = commandOf("a: boolean, b?: boolean");
    expect(parameters.map(({ schema }) => schema)).toEqual([{ ...boolean, default: false }, boolean]);
  });

  test("the handler says how to spread the input", () => {
    expect(commandOf("a: string, signal: AbortSignal, options: { b?: 1 }, ...c: number[]").handler).toEqual({
      module: "./cli.ts",
      export: "default",
      arguments: ["a", { signal: true }, { object: { b: "b" } }, { spread: "c" }],
    });
  });

  test("a wrapped function keeps its parameters", () => {
    const { parameters } = specOf(`
      const wrap = <A extends unknown[]>(f: (...all: A) => void) => (...all: A) => f(...all);
      export default wrap((/** Who. */ name: string, times = 3) => {});`);
    expect(parameters).toMatchObject([{ name: "name", description: "Who." }, { schema: { ...number, default: 3 } }]);
  });
});

describe("defaults", () => {
  const preamble = `
    enum E { One, TwoThree }
    const N = -5; const table = { n: 7 }; const frozen = ["a"] as const;
    const changed = ["a"]; changed.push("b"); let variable = 1;`;
  const parameterOf = (text) => commandOf(text, preamble).parameters[0];

  test.each([
    ["x = 5", 5],
    ["x = N", -5],
    ["x = table.n", 7],
    ["x = `text`", "text"],
    ["x = 5n", "5"],
    ["x = E.TwoThree", "two-three"],
    ["x = [E.One]", ["one"]],
    ['x: string[] = [...frozen, "b"]', ["a", "b"]],
    ["x: number | null = null", null],
    ["x = { host: 'a', port: N }", { host: "a", port: -5 }],
  ])("%s is in the schema", (text, value) => {
    expect(parameterOf(text).schema.default).toEqual(value);
    expect(parameterOf(text).defaultText).toBeUndefined();
  });

  test.each([
    ["x = 60 * 1000", "60 * 1000"],
    ["x = variable", "variable"],
    ["x = changed", "changed"],
    ["x = Infinity", "Infinity"],
    ["x = new Set([1])", "new Set([1])"],
    ["x = process.cwd()", "process.cwd()"],
    ['x = process.env.HOME ?? "/"', 'process.env.HOME ?? "/"'],
    ["x: `${number}s` = '5m' as never", "5m"],
    ["/** @default the editor */ x?: string", "the editor"],
    ["/** @defaultValue `3` */ x?: number", "3"],
  ])("%s is left to the function", (text, defaultText) => {
    expect(parameterOf(text)).toMatchObject({ defaultText });
    expect(parameterOf(text).schema.default).toBeUndefined();
  });

  test("one that breaks its own tags is located", () => {
    expect(problemsOf(extract("export default (/** @minimum 1 */ n = 0) => {}"))).toEqual(["1:39 invalid-default"]);
  });
});

describe("options objects", () => {
  test.each([
    ["options: { a: string; b?: number }", ["a required", "b"]],
    ["{ a, b = 1 }: { a: string; b: number }", ["a required", "b"]],
    ["{ a = 1, b: c = '' } = {}", ["a", "b"]],
    ["{ a, ...others }: Record<string, string>", ["a"]],
    ["/** @flatten */ db: { a: string }", ["a required"]],
    ["opts: { /** @flatten */ db: { a?: string } }", ["a"]],
    ["params: { a?: string } | string", ["a"]],
    ["options: { a?: string; /** @internal */ b?: string }", ["a"]],
    ["db: { a: string }", ["db positional required"]],
    ["input: string", ["input positional required"]],
    ["options: Record<string, string> = {}", ["options"]],
  ])("%s", (parameters, expected) => expect(roles(commandOf(parameters))).toEqual(expected));

  test("a literal default gives each property its own", () => {
    const command = commandOf("options: { port: number; host?: string } = { port: 80 }");
    expect(command.parameters.map(({ schema }) => schema)).toEqual([{ ...number, default: 80 }, string]);
    expect(command.unions).toBeUndefined();
  });

  test("nothing of ours displaces a default that the function computes", () => {
    const command = commandOf("{ a = 1, b }: { a?: number; b?: string } = make()", "const make = () => ({ b: '' });");
    expect(command.parameters).toMatchObject([{ defaultText: "1" }, {}]);
    expect(JSON.stringify(command)).not.toContain('"default":');
    expect(command.handler.arguments).toEqual([{ object: { a: "a", b: "b" }, optional: true }]);
  });

  test("an optional one needs its required properties only when it is given", () => {
    const command = commandOf("options?: { user: string; port?: number }");
    expect(roles(command)).toEqual(["user", "port"]);
    expect(command.unions).toEqual([
      { members: [{ parameters: ["user", "port"], required: ["user"] }], optional: true },
    ]);
  });

  test("a signal is passed even when no flag is given", () => {
    expect(commandOf("options: { signal?: AbortSignal } = {}").handler.arguments).toEqual([
      { object: { signal: { signal: true } } },
    ]);
  });

  test("a discriminant picks the member of a union", () => {
    const command = commandOf('options: { kind: "b"; size: number } | { kind: "a"; size?: string; path: string }');
    expect(command.parameters.map(({ schema }) => schema)).toEqual([
      choices("b", "a"),
      { anyOf: [number, string] },
      string,
    ]);
    expect(command.unions).toEqual([
      {
        discriminant: "kind",
        members: [
          { values: ["b"], parameters: ["size"], required: ["kind", "size"], schemas: { size: number } },
          { values: ["a"], parameters: ["size", "path"], required: ["kind", "path"], schemas: { size: string } },
        ],
      },
    ]);
  });

  test.each([
    "dryRun = 1, dry_run = 2",
    "name: string, options: { name?: string }",
    "a = 1, /** @alias a */ b = 1",
    "db: { aB: 1; a_b: 1 }",
  ])("two parameters with one flag are an error: %s", (parameters) => {
    const result = extract(`export default (${parameters}) => {}`);
    expect(result.spec).toBeUndefined();
    expect(result.diagnostics).toMatchObject([{ severity: "error", code: "duplicate-flag", location: { line: 1 } }]);
  });
});

describe("short flags", () => {
  const shortsOf = ({ parameters }) => parameters.map(({ short = "-" }) => short).join("");
  test.each([
    ["text = 1, test = 1, host = 1, größe = 1", "t--g"],
    ["text = 1, /** @short t */ target = 1", "-t"],
    ["/** @short h */ host = 1", "h"],
    ["options: { '2fa'?: 1 }", "-"],
    ["db: { /** @short p */ password: string }, port = 1", "d-"],
  ])("%s", (parameters, expected) => expect(shortsOf(commandOf(parameters))).toBe(expected));

  test("can be turned off", () => {
    expect(shortsOf(commandOf("a = 1, /** @short x */ b = 1", "/** @module @shorts off */"))).toBe("-x");
  });

  test("the first of two claims wins, with a warning", () => {
    const result = extract("export default (/** @short x */ a = 1, /** @short x */ b = 1) => {}");
    expect(shortsOf(result.spec)).toBe("xb");
    expect(problemsOf(result)).toEqual(["1:56 duplicate-short"]);
  });
});

describe("tags", () => {
  const helpers = "export const read = (word: string) => 1;";
  const read = { module: "./cli.ts", export: "read" };
  test.each([
    ["@flag --out", "x: string", { flag: "out" }],
    ["@alias y, why @alias z", "x: string", { aliases: ["y", "why", "z"] }],
    ["@env TOKEN @secret @prompt @noConfig", "x: string", { env: "TOKEN", secret: true, prompt: true, noConfig: true }],
    ["@env", "apiKey: string", { env: "API_KEY" }],
    ["@prompt Your name?", "x: string", { prompt: "Your name?" }],
    ["@hidden @deprecated Use --y.", "x = 1", { hidden: true, deprecated: "Use --y." }],
    ["@secret The token.", "x: string", { secret: true, description: "The token." }],
    ["@count", "x: number", { count: true, schema: { default: 0 } }],
    ['@separator " "', "x: string[]", { separator: " " }],
    ["@complete dir", "x: string", { complete: "dir" }],
    ["@complete read", "x: string", { complete: read }],
    ["@parse read", "x: () => void", { parse: read, schema: string }],
    ["@parse read", "x = 5", { parse: read, schema: string, defaultText: "5" }],
    ["@parse read", "x: number[]", { parse: read, schema: list(string) }],
    ["@minimum 1 @minItems 2", "x: number[]", { schema: { minItems: 2, items: { minimum: 1 } } }],
    ["@maximum 9", "x: bigint", { schema: { maximum: 9 } }],
    ["@pattern ^a @format email", "x: string", { schema: { pattern: "^a", format: "email" } }],
  ])("%s on %s", (tags, parameter, expected) => {
    const spec = commandOf(`/** ${tags} */ ${parameter}`, tags.includes("read") ? helpers : "");
    expect(spec.parameters[0]).toMatchObject(expected);
  });

  test("those of a nested property are in its schema", () => {
    expect(commandOf("db: { /** The host. @env HOST */ host: string }").parameters[0].schema.properties.host).toEqual({
      ...string,
      description: "The host.",
      "x-parameter": { env: "HOST" },
    });
  });

  test.each([
    ["@short long", "invalid-tag"],
    ["@minimum x", "invalid-tag"],
    ["@minLength 1", "invalid-tag"],
    ["@multipleOf 0", "invalid-tag"],
    ["@parse missing", "invalid-tag"],
    ["@separator ,", "invalid-tag"],
    ["@passthrough", "invalid-tag"],
    ["@flatten", "invalid-tag"],
    ["@flag a=b", "invalid-tag"],
    ["@positonal", "unknown-tag"],
    ["@min 1", "unknown-tag"],
    ["@envPrefix A", "misplaced-tag"],
  ])("%s on a number is located", (tag, code) => {
    const result = extract(`export default (/** ${tag} */ n = 1) => {}`);
    expect(problemsOf(result)).toEqual([`1:21 ${code}`]);
    expect(result.diagnostics[0].message).toContain(tag.split(" ")[0]);
  });

  test("other tools' tags are left alone", () => {
    expect(commandOf("/** @see x @since 1 @todo y\n@whatever */ n = 1").parameters).toHaveLength(1);
  });
});

test("a destructured name with no default and no type is a flag", () => {
  const extraction = extract({ "cli.js": "export default function f({ dry = false, out } = {}) {}" });
  expect(extraction.spec.parameters.map(({ name }) => name)).toEqual(["dry", "out"]);
  expect(problemsOf(extraction)).toEqual(["1:42 untyped-parameter"]);
});

test("a rest parameter that must not be empty is one list, and one that cannot be typed is not left out", () => {
  expect(commandOf("...files: [string, ...string[]]").parameters).toMatchObject([
    { name: "files", positional: true, required: true, schema: { type: "array", items: string, minItems: 1 } },
  ]);
  const { spec } = extract("export const f = (...args: [string] | [number, number]) => {};");
  expect(spec.commands[0].unavailable.reason).toContain("rest parameter");
});

test("a destructured parameter can have one @param for each name", () => {
  const source = `/**
    * @param {string} file The file.
    * @param {string} name The name.
    * @param {number} [age] The age.
    */
    export default function f(file, { name, age }) {}`;
  const { parameters, handler } = specOf({ "cli.js": source });
  expect(parameters.slice(1)).toEqual([
    { name: "name", description: "The name.", required: true, short: "n", schema: string },
    { name: "age", description: "The age.", short: "a", schema: number },
  ]);
  expect(handler.arguments).toEqual(["file", { object: { name: "name", age: "age" } }]);
});

test("options with no type but their empty default can be given", () => {
  const { parameters } = specOf({ "cli.js": "export default function f(options = {}) {}" });
  expect(parameters).toMatchObject([{ name: "options", schema: { type: "object" } }]);
});

test("a destructured parameter can be documented under the name of one of its properties", () => {
  const source = `/**
    * @param {object} data
    * @param {number} data.data
    */
    export default function f({ data }) {}`;
  expect(specOf({ "cli.js": source }).parameters).toMatchObject([{ name: "data", schema: number }]);
});
