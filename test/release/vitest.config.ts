import { defineConfig } from "vitest/config";
import { reporters, shared } from "../../vitest.config.ts";

// These suites pack and install the product, and run it on other runtimes.
export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    reporters,
    include: ["test/release/*.test.ts"],
    // With SIGLINE_TEST_TOOL, `npm test` and `test:slow` have run the cases on an installed copy.
    exclude: [...shared.test.exclude, ...(process.env.SIGLINE_TEST_TOOL ? ["**/installed-cases.test.ts"] : [])],
    globalSetup: ["test/support/shared-folder.ts", "test/release/provide-packed.ts"],
    testTimeout: 600_000,
  },
});
