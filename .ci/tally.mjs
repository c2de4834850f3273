// Adds up a CI run from its folder of results: <step>.json is vitest's report, and <step>.failed marks a failed step.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";

const folder = process.argv[2];
const files = readdirSync(folder).map((file) => parse(file));

const tests = files
  .filter(({ ext }) => ext === ".json")
  .flatMap(({ base, name: step }) =>
    JSON.parse(readFileSync(join(folder, base), "utf8"))
      .testResults.flatMap((file) => file.assertionResults)
      .map((test) => ({ ...test, step })),
  );

// Everything is installed here, so a skipped test counts against the run too.
const badTests = tests.filter(({ status }) => status !== "passed");
const badSteps = files.filter(({ ext, name }) => ext === ".failed" && !badTests.some(({ step }) => step === name));

for (const { status, fullName } of badTests) console.log(`${status}: ${fullName.slice(0, 200)}`);
for (const { name } of badSteps) console.log(`failed: the step "${name}"`);

const passed = tests.length - badTests.length;
const failed = badTests.length + badSteps.length;
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
