import { cpSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, test } from "vitest";
import { root } from "../checkout";
import { describeWith } from "../programs";
import { createSandbox, type Sandbox } from "../sandbox";
import { checkCase, readCases } from "./case-file";

const casesFolder = join(root, "test/cases");

// The cases are written for bash and GNU's tools, of which `timeout` is the one that other systems lack.
const alwaysNeeded = ["bash", "timeout"];
const alsoNeeded = { "contract/contract.case": ["python3"], "settings/settings.case": ["iconv"] };

export const caseFiles = readdirSync(casesFolder, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".case"))
  .sort()
  .map((name) => ({ name, cases: readCases(join(casesFolder, name)) }));

/** Declares a suite for each case file, and a test for each case. */
export function describeCases(openSandbox: () => Sandbox = createSandbox): void {
  for (const { name, cases } of caseFiles) {
    describeWith([...alwaysNeeded, ...(alsoNeeded[name] ?? [])], name, () => {
      let sandbox: Sandbox;
      beforeAll(() => {
        sandbox = openSandbox();
        cpSync(join(casesFolder, dirname(name)), sandbox.cwd, { recursive: true });
      });
      afterAll(() => sandbox?.remove());

      for (const wanted of cases) {
        test(`${wanted.line}: ${wanted.command}`, async () => checkCase(wanted, await sandbox.bash(wanted.command)));
      }
    });
  }
}
