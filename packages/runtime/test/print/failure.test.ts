import { expect, test } from "vitest";
import { reportFailure } from "../../src/pipeline/print/failure.js";
import { recorder } from "./host.js";

async function report(error, rest = {}) {
  const stderr = recorder();
  return [await reportFailure(error, { stdout: recorder(), stderr, ...rest }), stderr.text()];
}

const withFields = (fields) => Object.assign(new Error("no"), fields);
const ownCause = withFields({});
ownCause.cause = ownCause;

test.each([
  [new Error("a", { cause: new Error("b", { cause: "c" }) }), 1, "a\n  caused by: b\n  caused by: c"],
  [new AggregateError([new Error("a"), new Error("b")]), 1, "AggregateError\n  caused by: a\n  caused by: b"],
  [ownCause, 1, "no"],
  [withFields({ exitCode: 7 }), 7, "no"],
  [withFields({ exitCode: 256 }), 1, "no"],
  [withFields({ exitCode: "7" }), 1, "no"],
  [withFields({ code: "EPIPE" }), 1, "no"],
  [withFields({ name: "AbortError" }), 1, "no"],
  ["text", 1, "text"],
  [{ status: 404 }, 1, '{"status":404}'],
  [undefined, 1, "The command failed without saying why."],
  [new Error("\x1b[31mred\x1b[39m \x1b]0;title\x07"), 1, "red \\x1b]0;title\\x07"],
])("a thrown value gives a message and a status: %#", async (error, status, message) => {
  expect(await report(error)).toEqual([status, `error: ${message}\n`]);
});

test("SIGLINE_DEBUG adds the stack", async () => {
  expect((await report(new Error("no"), { env: { SIGLINE_DEBUG: "1" } }))[1]).toMatch(
    /^error: no\n +at .*failure\.test/,
  );
  expect((await report(new Error("no"), { env: { SIGLINE_DEBUG: "0" } }))[1]).toBe("error: no\n");
});

test("an interrupted run is silent, unless its clean-up fails", async () => {
  const signal = AbortSignal.abort();
  expect(await report(signal.reason, { signal })).toEqual([130, ""]);
  expect(await report(new Error("no"), { signal })).toEqual([130, "error: no\n"]);
});

test("a terminal gets long lines broken at spaces, and a pipe gets them whole", async () => {
  const url = "https://example.com/a/long/path";
  const error = Object.assign(new Error("The server has refused this token."), {
    hint: `Make another at ${url} first.`,
  });
  const stderr = recorder({ isTTY: true, columns: 30 });
  await reportFailure(error, { stdout: recorder(), stderr });
  expect(stderr.text()).toBe(`error: The server has refused\n  this token.\n  Make another at\n  ${url}\n  first.\n`);
  expect(await report(error, { env: { COLUMNS: "30" } })).toEqual([1, `error: ${error.message}\n  ${error.hint}\n`]);
});
