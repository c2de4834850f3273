import { describe, expect, it } from "vitest";
import { createProgram } from "../../src/api/program/index.js";
import { candidatesFor } from "../../src/features/completion/candidates.js";
import { createCli } from "../../src/index.js";
import { execHandlerOf } from "../../src/pipeline/call/functions.js";
import { interpret } from "../../src/run/index.js";

const surroundings = { env: {} };
const spec = {
  sigline: 2,
  name: "app",
  parameters: [
    {
      name: "rest",
      positional: true,
      afterDashes: true,
      flag: false,
      schema: { type: "array", items: { enum: ["up", "down"] } },
    },
    { name: "dir", positional: true },
    { name: "map", takesNext: true, schema: { enum: [true, false, "inline"] } },
    { name: "color", schema: { enum: [true, "always"] } },
    { name: "order", schema: { enum: ["-date"] } },
    { name: "body" },
    { name: "cert", requires: ["key"] },
    { name: "key" },
    { name: "ci", implies: { cert: "c", map: false }, schema: { type: "boolean" } },
  ],
};
const cli = createCli(spec, {});

function problemOf(...words) {
  try {
    return cli.parse(words, surroundings);
  } catch (error) {
    return error.problems[0];
  }
}

it("shows the rules in help", () => {
  const help = cli.help();
  for (const text of ["[dir] [-- rest...]", "map [<inline>]", "needs --key", "sets --cert=c and --no-map"])
    expect(help).toContain(text);
});

it("says what needs a missing flag", () => {
  expect(problemOf("--cert", "c").message).toBe("Missing --key, which --cert needs.");
  expect(problemOf("--ci").message).toBe("Missing --key, which --cert (implied by --ci) needs.");
});

describe("a hint works when it is pasted", () => {
  it.each([
    [["d", "always"], "Did you mean --color=always?"],
    [["d", "x"], 'Only the words after "--" go to <rest>.'],
    [["--body", "-it's"], `To pass a value that starts with "-", write --body='-it'\\''s'.`],
    [["--body", "-a\nb"], 'To pass a value that starts with "-", write --body=<value>.'],
    [["--body", `-${"x".repeat(99)}`], 'To pass a value that starts with "-", write --body=<value>.'],
  ])("case %#", (words, hint) => expect(problemOf(...words).hint).toBe(hint));
});

it.each([
  [["--map"], "i", ["inline"]],
  [["--map"], "--ce", ["--cert"]],
  [["--"], "", ["up", "down"]],
])("completes %j %j", async (words, prefix, values) => {
  const { candidates } = await candidatesFor(createProgram(spec), words, prefix, surroundings, { dynamic: false });
  expect(candidates.map(({ value }) => value)).toEqual(values);
});

it("gives a group's exec handler to the commands below that nothing else runs", () => {
  const commands = [
    { name: "plain" },
    { name: "supplied" },
    { name: "own", handler: { module: "./own.js" } },
    { name: "inner", handler: { exec: ["near"] }, commands: [{ name: "leaf" }] },
  ];
  const program = createProgram(
    { sigline: 1, name: "app", handler: { exec: ["far"] }, commands },
    { handlers: { supplied() {} } },
  );
  const programs = ["plain", "supplied", "own", "inner leaf"].map(
    (line) => execHandlerOf(program, interpret(program, line.split(" "), surroundings))?.exec[0],
  );
  expect(programs).toEqual(["far", undefined, undefined, "near"]);
});

it("a -- before a command's name is idle beside a default command, unless that takes words", () => {
  const commandAfterDashes = (parameters) =>
    createCli({
      sigline: 1,
      name: "t",
      defaultCommand: "a",
      commands: [{ name: "a", parameters }, { name: "b" }],
    }).parse(["--", "b"]).command;
  expect([commandAfterDashes([]), commandAfterDashes([{ name: "word", positional: true }])]).toEqual([["b"], ["a"]]);
});
