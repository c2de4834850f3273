import { expect, test } from "vitest";
import { ran, specOf } from "../core/support.js";

test("a parse function gets each word of a list", async () => {
  const parse = { module: "./t.js", export: "minutes" };
  const command = {
    parameters: [{ name: "waits", positional: true, schema: { type: "array", items: { type: "string" } }, parse }],
    handler: { module: "./t.js", arguments: [{ spread: "waits" }] },
  };
  const handlers = { default: (...waits) => waits, minutes: (word) => Number.parseInt(word, 10) * 60 };
  expect(await ran(specOf([], command), handlers, ["1m", "2m"])).toEqual({
    status: 0,
    stdout: "60\n120\n",
    stderr: "",
  });
});

test("a signal alone does not make an optional object", async () => {
  const command = {
    parameters: [{ name: "host" }],
    handler: { module: "./t.js", arguments: [{ object: { host: "host", signal: { signal: true } }, optional: true }] },
  };
  const handlers = { default: (options = { own: true }) => Object.keys(options).join() };
  expect(await ran(specOf([], command), handlers, [])).toEqual({ status: 0, stdout: "own\n", stderr: "" });
  expect(await ran(specOf([], command), handlers, ["--host", "a"])).toEqual({
    status: 0,
    stdout: "host,signal\n",
    stderr: "",
  });
});
