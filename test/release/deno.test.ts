import { describeBuiltCases } from "../support/cases/built-cases";
import { describeWith } from "../support/programs";

describeWith(["deno"], "built files on Deno", () => describeBuiltCases("deno run --allow-all"));
