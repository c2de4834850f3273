import { readFileSync, renameSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lensesOf } from "../src/logic/lenses.js";
import { project, wordAt } from "./support/project.js";

const send = 'export function send(via: "mail" | "sms" = "mail", retries = 3) {}\nexport function stop() {}';
const add = "export function add(item: string, force = false) {}";

describe("a checked-in spec", () => {
  test.each([
    ["a narrower type", ' | "sms"', ' | "fax"', ["via"]],
    ["a removed parameter", ", retries = 3", "", ["send"]],
    ["a new required parameter", "send(", "send(to: string, ", ["to"]],
    ["a new flag", "= 3", "= 3, loud = false", []],
    ["a comment", "export function stop", "/** Stop. */ export function stop", []],
  ])("%s is marked where it breaks, if it does", async (_title, before, after, words) => {
    const { analyse, checkIn } = project({ "src/t.ts": send });
    await checkIn("src/t.ts", "specs/tool.sigline.json");
    const edited = send.replace(before, after);
    const [{ breaks }] = (await analyse("src/t.ts", { "src/t.ts": edited })).contracts;
    expect(breaks.map(({ location }) => wordAt(edited, location))).toEqual(words);
  });

  test("has paths that start from its own folder", async () => {
    const { read, checkIn } = project({ "src/t.ts": send });
    await checkIn("src/t.ts", "specs/tool.sigline.json");
    expect(read("specs/tool.sigline.json")).toContain('"module": "../src/t.ts"');
    expect(read("specs/tool.sigline.json")).toContain('"x-source": "../src/t.ts"');
  });

  test("comes before a copy of it", async () => {
    const { at, checkIn, ties } = project({ "tool.ts": send });
    await checkIn("tool.ts", "released.sigline.json");
    await checkIn("tool.ts", "tool.sigline.json");
    expect(ties.specsOf(at("tool.ts"))).toEqual([at("tool.sigline.json"), at("released.sigline.json")]);
  });

  test.each([
    ["<<<<<<< HEAD\n$&=======\n>>>>>>> other\n", "t.sigline.json is not valid at line 2. It has a merge conflict."],
    ['"sigline": 4,\n', "format version 4"],
  ])("that cannot be read says so, and keeps its source", async (replacement, message) => {
    const { analyse, checkIn, index, read, write } = project({ "t.ts": send });
    await checkIn("t.ts", "t.sigline.json");
    write({ "t.sigline.json": read("t.sigline.json").replace(/.*"sigline".*\n/, replacement) });
    await index("t.sigline.json");
    expect((await analyse("t.ts")).contracts[0].fault.message).toContain(message);
  });

  test("guards a script that has no extension", async () => {
    const { analyse, checkIn } = project({ tool: `#!/usr/bin/env sigline\n${add}` });
    await checkIn("tool", "tool.sigline.json");
    const { contracts } = await analyse("tool", { tool: add.replace(", force = false", "") });
    expect(contracts).toMatchObject([{ breaks: [{ code: "breaking-change" }] }]);
  });

  test("whose source was renamed finds it again", async () => {
    const { at, checkIn, index } = project({
      "a.ts": '/** @module\n@name tool */\nexport * from "./add.js";',
      "add.ts": add,
    });
    await checkIn("a.ts", "tool.sigline.json");
    renameSync(at("a.ts"), at("b.ts"));
    expect((await index("tool.sigline.json")).source).toBe(at("b.ts"));
  });
});

