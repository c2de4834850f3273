import { describe, expect, test } from "vitest";
import { describeBuiltCases, notForBuiltFiles } from "./support/cases/built-cases";
import { caseFiles } from "./support/cases/describe-cases";

describe("built files", () => describeBuiltCases("node"));

test("each case that is left out exists", () => {
  const commands = caseFiles.flatMap(({ cases }) => cases.map(({ command }) => command));
  expect(Object.keys(notForBuiltFiles).filter((command) => !commands.includes(command))).toEqual([]);
});
