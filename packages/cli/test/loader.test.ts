import Module from "node:module";
import { expect, test } from "vitest";
import { validated } from "../src/sources/extract-source";
import { projectWith } from "./project";

test("a first run reads the compiler once and a second never, and help and Tab install no hooks", async () => {
  const { output } = projectWith({
    "tool.ts": 'import { n } from "./n"; export default (/** @maximum 3 */ m: number) => m + n;',
    "n.ts": "export const n: number = 1;",
    // Node runs this in the thread of the hooks too.
    "spy.cjs": `const fs = require("node:fs");
      for (const [method, original] of Object.entries({ readFileSync: fs.readFileSync, openSync: fs.openSync }))
        fs[method] = (file, ...rest) => {
          const name = /(typescript\\.js|esbuild|(extractor|validators|compiler|loader)\\.cjs)/.exec(file)?.[0];
          if (name) fs.appendFileSync("read", name + "\\n");
          return original(file, ...rest);
        };`,
  });
  const readBy = (words) => output(`: > read; NODE_OPTIONS="-r ./spy.cjs" sigline ${words} > /dev/null; sort -u read`);
  expect(await readBy("tool.ts 1")).toBe("compiler.cjs\nextractor.cjs\nloader.cjs\ntypescript.js\nvalidators.cjs");
  expect(await output("grep -c typescript.js read"), "only one thread loads TypeScript").toBe("1");
  expect(await readBy("tool.ts 1")).toBe("loader.cjs");
  expect(await readBy("tool.ts --help")).toBe("");
  expect(await readBy("--completion fish -- tool.ts --")).toBe("");
});

test("a name that turns from a type into a value is exported again", async () => {
  const { output, write } = projectWith({
    "tool.js": 'import * as all from "./barrel.js"; export default () => Object.keys(all).join();',
    "barrel.ts": 'export { Size, one } from "./size";',
    "size.ts": "export type Size = 1; export const one = 1;",
  });
  expect(await output("sigline tool.js")).toBe("one");
  write({ "size.ts": "export class Size {} export const one = 1;" });
  expect(await output("sigline tool.js")).toBe("Size,one");
});

test("a mistake in a module that the extractor never reads has its place", async () => {
  const { bash } = projectWith({
    "tool.ts": "export default async (name: string) => void (await import(`./${name}.ts`));",
    "broken.ts": "\nconst = 1;",
    "lost.ts": '\n\nimport "absent";',
  });
  expect((await bash("sigline tool.ts broken")).stderr).toContain("broken.ts:2:7: error:");
  expect((await bash("sigline tool.ts lost")).stderr).toContain('lost.ts:3:8: error: Could not resolve "absent"');
});

test("an import of a name that is not exported has its place", async () => {
  const { bash } = projectWith({
    "tool.ts": '\nimport { gone } from "./a";\nexport default (): string => gone;',
    "a.ts": "export const here = 1;",
  });
  expect((await bash("sigline tool.ts")).stderr).toMatch(/^tool.ts:2:10: error: .*export named 'gone'/);
});

test("an extracted spec that is not valid is an error", () => {
  const extraction = { spec: { sigline: 1, name: "tool" }, diagnostics: [], files: [], missing: [] };
  expect(validated(extraction, "tool.ts")).toBe(extraction);
  expect(validated({ ...extraction, spec: { ...extraction.spec, comands: [] } }, "tool.ts")).toMatchObject({
    spec: undefined,
    diagnostics: [{ severity: "error", code: "unknown-key", location: { file: "tool.ts" } }],
  });
});

test("what a module passes on from CommonJS has all its names, and follows their values", async () => {
  const project = projectWith({
    "tool.js": `import * as all from "./barrel.js"; import { count, late, again, bump, size } from "./barrel.js";
      export default () => { bump(); return [count, again, late, size, Object.keys(all)].join(" "); };`,
    "barrel.js": `export { count, late, bump } from "./counter.cjs"; export * from "./api.cjs";
      import { count as again } from "./counter.cjs"; export { again };`,
    "counter.cjs":
      'exports.count = 0; exports.bump = () => { exports.count++; exports.late = "set"; require("./api.cjs").grow(); };',
    "api.cjs":
      "const base = { size: 1 }; const api = { ...base, grow() { api.size++; } }; Object.assign(api, { more: 1 }); module.exports = api;",
  });
  expect(await project.output("sigline run tool.js")).toBe("1 1 set 2 again,bump,count,grow,late,more,size");
});

test("a file that is both imported and required is one module, or else a warning says that it is two", async () => {
  const { bash } = projectWith({
    "package.json": '{ "type": "module" }',
    "tool.ts": `import { state } from "./state";
      export const beside = () => require("./state").state === state;
      export const before = async (name: string) =>
        require(\`./\${name}\`).state === (await import(\`./\${name}.ts\`)).state;
      export const alone = () => require("./deep").state.count;`,
    "state.ts": 'import { start } from "./start"; export const state: object = { count: start };',
    "start.ts": "export const start: number = 1;",
    "leaf.ts": "export const state: object = {};",
    "deep.ts": 'import { start } from "./start"; export const state: object = { count: start };',
  });
  const one = { status: 0, stdout: "true\n", stderr: "" };
  expect(await bash("sigline tool.ts beside")).toEqual(one);
  expect(await bash("sigline tool.ts before leaf")).toEqual(one);
  expect(await bash("sigline tool.ts alone")).toEqual({ ...one, stdout: "1\n" });
  const two = { status: 0, stdout: "false\n", stderr: expect.stringContaining("deep.ts was loaded twice") };
  expect(await bash("sigline tool.ts before deep")).toEqual("registerHooks" in Module ? one : two);
});