describe.each([{ older: false }, { older: true }])("the source of a spec (older: $older)", (age) => {
  test.each([
    ["a relative path", "./commands/add.js"],
    ["an alias", "@commands/add"],
  ])("is the entry that re-exports through %s", async (_title, specifier) => {
    const { analyse, at, checkIn, ties } = project({
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@commands/*": ["./src/commands/*"] } } }',
      "src/cli.ts": `export { add } from "${specifier}";`,
      "src/commands/add.ts": add,
    });
    await checkIn("src/cli.ts", "cli.sigline.json", age);
    expect(ties.sourceNaming(at("src/commands/add.ts"))).toBe(at("src/cli.ts"));
    const { cli, contracts } = await analyse("src/cli.ts", {
      "src/commands/add.ts": add.replace(", force = false", ""),
    });
    expect(contracts[0].breaks).toMatchObject([{ location: { file: at("src/commands/add.ts") } }]);
    expect(lensesOf(cli, at("src/commands/add.ts"), { canRun: true })[0].title).toMatch(/^cli add/);
  });

  test("is not a module that has its name", async () => {
    const { analyse, at, checkIn, ties } = project({
      "cli.ts": '/** @module\n@name deploy */\nexport * from "./deploy.js";\nexport * from "./rollback.js";',
      "deploy.ts": 'import "./rollback.js";\nexport function deploy() {}',
      "rollback.ts": "export function rollback() {}",
    });
    await checkIn("cli.ts", "deploy.sigline.json", age);
    expect(ties.sourceNaming(at("deploy.ts"))).toBe(at("cli.ts"));
    expect((await analyse("deploy.ts")).contracts).toEqual([]);
    expect((await analyse("cli.ts")).contracts).toMatchObject([{ breaks: [] }]);
  });

  test.each(["tool.sigline.json", "specs/api.sigline.json"])("%s is the file that gathers others", async (name) => {
    const { analyse, checkIn } = project({
      "tool.ts": 'export * from "./a.js";\nexport * from "./b.js";',
      "a.ts": "export function a(first = 1) {}",
      "b.ts": "export function b() {}",
    });
    await checkIn("tool.ts", name, age);
    expect((await analyse("a.ts")).contracts).toEqual([]);
    const [{ breaks }] = (await analyse("tool.ts", { "a.ts": "export function a() {}" })).contracts;
    expect(breaks[0].location.file).toMatch(/a\.ts$/);
  });

  test("is the file that a bin entry names", async () => {
    const { at, checkIn } = project({
      "package.json": '{ "bin": { "vault": "lib/start.ts" } }',
      "lib/start.ts": 'export * from "./add.js";',
      "lib/add.ts": add,
    });
    expect((await checkIn("lib/start.ts", "vault.sigline.json", age)).source).toBe(at("lib/start.ts"));
  });

  test("is not a built file of its name", async () => {
    const { analyse, at, checkIn } = project({ "src/t.ts": send, "t.js": "console.log('built');" });
    expect((await checkIn("src/t.ts", "t.sigline.json", age)).source).toBe(at("src/t.ts"));
    expect((await analyse("src/t.ts")).contracts).toHaveLength(1);
  });

  test("is the file that renames another's functions, and not that other", async () => {
    const { analyse, checkIn } = project({ "t.ts": send, "tool.ts": 'export { send as post } from "./t.js";' });
    await checkIn("tool.ts", "specs/api.sigline.json", age);
    expect((await analyse("t.ts")).contracts).toEqual([]);
    expect((await analyse("tool.ts")).contracts).toMatchObject([{ breaks: [] }]);
  });
});

describe("an older spec", () => {
  test("that no file yields has no source, until one is remembered", async () => {
    const { at, checkIn, index, ties, write } = project({ "t.ts": send });
    await checkIn("t.ts", "t.sigline.json", { older: true });
    write({ "t.ts": "export function stop() {}" });
    expect(await index("t.sigline.json")).toEqual({
      file: at("t.sigline.json"),
      modules: [at("t.ts")],
      candidates: [at("t.ts")],
    });
    expect(ties.sourceNaming(at("t.ts"))).toBeUndefined();
    expect((await index("t.sigline.json", "t.ts")).source).toBe(at("t.ts"));
  });

  test("that two files yield has no source", async () => {
    const entry = '/** @module\n@name tool */\nexport * from "./add.js";';
    const { at, checkIn } = project({ "a.ts": entry, "b.ts": entry, "add.ts": add });
    const { source, candidates } = await checkIn("b.ts", "tool.sigline.json", { older: true });
    expect([source, candidates]).toEqual([undefined, [at("a.ts"), at("b.ts"), at("add.ts")]]);
  });
});

describe("a spec that was written by hand", () => {
  test("is the CLI of its handlers' file, and is never offered for overwriting", async () => {
    const example = (name) => [name, readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8")];
    const { analyse, at, index, read, ties } = project(
      Object.fromEntries(["stock.js", "stock.sigline.json"].map(example)),
    );
    await index("stock.sigline.json");
    expect(ties.sourceNaming(at("stock.js"))).toBe(at("stock.sigline.json"));
    expect((await analyse("stock.js")).contracts).toEqual([]);
    const { cli, diagnostics } = await analyse("stock.sigline.json");
    expect(diagnostics).toEqual([]);
    const [usage] = lensesOf(cli, at("stock.js"), { canRun: true });
    expect([usage.title, wordAt(read("stock.js"), usage.location)]).toEqual([
      "stock add [flags] <item> [count]",
      "add",
    ]);
  });

  test.each(["module.exports = { run() {} };", "exports.run = () => {};"])("finds its handler in %s", async (text) => {
    const spec = JSON.stringify({ sigline: 1, name: "t", handler: { module: "./t.cjs", export: "run" } });
    const { cli } = await project({ "t.cjs": text, "t.sigline.json": spec }).analyse("t.sigline.json");
    expect(wordAt(text, cli.places.at(-1).location)).toBe("run");
  });
});
