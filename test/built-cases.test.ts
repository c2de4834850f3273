import { describe } from "vitest";
import { describeBuiltCases } from "./support/cases/built-cases";

describe("a built folder", () => describeBuiltCases("node", { kind: "folder" }));
