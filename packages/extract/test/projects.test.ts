import { describe, expect, test } from "vitest";
import { relativePath } from "../src/compiler/paths";
import { tsconfigOf } from "../src/compiler/tsconfig";
import { createExtractor } from "../src/index";
import { choices, extract, host, specOf } from "./support";

const json = JSON.stringify;
const aliased = (folder, more = {}) => json({ compilerOptions: { paths: { "@/*": [`./${folder}/*`] } }, ...more });
const takesSize = (from) => `import type { Size } from "${from}"; export default (size: Size) => {};`;
const size = (name) => `export type Size = "${name}";`;
const sizeIn = (project) => specOf(project).parameters[0].schema;

describe("the tsconfig of a file", () => {
  const references = (...paths) => json({ files: [], references: paths.map((path) => ({ path })) });
  test.each([
    ["the nearest", { "tsconfig.json": "{}", "src/tsconfig.json": "{}" }, "src/tsconfig.json"],
    [
      "a reference",
      {
        "tsconfig.json": references("web.json", "app.json"),
        "web.json": '{"include":["web"]}',
        "app.json": '{"include":["src"]}',
      },
      "app.json",
    ],
    [
      "a reference's reference",
      {
        "tsconfig.json": references("all"),
        "all/tsconfig.json": references("..", "../gone", "../app.json"),
        "app.json": '{"files":["src/a.ts"]}',
      },
      "app.json",
    ],
    [
      "not one that excludes it",
      { "tsconfig.json": references("one.json", "two.json"), "one.json": '{"exclude":["**/a.ts"]}', "two.json": "{}" },
      "two.json",
    ],
    ["one further up", { "tsconfig.json": "{}", "src/tsconfig.json": '{"include":["lib"]}' }, "tsconfig.json"],
    [
      "the nearest, if it has aliases",
      { "tsconfig.json": "{}", "src/tsconfig.json": aliased("lib", { include: ["lib"] }) },
      "src/tsconfig.json",
    ],
    [
      "the nearest, if none includes it",
      { "tsconfig.json": "{", "src/tsconfig.json": '{"files":[]}' },
      "src/tsconfig.json",
    ],
  ])("is %s", (_, files, expected) => {
    const readFile = (path) => files[path.replace("/app/", "")];
    const host = { readFile, fileExists: (path) => readFile(path) !== undefined };
    expect(tsconfigOf("/app/src/a.ts", host).path).toBe(`/app/${expected}`);
  });
});

describe("an import", () => {
  test("follows #/, under a tsconfig for a later compiler", () => {
    const compilerOptions = { target: "es2031", lib: ["es2031"], laterOption: true, types: ["*"] };
    const project = {
      "cli.ts": takesSize("#/size.ts"),
      "src/size.ts": size("s"),
      "tsconfig.json": json({ compilerOptions }),
    };
    expect(sizeIn({ ...project, "package.json": json({ imports: { "#/*": "./src/*" } }) })).toEqual(choices("s"));
  });

  const workspace = {
    "app/cli.ts": takesSize("../lib/index"),
    "app/tsconfig.json": aliased("."),
    "app/size.ts": size("app"),
    "lib/index.ts": 'export * from "@/size";',
    "lib/tsconfig.json": aliased("."),
  };
  test("follows the aliases of the importer's project, and then the source's", () => {
    expect(sizeIn({ ...workspace, "lib/size.ts": size("lib") })).toEqual(choices("lib"));
    expect(sizeIn(workspace)).toEqual(choices("app"));
  });

  test.each([
    ['import type { Size } from "./gone.js";', "Size"],
    ['import Size from "./gone.js";', "Size[]"],
    ['import * as all from "./gone.js";', "all.Size"],
    ['import type { Size } from "./named";', "Size"],
    ['import type { Size } from "./star";', "Partial<Size>"],
    ["", 'import("./gone.js").Size'],
  ])("that does not resolve is named as the cause: %s %s", (line, type) => {
    const { spec, diagnostics } = extract({
      "cli.ts": `${line} export default (size: ${type}) => {};`,
      "named.ts": 'export type { Size } from "./gone.js";',
      "star.ts": 'export * from "./gone.js";',
    });
    for (const text of [spec.unavailable.reason, diagnostics[0].message])
      expect(text).toContain('The module "./gone.js" cannot be found');
  });

  test("that leaves no command is named in the warning and the error", () => {
    const { diagnostics } = extract('export { go } from "./gone.js";');
    expect(diagnostics.map(({ code, message }) => [code, message.includes("./gone.js")])).toEqual([
      ["unresolved-type", true],
      ["no-commands", true],
    ]);
  });
});

