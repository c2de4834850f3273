import { describeBuiltCases } from "../support/cases/built-cases";
import { describeWith } from "../support/programs";

describeWith(["bun"], "built files on Bun", () => describeBuiltCases("bun"));
