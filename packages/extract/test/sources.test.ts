import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { createExtractor } from "../src/index";
import { choices, extract, host, number, pathsOf, problemsOf, specOf } from "./support";

const greet = "export default (name: string) => {}";
const packageFolder = fileURLToPath(new URL("..", import.meta.url));

describe("files", () => {
  test.each(["a.ts", "a.mts", "a.cts", "a.tsx"])("%s", (file) => {
    expect(specOf({ [file]: greet })).toMatchObject({ name: "a", handler: { module: `./${file}` } });
  });

  test("the name and the version come from package.json, and the version stays out of the spec", () => {
    const { spec, version } = extract({
      "src/a.ts": greet,
      "package.json": '{"version":"1.2.3","bin":{"hi":"./src/a.ts"}}',
    });
    expect([spec.name, spec.version, version]).toEqual(["hi", undefined, "1.2.3"]);
  });

  test("a tsconfig gives paths through extends, whatever its target", () => {
    const { parameters } = specOf({
      "cli.ts": 'import type { Level } from "@lib/level"; export default (level: Level, n: number | null) => {}',
      "tsconfig.json":
        '{ "extends": "./config/base.json", "compilerOptions": { "target": "es2099", "strict": false, }, }',
      "config/base.json": '{ "compilerOptions": { "paths": { "@lib/*": ["../lib/*"] } } }',
      "lib/level.ts": 'export type Level = "low" | "high"',
    });
    expect(parameters.map(({ schema }) => schema)).toEqual([
      choices("low", "high"),
      { anyOf: [number, { type: "null" }] },
    ]);
  });

  test("a project's global types are found, and so are the DOM's", () => {
    const { parameters } = specOf({
      "cli.ts": "export default (level: Level, way: ScrollBehavior) => {}",
      "tsconfig.json": "{}",
      "globals.d.ts": "type Level = 1 | 2",
    });
    expect(parameters.map(({ schema }) => schema.enum)).toEqual([
      [1, 2],
      ["auto", "instant", "smooth"],
    ]);
  });

  test.each([
    [{ "cli.ts": "export function f(a: string {" }, "/app/cli.ts", "syntax-error"],
    [{ "cli.ts": `import "./b"; ${greet}`, "b.ts": "let = = 1" }, "/app/b.ts", "syntax-error"],
    [{ "cli.ts": greet, "tsconfig.json": "{ oops" }, "/app/tsconfig.json", "invalid-tsconfig"],
    [{ "cli.ts": `export default ${"(".repeat(50_000)}` }, "/app/cli.ts", "too-deep"],
  ])("an error is located (%#)", (project, file, code) => {
    const { spec, diagnostics } = extract(project);
    expect(spec).toBeUndefined();
    expect(diagnostics).toMatchObject([{ severity: "error", code, location: { file, line: 1 } }]);
  });

  test("a type error in a body does not stop it", () => {
    expect(specOf("export default (a: string): void => { const n: number = a.nope(lost); }").parameters).toHaveLength(
      1,
    );
  });

  test("a default that looks like code stays text", () => {
    const { parameters } = specOf("export default (options: { /** @default require('./trap') */ a?: string }) => {}");
    expect(parameters[0].defaultText).toBe("require('./trap')");
  });
});

describe("an extractor that is kept", () => {
  const project = (type) => ({
    "cli.ts": 'export default (a: import("./t").T) => {}',
    "t.ts": `export type T = ${type}`,
  });

  test("notices a change to an imported file", () => {
    expect([1, 2].map((type) => specOf(project(type)).parameters[0].schema.enum)).toEqual([[1], [2]]);
  });

  test("reports what the result depends on", () => {
    const { files, missing } = extract(project(1));
    expect(files.toSorted()).toEqual(["/app/cli.ts", "/app/t.ts"]);
    expect(missing).toEqual(expect.arrayContaining(["/app/tsconfig.json", "/app/package.json"]));
    expect(extract({}, { source: "/app/gone.ts" })).toMatchObject({
      missing: ["/app/gone.ts"],
      diagnostics: [{ code: "source-not-found" }],
    });
  });

  test("loads Node's types and the DOM's only for a signature that needs them", () => {
    const read = [];
    const using = createExtractor({ ...host, readFile: (path) => read.push(path) && host.readFile(path) });
    const isLoaded = (part) => read.some((path) => path.includes(part));
    specOf('import fs from "node:fs"; export default (a: URL, b: Buffer, c: AbortSignal) => { fs.statSync(a); }', {
      using,
    });
    expect([isLoaded("@types/node"), isLoaded("lib.dom")]).toEqual([false, false]);
    specOf("export default (a: BufferEncoding) => {}", { using });
    expect([isLoaded("@types/node"), isLoaded("lib.dom")]).toEqual([true, false]);
  });

  test("says where each command and parameter is", () => {
    const { places } = extract("const x = 1;\n/** Add. */\nexport const add = (a: number) => {\n};");
    expect(places).toMatchObject([
      {
        command: ["add"],
        location: { line: 3, column: 14, endColumn: 17 },
        extent: { line: 2, column: 1, endLine: 4 },
      },
      { command: ["add"], parameter: "a", location: { file: "/app/cli.ts", line: 3, column: 21 } },
    ]);
  });
});

