import { expect, inject, test } from "vitest";
import { describeCases, isInMatrix } from "../support/cases/describe-cases";
import { testModulePrograms } from "../support/module-programs";
import { describeWith, findProgram } from "../support/programs";
import { createSandbox } from "../support/sandbox";

/** Runs the cases that vary by Node on an installed copy with another Node, which must be on PATH as, say, `node22`. */
export function describeNodeVersion(major: number): void {
  describeWith([`node${major}`], `Node ${major}`, () => {
    const openSandbox = () =>
      createSandbox({ tool: inject("installedTool"), node: findProgram(`node${major}`), sharesCache: true });

    test("is the Node that the cases get", async ({ onTestFinished }) => {
      const sandbox = openSandbox();
      onTestFinished(sandbox.remove);
      expect((await sandbox.bash("node --version")).stdout).toMatch(new RegExp(`^v${major}\\.`));
    });

    describeCases({ openSandbox, applies: (_, file) => isInMatrix(file, "node") });
    testModulePrograms(openSandbox);
  });
}
