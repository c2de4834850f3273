import { inject } from "vitest";
import { describeOutput } from "../../packages/runtime/test/process/output";
import { describeBuiltCases } from "../support/cases/built-cases";
import { describeWith } from "../support/programs";

const notOnBun = { "SIGLINE_DEBUG=1 sigline run work.ts fail": "its stack traces do not follow our source map" };

describeWith(["bun"], "a process on Bun", () => describeOutput("bun"));
describeWith(["bun"], "built files on Bun", () =>
  describeBuiltCases("bun --no-env-file", { tool: () => inject("installedTool"), exceptions: notOnBun }),
);
