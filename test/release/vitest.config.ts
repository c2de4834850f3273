import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";

// The slow suites: they pack and install the product, and run it on other runtimes.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/release/*.test.ts"],
    globalSetup: "test/release/pack.ts",
    testTimeout: 600_000,
  },
});
