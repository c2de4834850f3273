import { describe, expect, test } from "vitest";
import { extract, number, specOf, string } from "./support";

const preamble = `
  const withLog = <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A): R => fn(...args);
  /** Greet.
   * @alias hi
   * @param name Who.
   * @param token The key. @secret */
  function greet(name: string, token: string) {}
`;

describe("a wrapped function", () => {
  test.each(["withLog(greet)", "withLog(withLog(greet))", "greet.bind(null)"])("keeps its comment: %s", (wrapped) => {
    expect(specOf(`${preamble} export const run = ${wrapped};`).commands[0]).toMatchObject({
      summary: "Greet.",
      aliases: ["hi"],
      parameters: [{ description: "Who." }, { description: "The key.", secret: true }],
    });
  });

  test("has its own comment first, and leaves an alias to the first of two names", () => {
    const { commands } = specOf(`${preamble} export { greet };\n/** Loudly. */ export const loud = withLog(greet);`);
    expect(commands.map(({ summary, aliases }) => [summary, aliases])).toEqual([
      ["Greet.", ["hi"]],
      ["Loudly.", undefined],
    ]);
  });

  test("is not what a factory makes from a function", () => {
    const source = `${preamble} const timed = (fn: Function) => (runs: number) => {}; export const run = timed(greet);`;
    expect(specOf(source).commands[0].summary).toBeUndefined();
  });
});

test.each([
  ["(fn) => (...args) => fn(...args)", ["n"]],
  ["(fn) => async function (...rest) { return await fn.apply(this, rest); }", ["n"]],
  ["(fn) => (...args) => fn(1, ...args)", ["args"]],
])("a wrapper with no types takes the function's parameters only if it passes them on: %s", (wrapper, names) => {
  const { spec } = extract({
    "cli.js": `const wrap = ${wrapper};
      /** @param {number} n */
      function twice(n) {}
      export default wrap(wrap(twice));`,
  });
  expect(spec.parameters.map(({ name }) => name)).toEqual(names);
});

describe("an annotation", () => {
  test.each(["any", "unknown", "Function", "(...args: any[]) => unknown", "(...args: never) => unknown"])(
    "that takes anything gives way to the function: %s",
    (type) => {
      const { commands } = specOf(`function twice(n: number) {}
        export const inline: ${type} = (n: number) => n;
        export const named: ${type} = twice;`);
      expect(commands).toHaveLength(2);
      for (const command of commands) expect(command.parameters).toMatchObject([{ name: "n", schema: number }]);
    },
  );

  test("that says what it takes holds", () => {
    const { commands } = specOf("export const f: (word: string) => void = (x: string | number, y = 1) => {};");
    expect(commands[0].parameters).toMatchObject([{ name: "word", schema: string }]);
  });
});
