import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestOf, root } from "../../../test/support/checkout";
import { projectWith } from "./project";

test("the tool depends on every third-party package that the code bundled into it does", () => {
  const needed = ["spec", "runtime", "extract"].flatMap((name) =>
    Object.entries(manifestOf(`packages/${name}`).dependencies),
  );
  const thirdParty = needed.filter(([name]) => !name.startsWith("@sigline/") && name !== "typescript-json-schema");
  expect(manifestOf("packages/cli").dependencies).toMatchObject(Object.fromEntries(thirdParty));
});

test("the libraries in the tool's own bundles come with their licences", () => {
  const licences = readFileSync(join(root, "packages/cli/dist/BUNDLED-LICENCES.txt"), "utf8");
  expect(licences).toMatch(/^typescript-json-schema \S+ \(BSD-3-Clause\)\n\nCopyright/m);
  expect(licences).toMatch(/^ajv \S+ \(MIT\)\n\nThe MIT License/m);
});

test("an installed package in the place of a command gets the advice to run it", async () => {
  const { bash } = projectWith({ "node_modules/sums/package.json": "{}", "node_modules/diff/package.json": "{}" });
  expect(await bash("sigline sums add")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/write: sigline run sums\n$/),
  });
  for (const word of ["diff", "absent"]) expect((await bash(`sigline ${word}`)).stderr).not.toContain("sigline run");
});
