import { describe, inject } from "vitest";
import { describeCases } from "../support/cases/describe-cases";
import { createSandbox } from "../support/sandbox";

describe("an installed copy", () =>
  describeCases({ openSandbox: () => createSandbox({ tool: inject("installedTool"), sharesCache: true }) }));
