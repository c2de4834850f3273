import { inject } from "vitest";
import { describeOutput } from "../../packages/runtime/test/process/output";
import { describeBuiltCases } from "../support/cases/built-cases";
import { describeWith } from "../support/programs";

describeWith(["deno"], "a process on Deno", () => describeOutput("deno", "run --allow-all"));
describeWith(["deno"], "built files on Deno", () =>
  describeBuiltCases("deno run --allow-all", { tool: () => inject("installedTool") }),
);
