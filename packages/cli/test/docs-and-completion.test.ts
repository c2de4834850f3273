import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createSandbox } from "../../../test/support/sandbox.js";

const sandbox = createSandbox({ sharesCache: true });
const spec = { sigline: 1, name: "ship", version: "2.0", parameters: [{ name: "region", schema: { enum: ["eu"] } }] };
writeFileSync(join(sandbox.cwd, "ship.sigline.json"), JSON.stringify(spec));
afterAll(() => sandbox.remove());

test("docs takes its format from the output's name, and its date from SOURCE_DATE_EPOCH", async () => {
  const { stdout } = await sandbox.bash(
    "SOURCE_DATE_EPOCH=86400 sigline docs ship.sigline.json -o man/ship.1; cat man/*",
  );
  expect(stdout).toMatch(/^\.TH "SHIP" 1 1970-01-02 "ship 2\.0"/);
});

test("docs does not write over its source", async () => {
  const { stdout, stderr } = await sandbox.bash("sigline docs ship.sigline.json -o ship.sigline.json; cat *.json");
  expect(stderr).toContain("Write to another file");
  expect(JSON.parse(stdout)).toEqual(spec);
});

test.each(["run ship.sigline.json", "ship.sigline.json"])("Tab after sigline %s asks that CLI", async (start) => {
  const { stdout } = await sandbox.bash(`sigline --completion fish -- ${start} --region ''`);
  expect(stdout).toBe("word\teu\t\n");
});
