import { expect, test } from "vitest";
import { root } from "../../../test/support/checkout";
import { run } from "../../../test/support/spawn";
import { projectWith } from "./project";

// The built library holds ajv, and starts it only for what was not compiled ahead of time.
function runWith(schema, word) {
  const program = `import { createCli } from "sigline";
    const spec = { sigline: 1, name: "t", parameters: [{ name: "n", schema: ${JSON.stringify(schema)} }] };
    await createCli(spec, ({ n }) => n).main(["--n", "${word}"]);`;
  return run(process.execPath, ["--input-type=module", "--eval", program], { cwd: root });
}

test.each([
  [{ type: "number" }, "3", 0, "3\n"],
  [{ type: "number", multipleOf: 2 }, "3", 2, "multiple of 2"],
  [{ type: "string", format: "email" }, "x", 2, "email"],
  [{ type: "numbr" }, "3", 1, 'Invalid value for "type"'],
])("createCli from the built package, with %j", async (schema, word, expected, text) => {
  const { status, stdout, stderr } = await runWith(schema, word);
  expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(text)]);
  expect(stderr.length).toBeLessThan(5000);
});

test("a built file that imports UsageError does not carry createCli", async () => {
  const { output } = projectWith({
    "plain.ts": "export default () => Error.name;",
    "importing.ts": 'import { UsageError } from "sigline"; export default () => UsageError.name;',
  });
  const sizeOf = async (name) => Number(await output(`sigline build ${name}.ts -o ${name}.cjs && wc -c < ${name}.cjs`));
  expect((await sizeOf("importing")) - (await sizeOf("plain"))).toBeLessThan(10_000);
});