describe("a set-up module", () => {
  const go = "export const go = () => 1;";
  const handlerOf = (command) => command.handler ?? handlerOf(command.commands[0]);
  const setupOf = (cli, mid = "") =>
    handlerOf(specOf({ "cli.ts": cli, "mid.ts": mid, "go.ts": go, "env.ts": "" })).setup;

  test.each([
    ['import "./env"; export { go } from "./go";', "", "./cli.ts"],
    ['console.log(1); export * from "./mid";', 'import "./env"; export * from "./go";', "./cli.ts"],
    ['export * from "./mid";', 'import "./env"; export * from "./go";', "./mid.ts"],
    ['import { run as go } from "./mid"; export { go };', 'if (1) {} export { go as run } from "./go";', "./mid.ts"],
    ['export * as db from "./mid";', 'import "./env"; export * from "./go";', "./mid.ts"],
    ['export { db } from "./mid";', 'import "./env"; export * as db from "./go";', "./mid.ts"],
  ])("is the first on the way: %s %s", (cli, mid, setup) => expect(setupOf(cli, mid)).toEqual([setup]));

  test.each([
    ['"use strict"; const a = 1; type T = 1; enum E {}; export { go } from "./go"; export default 1;', ""],
    ['export * from "./mid"; export * from "./go";', 'import "./env"; export const other = 1;'],
    [`import "./env"; ${go}`, ""],
    ['export * from "./mid";', `import "./env"; ${go}`],
  ])("is not needed for: %s %s", (cli, mid) => expect(setupOf(cli, mid)).toBeUndefined());

  test("comes before the functions that tags name, and makes the spec version 2", () => {
    const spec = specOf({
      "cli.ts": 'import "./env"; import type { Id } from "./id"; export default (id: Id) => {};',
      "id.ts": "/** @parse toId */\nexport type Id = number; export const toId = (word: string) => 1;",
      "env.ts": "",
    });
    expect(spec).toMatchObject({ sigline: 2, parameters: [{ parse: { module: "./id.ts", setup: ["./cli.ts"] } }] });
  });
});

test("a CommonJS file may have what only strict mode forbids", () => {
  const spec = specOf({ "cli.cjs": String.raw`module.exports = (mode = 0755) => ["\033", "\8", 08];` });
  expect(spec.parameters[0].schema.default).toBe(493);
});

test("on a disk that ignores case, ./db and ./Db are one module", () => {
  const onDisk = (path) => path.replace("/app/db.ts", "/app/Db.ts");
  const using = createExtractor({
    ...host,
    readFile: (path) => host.readFile(onDisk(path)),
    fileExists: (path) => host.fileExists(onDisk(path)),
    realpath: (path) => host.realpath(onDisk(path)),
  });
  const project = (specifier) => ({
    "cli.ts": `export { db } from "./Db"; import type { Db } from "${specifier}"; export const list = (db: Db) => 1;`,
    "Db.ts": "export class Db {}\n/** @context */\nexport const db = (): Db => new Db();",
  });
  expect(specOf(project("./db"), { using })).toEqual(specOf(project("./Db")));
});

test.each([
  ["c:/app/specs", "C:/lib/a.ts", "../../lib/a.ts"],
  ["D:/specs", "C:/app/a.ts", "C:/app/a.ts"],
  ["//server/one/specs", "//server/two/a.ts", "//server/two/a.ts"],
])("from %s, a spec names %s as %s", (folder, path, expected) => expect(relativePath(folder, path)).toBe(expected));
