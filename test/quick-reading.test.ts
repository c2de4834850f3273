// The quick reading, and a spec that is kept across edits, must never mean anything else than the full reading.
// SIGLINE_PROPERTY_SEED picks other edits.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { docTags } from "../packages/extract/src/index";
import { compare, inMemory, repository } from "./support/readings";

const sources = [
  "examples",
  "test/cases",
  "test/fixtures",
  ...["extract", "runtime", "cli"].map((one) => `packages/${one}/test`),
]
  .flatMap((folder) => readdirSync(join(repository, folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /(fixtures|cases|examples)\/.*\.([cm]?[jt]s|[jt]sx)$/.test(path))
  .filter((path) => !/node_modules|\.test\.ts$/.test(path));

describe("every source among the fixtures, cases and examples", () => {
  test("is found", () => expect(sources.length).toBeGreaterThan(200));
  test.each(sources)("%s", (path) => void compare(`${repository}/${path}`));
});

const installed = (name, types, manifest = {}) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, types: "index.d.ts", ...manifest }),
  [`node_modules/${name}/index.d.ts`]: types,
});

// A later tag is tried with no edit here: in each place, with a function's name, and in a package behind a factory.
test.each(docTags.map(({ name }) => name))("@%s", (tag) => {
  const source = inMemory({
    "cli.ts": `import { Disk } from "disk";
      function make(): { wipe(): string; list(): string } { return new Disk(); }
      export const disk = make();
      export function helper(word: string) { return [word]; }
      export function ofParameter(/** @${tag} helper */ items: string[]) { return { helper: items }; }
      /** @${tag} helper */
      export function ofCommand(count = 1) { return [{ count }]; }`,
    ...installed(
      "disk",
      `export class Disk {\n/** @${tag} */\nwipe(): string;\n/** @${tag} helper */\nlist(): string }`,
    ),
  });
  compare(source, { rounds: 2 });
});

describe("a spec that depends on a body", () => {
  const pick = 'function pick() { return "a" as "a" | "b"; }';
  test.each([
    ["a default", `${pick}\nexport function go(where = pick()) {}`],
    ["a constant", `${pick}\nconst first = () => pick();\nconst home = first();\nexport function go(where = home) {}`],
    ["ReturnType", `${pick}\nexport function go(where: ReturnType<typeof pick>) {}`],
    ["a renamed import", 'import { pick as choose } from "./lib";\nexport function go(where = choose()) {}'],
    ["a namespace import", 'import * as lib from "./lib";\nexport function go(where = lib.pick()) {}'],
    ["an import type", 'export function go(where: ReturnType<typeof import("./lib").pick>) {}'],
    ["a method", 'export class A { go(where = this.pick()) {} private pick() { return "a" as "a" | "b"; } }'],
    ["an inherited method", "class A { _pick() { return 1; } }\nexport class B extends A { go(n = super._pick()) {} }"],
    ["an instance", "class A { pick() { return 1; } }\nconst a = new A();\nexport function go(n = a.pick()) {}"],
    ["a bare field", "export class A { private n; constructor() { this.n = 1; } go(n = this.n) {} }"],
    ["a getter", "export default { get sub() { return { go(n: number) {} }; } };"],
    ["a factory", "const make = () => ({ go(n: number) {} });\nexport const group = make();"],
    [
      "a wrapper",
      "const wrap = (fn: Function) => (...all: any[]) => fn(...all);\nexport const go = wrap((n: number) => {});",
    ],
    [
      "a parser",
      "export const toList = (word: string) => [word];\nexport function go(/** @parse toList */ all: string[]) {}",
    ],
    [
      "an object that may change",
      "const limits = { most: 3 };\nexport function go(n = limits.most) {}\nfunction other() {}",
    ],
    ["a hook's name", "/** @around the clock */\nexport function go() {}\nexport function other() {}"],
    [
      "a call of main()",
      'import { main } from "sigline";\nconst go = (n: number) => {};\nfunction start() { main(import.meta, { go }); }',
    ],
  ])("through %s", (_, text) => {
    compare(inMemory({ "cli.ts": text, "lib.ts": `export ${pick}` }), { rounds: 6 });
  });

  test("through JSDoc", () => {
    const text = "const pick = () => 1;\n/** @param {ReturnType<typeof pick>} n */\nexport function go(n) {}";
    compare(inMemory({ "cli.js": text }), { rounds: 6 });
  });
});

describe("a package", () => {
  const core = installed("core", "export interface Options { a?: string }\nexport function run(): number;");
  const addition =
    'import "core";\ndeclare module "core" { interface Options { b?: string } }\nexport const use: number;';
  const cli = `import type { Options } from "core";\nimport { use } from "plugin";\nexport function go(options: Options) { return use; }`;

  test("that only bodies and results use is not loaded", () => {
    const { quick, full } = compare(
      inMemory({
        "cli.ts": 'import { run } from "outer";\nexport const go = (n: number) => run();',
        ...installed("outer", 'export * from "core";'),
        ...core,
      }),
    );
    const isCore = (file) => file.endsWith("core/index.d.ts");
    expect([quick.files.some(isCore), full.files.some(isCore)]).toEqual([false, true]);
  });

  test.each([
    ["in its entry", installed("plugin", addition)],
    [
      "deep inside",
      {
        ...installed("plugin", 'export * from "./deep";', { peerDependencies: { core: "*" } }),
        "node_modules/plugin/deep.d.ts": addition,
      },
    ],
  ])("that adds to another's type %s is loaded", (_, plugin) => {
    const { quick } = compare(inMemory({ "cli.ts": cli, ...core, ...plugin }));
    expect(quick.spec.commands[0].parameters.map(({ name }) => name)).toEqual(["a", "b"]);
  });

  test.each([
    ["declares", ""],
    ["adds to", "declare global { interface Plugins { a: true } }"],
  ])("that %s a global type deep inside is loaded", (_, own) => {
    const { quick } = compare(
      inMemory({
        "cli.ts": `import { use } from "plugin";\n${own}\nexport function go(name: keyof Plugins) { return use; }`,
        ...installed("plugin", 'export * from "./deep";'),
        "node_modules/plugin/deep.d.ts": "declare global { interface Plugins { b: true } }\nexport const use: number;",
      }),
    );
    expect(quick.spec.commands[0].parameters[0].schema.enum).toContain("b");
  });
});

test.each([
  [
    "functions",
    "import { help } from './lib';\nexport function a(n: number) { return help(); }\nexport const b = async () => 1;",
  ],
  ["an object", "function a() {}\nexport default { a, b() {}, c: { d: () => 1 } };"],
  ["a class", "export default class { private n = 1; constructor(n = 1) { this.n = n; } a() { return this.n; } }"],
  ["main()", "import { main } from 'sigline';\nfunction a() {}\nmain(import.meta, { a });"],
  ["a source with warnings", "export function a() {} export function b(n) {}\nexport function c(f: () => void) {}"],
])("the spec of %s is kept, whatever its bodies return", (_, text) => {
  const source = inMemory({ "cli.ts": text, "lib.ts": "export function help() { return 1; }" });
  const { kept, refused } = compare(source, { bodies: ["{\n\n  return 2; }"], rounds: 1 });
  expect([kept > 0, refused]).toEqual([true, 0]);
});
