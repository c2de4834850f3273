import { Temporal } from "temporal-polyfill";
import { afterEach, expect, test, vi } from "vitest";
import { createNodeProgram } from "../src/api/node/create-program.js";
import { candidatesFor } from "../src/features/completion/candidates.js";
import { createCli } from "../src/index.js";

const schema = { anyOf: [{ type: "string", "x-revive": "Temporal.Duration" }, { type: "string" }] };
const spec = { sigline: 2, name: "wait", parameters: [{ name: "time", schema }] };
const cli = createCli(spec, { default: ({ time }) => ({ back: time.negated() }) });

async function run(...words) {
  const said = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (said[name] += text) });
  const status = await cli.run(words, { stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...said };
}

afterEach(() => vi.unstubAllGlobals());

test("the function gets the real value, and JSON has it in ISO 8601", async () => {
  vi.stubGlobal("Temporal", Temporal);
  expect(JSON.parse((await run("--time", "PT5M", "--json")).stdout)).toEqual({ back: "-PT5M" });
});

test("without Temporal, help works, and a run says what is missing", async () => {
  vi.stubGlobal("Temporal", undefined);
  expect((await run("--help")).stdout).toContain("duration");
  expect(await run("--time", "PT5M")).toMatchObject({ status: 1, stderr: expect.stringContaining("has no Temporal") });
});

test("without Temporal, Tab still works after such a value", async () => {
  vi.stubGlobal("Temporal", undefined);
  const offer = await candidatesFor(
    createNodeProgram(spec),
    ["--time", "PT5M"],
    "--js",
    { env: {} },
    { dynamic: false },
  );
  expect(JSON.stringify(offer)).toContain("--json");
});
