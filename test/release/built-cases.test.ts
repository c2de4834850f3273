import { describe, inject } from "vitest";
import { describeBuiltCases } from "../support/cases/built-cases";

// test/built-cases.test.ts runs the cases through a folder.
describe("one built file", () => describeBuiltCases("node", { tool: () => inject("installedTool") }));
