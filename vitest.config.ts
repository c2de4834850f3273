import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// Tests import the workspace's packages from their sources, so that a failure points at a line of ours.
const conditions = ["sigline-source", "node"];

// An example's tests use the built package, as a user's do.
const alias = { "sigline/testing": join(import.meta.dirname, "packages/cli/dist/testing.js") };

/** `npm run test:slow` runs these: they build, load code in new processes, search long, or drive a program. */
const slowSuites = [
  "test/{built-*,docs,modules,quick-reading,slow-cases}.test.ts",
  "packages/cli/test/{build,build-folder,cache,endings,library,loader,modules,mcp/calls,mcp/serving}.test.ts",
  "packages/runtime/test/{completion/shells,diff/property,process/process,process/terminal}.test.ts",
  "apps/playground/test/{page,projects,terminal,isolation,firefox}.test.ts",
  "packages/vscode-ext/test/vscode*.test.ts",
];

/** These change nothing global, so a worker can load the compiler once for them all. Counting steps is global. */
const pureSuites = ["packages/{spec,extract}/test/**/!(growth).test.ts"];

const allSuites = ["{packages,apps}/*/test/**/*.test.ts", "test/*.test.ts", "examples/**/*.test.ts"];

const notTests = ["**/node_modules/**", "**/fixtures/**"];

/** What every set of tests has in common. */
export const shared = {
  resolve: { conditions, alias },
  ssr: { resolve: { conditions } },
  test: {
    exclude: notTests,
    // By default vitest keeps a core for itself, which halves a two-core machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    maxConcurrency: 3,
    // One case starts twenty compilers at once, beside five other suites.
    testTimeout: 360_000,
    hookTimeout: 300_000,
  },
};

export const reporters = ["default", "./test/support/skipped-reporter.ts"];

const project = (name: string, include: string[], { exclude = [] as string[], isolate = true } = {}) => ({
  ...shared,
  test: { ...shared.test, name, include, exclude: [...notTests, ...exclude], isolate },
});

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    reporters,
    globalSetup: ["./test/support/compile-format.ts", "./test/support/shared-folder.ts"],
    projects: [
      project("pure", pureSuites, { isolate: false }),
      project("quick", allSuites, { exclude: [...pureSuites, ...slowSuites] }),
      project("slow", slowSuites),
    ],
  },
});
