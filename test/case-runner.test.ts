import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readCaseFile } from "./support/cases/case-file";
import { caseFiles } from "./support/cases/describe-cases";
import { describeWith } from "./support/programs";
import { createSandbox } from "./support/sandbox";

function sandboxWith(files, setup = {}) {
  const sandbox = createSandbox(setup);
  onTestFinished(sandbox.remove);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(sandbox.cwd, name), text);
  return sandbox;
}

const casesMatching = (pattern: RegExp) =>
  caseFiles.flatMap(({ name, cases }) =>
    cases.filter(({ command }) => pattern.test(command)).map(({ line }) => `${name}:${line}`),
  );

test.each([
  ["within", /(^|[\s(])timeout (-|\d)/],
  ["edit", /\bsed -i/],
  ["terminal", /\bscript -q/],
])("cases say `%s`, which works without GNU's tools", (_, gnuOnly) => {
  expect(casesMatching(gnuOnly)).toEqual([]);
});

test("cases use no flag or program that macOS lacks", () => {
  const gnuOnly =
    /(^|[\s(])(wc -L|stat -c|date -d|touch -d|head -[nc] -|grep -\w*P|yes --|(tac|truncate|shuf|sha256sum) )/;
  expect(casesMatching(gnuOnly)).toEqual([]);
});

test("a mark holds for the next case only", () => {
  const text = "@varies node\n@needs iconv\n@not-built a reason\n$ one\n$ two > /dev/full\n";
  const file = readCaseFile(sandboxWith({ "a.case": text }).cwd, "a.case");
  expect(file.cases[1].notBuilt).toBeUndefined();
  expect(file).toMatchObject({
    varies: ["node"],
    cases: [{ needs: ["iconv"], notBuilt: "a reason" }, { needs: ["/dev/full"] }],
  });
});

test.each(["@need iconv\n$ one", "@varies bun\n$ one", "@not-built\n$ one", "$ one\n@not-built a reason"])(
  "%j is refused",
  (text) => expect(() => readCaseFile(sandboxWith({ "a.case": text }).cwd, "a.case")).toThrow("a.case"),
);

describeWith(["bash"], "helpers", () => {
  test("`within` passes on the streams and the status", async () => {
    const result = await sandboxWith({}).bash("echo hi | within 200 sh -c 'cat; exit 3'");
    expect(result).toEqual({ status: 3, stdout: "hi\n", stderr: "" });
  });

  test("`within` kills a command and its children", async () => {
    expect(await sandboxWith({}).bash("within 0.1 sh -c 'sleep 1000 & wait'")).toMatchObject({ status: 137 });
  });

  test("a build is shared between sandboxes until a case edits what it may read", async () => {
    // This tool's build prints the data that it was built with.
    const tool = `const fs = require("node:fs"), output = process.argv[5];
      fs.appendFileSync(__dirname + "/log", "built\\n");
      fs.mkdirSync(output, { recursive: true });
      fs.writeFileSync(output + "cli.cjs", "console.log(" + fs.readFileSync("data.txt", "utf8") + ")\\n");`;
    const files = { "a.ts": "", "data.txt": "1" };
    const [topic, store] = [sandboxWith(files).cwd, sandboxWith({ "tool.cjs": tool }).cwd];
    mkdirSync(join(store, "builds"));
    const outputOf = async (command) => {
      const { env, cwd, bash } = sandboxWith(files, {
        tool: join(import.meta.dirname, "support/cases/through-build.sh"),
      });
      Object.assign(env, { SIGLINE: join(store, "tool.cjs"), BUILD_KIND: "folder", RUNTIME: "node" });
      Object.assign(env, { CASE_FOLDER: cwd, TOPIC_FOLDER: topic, SHARED_BUILDS: join(store, "builds") });
      return (await bash(command)).stdout;
    };
    const atOnce = ["sigline a.ts", "sigline a.ts > out.txt; sigline a.ts"].map(outputOf);
    expect(await Promise.all(atOnce)).toEqual(["1\n", "1\n"]);
    expect(readFileSync(join(store, "log"), "utf8")).toBe("built\n");

    expect(await outputOf("edit s/1/2/ data.txt; sigline a.ts; touch b.ts; sigline a.ts")).toBe("2\n2\n");
    expect(readdirSync(join(store, "builds"))).toHaveLength(3);
  });
});
