// The codes of the errors that stop a source from being read, run or built.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createExtractor } from "@sigline/extract";
import { nodeHost } from "@sigline/extract/node";
import { expect, test } from "vitest";
import { validate } from "../src/commands/validate";
import { parse, syntaxErrorsOf } from "../src/run/compile/parse";
import { selfProgram } from "../src/run/run-self";
import { findSource } from "../src/sources/source";
import { projectWith } from "./project";

const fileWith = (name, text) => join(projectWith({ [name]: text }).cwd, name);

const provokers = {
  "not-a-file": async () => findSource(projectWith({}).cwd),
  "not-a-spec": () => validate([fileWith("tool.ts", "export const a = () => 1;")]),
  "unreadable-source": async () =>
    createExtractor({ ...nodeHost(), readFile: () => undefined }).extract(fileWith("tool.ts", "")),
  "no-types": () => {
    const file = fileWith("tool.js", "export const add = (a, b) => a + b;");
    return selfProgram({ file, url: pathToFileURL(file).href, shape: {}, importUrl: async () => ({}) });
  },
  "cannot-bundle": async () => ({ diagnostics: syntaxErrorsOf(parse("tool.ts", "export const = 1;")) }),
};

test.each(Object.keys(provokers))("a source is refused with %s", async (code) => {
  const { diagnostics } = await provokers[code]().catch((error) => error);
  expect(diagnostics).toMatchObject([{ severity: "error", code }]);
});

test("a run is refused with unresolved-import", async () => {
  const project = projectWith({
    "tool.js": `export default (name = "") => import(\`./\${name}.ts\`).catch((error) => error.diagnostics[0].code);`,
    "lost.ts": 'import "absent";',
  });
  expect(await project.output("sigline run tool.js --name lost")).toBe("unresolved-import");
});

test("a run of an unavailable command says how to mend it", async () => {
  const project = projectWith({
    "tool.ts":
      "class Db { #open = true; close() {} }\nexport const drop = (db: Db) => db.close();\nexport const ok = () => 1;",
  });
  const { status, stderr } = await project.bash("sigline run tool.ts drop");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/is unavailable.*\n.*Export a @context function that returns Db/),
  ]);
});
