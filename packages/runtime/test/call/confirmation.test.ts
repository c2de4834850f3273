import { diffSpecs, validateSpec } from "@sigline/spec";
import { expect, test, vi } from "vitest";
import { createCli } from "../../src/api/node/index.js";
import { createProgram } from "../../src/api/program/index.js";
import { runProgram } from "../../src/run/index.js";
import { recordingHost } from "../core/support.js";

const confirm = { question: "Delete {team}?", short: "y" };
const team = { name: "team", positional: true };
const spec = { sigline: 2, name: "purge", confirm, parameters: [team] };

test("cli.run needs --yes, and cli.parse does not", async () => {
  const purge = vi.fn();
  const cli = createCli(spec, { default: purge });
  expect(await cli.run(["red"], recordingHost())).toBe(2);
  expect(cli.parse(["red"]).input).toEqual({ team: "red" });
  expect(purge).not.toHaveBeenCalled();
  expect(await cli.run(["red", "--yes"], recordingHost())).toBe(0);
  expect(purge).toHaveBeenCalledWith({ team: "red" });
});

test("nobody is asked about input that @parse refuses", async () => {
  const parameters = [{ ...team, parse: { module: "./teams.js", export: "teamOf" } }];
  const handlers = { default() {}, teamOf: (word) => (word === "red" ? word : Promise.reject(new Error("No team."))) };
  const program = createProgram({ ...spec, parameters }, { handlers });
  const ask = vi.fn(async () => "no");
  expect(await runProgram(program, ["blue"], recordingHost(), { confirm: ask })).toBe(2);
  expect(await runProgram(program, ["red"], recordingHost(), { confirm: ask })).toBe(1);
  expect(ask.mock.calls).toEqual([["Delete red?"]]);
});

test.each([
  [{ parameters: [{ name: "name" }] }, "unknown-parameter"],
  [{ parameters: [team, { name: "force", aliases: ["yes"] }] }, "invalid-confirm"],
  [{ parameters: [{ name: "team" }], commands: [{ name: "all" }] }, "invalid-confirm"],
])("a spec with %j is refused", (changes, code) => {
  expect(validateSpec({ ...spec, ...changes }).map((one) => one.code)).toEqual([code]);
});

test.each([
  [{ confirm: undefined }, "major", "confirm-removed"],
  [{ confirm: { ...confirm, question: "Sure?" } }, "patch", "confirm-changed"],
  [{ confirm: { question: confirm.question } }, "major", "short-removed"],
  [{ parameters: [team, { name: "year", short: "y" }] }, "major", "short-removed"],
])("diff weighs %j", (changes, level, code) => {
  expect(diffSpecs(spec, { ...spec, ...changes }).changes).toContainEqual(expect.objectContaining({ level, code }));
});