describe("packages", () => {
  const installed = {
    "node_modules/@acme/kit/package.json":
      '{"version":"2.0.0","exports":{".":{"types":"./a.d.ts","default":"./a.js"},"./b":{"types":"./b.d.ts"}}}',
    "node_modules/@acme/kit/a.d.ts": `export { b } from "./b";
      /** @alias b @shrot x */ export declare function parse(path: string, options?: { path?: string }): void;
      export declare class Parse { go(): void }
      export declare function each(visit: () => void): void;`,
    "node_modules/@acme/kit/b.d.ts": "export declare function b(): void;",
    "node_modules/old/package.json": '{"version":"1.0.0"}',
    "node_modules/old/index.js": "",
    "node_modules/@types/old/index.d.ts": "declare function old(n: number): void; export = old;",
    "node_modules/bare/package.json": "{}",
    "node_modules/bare/index.js": "exports.a = (x) => x",
  };

  test("are read through their declarations, and named by their specifier", () => {
    const { spec, version } = extract(installed, { source: "@acme/kit" });
    expect([spec.name, version]).toEqual(["kit", "2.0.0"]);
    expect(spec.commands[0].handler).toEqual({ module: "@acme/kit", export: "b", arguments: [] });
    expect(spec.commands.at(-1).unavailable).toMatchObject({ file: "@acme/kit/a.d.ts", line: 4 });
    expect(specOf(installed, { source: "@acme/kit/b" }).commands[0].handler.module).toBe("@acme/kit/b");
  });

  test("have their clashes settled, since nobody can fix them", () => {
    const result = extract(installed, { source: "@acme/kit" });
    expect(pathsOf(result.spec)).toEqual(["b", "parse", "Parse go", "each"]);
    expect(result.spec.commands[1].parameters.map(({ name }) => name)).toEqual(["path", "optionsPath"]);
    expect(problemsOf(result)).toEqual(["4:36 unsupported-type"]);
  });

  test("can have their types in @types", () => {
    expect(extract(installed, { source: "old" })).toMatchObject({
      version: "1.0.0",
      spec: { handler: { module: "old", export: "default" } },
    });
  });

  test.each([
    ["bare", "no-declarations"],
    ["absent", "source-not-found"],
    ["@acme/kit/c", "source-not-found"],
    ["node:absent", "source-not-found"],
  ])("%s says why not", (source, code) => {
    expect(extract(installed, { source }).diagnostics).toMatchObject([{ severity: "error", code }]);
  });

  test.each([
    ["node:path", "join"],
    ["node:fs/promises", "read-file"],
    ["node:os", "cpus"],
    ["node:crypto", "random-uuid"],
    ["node:stream", "get-default-high-water-mark"],
    ["esbuild", "transform-sync"],
  ])("the real %s gives a valid spec", (source, command) => {
    const { spec } = extract({}, { source, cwd: packageFolder });
    expect(spec.commands.find(({ name }) => name === command).handler.module).toBe(source);
  });
});

test("the examples have no warnings", () => {
  const folder = `${packageFolder}../../examples`;
  const names = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  expect(names).toContain("tasks.ts");
  for (const name of names) specOf({}, { source: `${folder}/${name}` });
});

test("a name that is no installed package is taken for a file", () => {
  const project = { "depot.ts": "export const stock = () => 1;" };
  expect(extract(project, { source: "depot.ts", cwd: "/app" }).spec.name).toBe("depot");
  expect(extract(project, { source: "gone.ts", cwd: "/app" }).diagnostics[0].hint ?? "").not.toContain("npm install");
});
