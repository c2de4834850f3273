import { describe, expect, test } from "vitest";
import { copyProgram, modulePrograms } from "./support/module-programs";
import { createSandbox } from "./support/sandbox";

/** The lines of a program's output that differ from Node's, from 1, and the code of the diagnostic that must say so. */
type Differences = Record<string, { lines: number[]; says?: string }>;

const inFolder: Differences = {
  commonjs: { lines: [2], says: "left-to-node" },
  cycles: { lines: [1], says: "read-in-cycle" },
  // A function's text may be reformatted, and a stack trace needs a source map.
  "function-text": { lines: [2, 3, 4, 5, 6, 7, 8] },
  meta: { lines: [5, 6, 7], says: "left-to-node" },
  "one-copy": { lines: [2], says: "left-to-node" },
  order: { lines: [2, 3, 4], says: "await-order" },
  packages: { lines: [3], says: "left-to-node" },
};

const inOneFile: Differences = {
  ...inFolder,
  children: { lines: [2], says: "file-not-bundled" },
  commonjs: { lines: [2, 3], says: "file-not-bundled" },
  meta: { lines: [1, 5, 6, 7], says: "file-not-bundled" },
};

describe.each([
  ["../out/main.cjs", inOneFile],
  ["../out/", inFolder],
])("built to %s", (output, differences) => {
  test.for(modulePrograms)("$name runs as under Node, or the build says why not", async (program, context) => {
    const sandbox = createSandbox({ sharesCache: true });
    context.onTestFinished(sandbox.remove);
    copyProgram(program, sandbox);
    const { lines = [], says } = differences[program.name] ?? {};
    const built = await sandbox.bash(`sigline build ${program.entry} -o ${output} && rm -r ./*`);
    expect(built).toMatchObject({ status: 0, stderr: says ? expect.stringContaining(`[${says}]`) : "" });

    const printed = (await sandbox.bash("../out/*.cjs")).stdout.split("\n");
    const wanted = program.output.trimEnd().split("\n");
    expect(wanted.flatMap((line, index) => (printed[index] === line ? [] : index + 1))).toEqual(lines);
  });
});
