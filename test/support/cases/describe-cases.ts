import { cpSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, test } from "vitest";
import { checkoutTool, root } from "../checkout";
import { describeWith, missingOf, testMissing } from "../programs";
import { createSandbox, type Sandbox } from "../sandbox";
import { type Case, type CaseFile, checkCase, readCaseFile, type Variation } from "./case-file";

const casesFolder = join(root, "test/cases");

/** `.ci/run` names an installed copy here. */
export const casesTool = process.env.SIGLINE_TEST_TOOL ?? checkoutTool;

export const caseFiles = readdirSync(casesFolder, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".case"))
  .sort()
  .map((name) => readCaseFile(casesFolder, name));

/** Whether a case file also runs on the other Nodes, or as the other kinds of build. */
export function isInMatrix({ varies }: CaseFile, variation: Variation): boolean {
  return process.env.SIGLINE_TEST_MATRIX === "full" || varies.includes(variation);
}

export interface Way {
  openSandbox?: (topicFolder: string) => Sandbox;
  /** A case that does not apply is no test. It still runs before those below it, which may need the files it writes. */
  applies?: (wanted: Case, file: CaseFile) => boolean;
}

const plainSandbox = (): Sandbox => createSandbox({ tool: casesTool, sharesCache: true });

/** Declares a suite for each case file, and a test for each case. Files run side by side, and their cases in order. */
export function describeCases({ openSandbox = plainSandbox, applies = () => true }: Way = {}): void {
  for (const file of caseFiles) {
    const tested = file.cases.filter((wanted) => applies(wanted, file));
    if (tested.length === 0) continue;

    const body = (): void => {
      const topicFolder = join(casesFolder, dirname(file.name));
      const notRun = file.cases.filter(({ needs }) => missingOf(needs).length === 0);
      let sandbox: Sandbox;
      beforeAll(() => {
        sandbox = openSandbox(topicFolder);
        cpSync(topicFolder, sandbox.cwd, { recursive: true });
      });
      afterAll(() => sandbox?.remove());

      for (const wanted of tested) {
        const title = `${wanted.line}: ${wanted.command}`;
        if (!notRun.includes(wanted)) {
          testMissing(missingOf(wanted.needs), ` for line ${title}`);
          continue;
        }
        test(title, { concurrent: false }, async () => {
          const above = notRun.splice(0, notRun.indexOf(wanted) + 1).slice(0, -1);
          for (const { command } of above) await sandbox.bash(command);
          checkCase(wanted, await sandbox.bash(wanted.command));
        });
      }
    };
    describeWith(["bash"], file.name, body, { concurrent: true });
  }
}
