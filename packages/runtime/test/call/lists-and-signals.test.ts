import { expect, test } from "vitest";
import { createCli } from "../../src/index";

async function resultOf(command, handlers, words) {
  const chunks = [];
  const output = { write: (chunk) => void chunks.push(chunk) };
  await createCli({ sigline: 1, name: "t", ...command }, handlers).run(words, { stdout: output, stderr: output });
  return chunks.join("");
}

test("a parse function gets each word of a list", async () => {
  const parse = { module: "./t.js", export: "minutes" };
  const command = {
    parameters: [{ name: "waits", positional: true, schema: { type: "array", items: { type: "string" } }, parse }],
    handler: { module: "./t.js", arguments: [{ spread: "waits" }] },
  };
  const handlers = { default: (...waits) => waits, minutes: (word) => Number.parseInt(word, 10) * 60 };
  expect(await resultOf(command, handlers, ["1m", "2m"])).toBe("60\n120\n");
});

test("a signal alone does not make an optional object", async () => {
  const command = {
    parameters: [{ name: "host" }],
    handler: { module: "./t.js", arguments: [{ object: { host: "host", signal: { signal: true } }, optional: true }] },
  };
  const handlers = { default: (options = { own: true }) => Object.keys(options).join() };
  expect(await resultOf(command, handlers, [])).toBe("own\n");
  expect(await resultOf(command, handlers, ["--host", "a"])).toBe("host,signal\n");
});
