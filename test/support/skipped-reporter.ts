import type { Reporter, TestModule } from "vitest/node";
import { quickTopics } from "./cases/topics.ts";

const slowSuites = `builds, the loader, pipes and signals, MCP servers, shells, the manual's examples, the browser,
  the editor, the search for misses of diff, and the cases of all topics but ${quickTopics.join(", ")}`;

/** Names what was skipped, which vitest only counts. */
export default class SkippedReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const lines = modules.flatMap((module) =>
      [...module.children.allTests("skipped")]
        .filter((test) => /^needs /.test(test.name))
        .map((test) => `  ${module.relativeModuleId} > ${test.fullName}`),
    );
    if (lines.length > 0) console.log(`Skipped, for want of a program or a device:\n${lines.join("\n")}\n`);
    if (process.env.npm_lifecycle_event === "test")
      console.log(`Left to npm run test:slow: ${slowSuites}\nLeft to npm run test:windows: the Windows suite\n`);
  }
}
