import { readFileSync, renameSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { breaksOf } from "../src/logic/breaks.js";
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

  test("whose source was renamed is in doubt, and the new name is offered first", async () => {
    const { at, checkIn, index, offered } = project({
      "a.ts": '/** @module\n@name tool */\nexport * from "./add.js";',
      "add.ts": add,
    });
    await checkIn("a.ts", "tool.sigline.json");
    renameSync(at("a.ts"), at("b.ts"));
    expect(await index("tool.sigline.json")).toMatchObject({ source: undefined, isInDoubt: true });
    expect(await offered("tool.sigline.json")).toEqual(["b.ts*", "add.ts"]);
    expect((await index("tool.sigline.json", "b.ts")).source).toBe(at("b.ts"));
  });
});

describe.each([{ older: false }, { older: true }])("the source of a spec (older: $older)", ({ older }) => {
  const age = { older, confirmed: older };

  test.each([
    ["a relative path", "./commands/add.js"],
    ["an alias", "@commands/add"],
  ])("is the entry that re-exports through %s", async (_title, specifier) => {
    const { analyse, at, checkIn, offered, ties } = project({
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@commands/*": ["./src/commands/*"] } } }',
      "src/cli.ts": `export { add } from "${specifier}";`,
      "src/commands/add.ts": add,
    });
    await checkIn("src/cli.ts", "cli.sigline.json", age);
    expect((await offered("cli.sigline.json"))[0]).toBe("src/cli.ts*");
    expect(ties.sourceNaming(at("src/commands/add.ts"))).toBe(at("src/cli.ts"));
    const { cli, contracts } = await analyse("src/cli.ts", {
      "src/commands/add.ts": add.replace(", force = false", ""),
    });
    expect(contracts[0].breaks).toMatchObject([{ location: { file: at("src/commands/add.ts") } }]);
    expect(lensesOf(cli, at("src/commands/add.ts"), { canRun: true })[0].title).toMatch(/^cli add/);
  });

  test("is not a module that has its name", async () => {
    const { analyse, at, checkIn, offered, ties } = project({
      "cli.ts": '/** @module\n@name deploy */\nexport * from "./deploy.js";\nexport * from "./rollback.js";',
      "deploy.ts": 'import "./rollback.js";\nexport function deploy() {}',
      "rollback.ts": "export function rollback() {}",
    });
    await checkIn("cli.ts", "deploy.sigline.json", age);
    expect((await offered("deploy.sigline.json"))[0]).toBe("cli.ts*");
    expect(ties.sourceNaming(at("deploy.ts"))).toBe(at("cli.ts"));
    expect((await analyse("deploy.ts")).contracts).toEqual([]);
    expect((await analyse("cli.ts")).contracts).toMatchObject([{ breaks: [] }]);
  });

  test.each(["tool.sigline.json", "specs/api.sigline.json"])("%s is the file that gathers others", async (name) => {
    const { analyse, checkIn, offered } = project({
      "tool.ts": 'export * from "./a.js";\nexport * from "./b.js";',
      "a.ts": "export function a(first = 1) {}",
      "b.ts": "export function b() {}",
    });
    await checkIn("tool.ts", name, age);
    expect((await offered(name))[0]).toBe("tool.ts*");
    expect((await analyse("a.ts")).contracts).toEqual([]);
    const [{ breaks }] = (await analyse("tool.ts", { "a.ts": "export function a() {}" })).contracts;
    expect(breaks[0].location.file).toMatch(/a\.ts$/);
  });

  test("is the file that a bin entry names", async () => {
    const { at, checkIn, offered } = project({
      "package.json": '{ "bin": { "vault": "lib/start.ts" } }',
      "lib/start.ts": 'export * from "./add.js";',
      "lib/add.ts": add,
    });
    expect((await checkIn("lib/start.ts", "vault.sigline.json", age)).source).toBe(at("lib/start.ts"));
    expect((await offered("vault.sigline.json"))[0]).toBe("lib/start.ts*");
  });

  test("is not a built file of its name", async () => {
    const { analyse, at, checkIn, offered } = project({ "src/t.ts": send, "t.js": "console.log('built');" });
    expect((await checkIn("src/t.ts", "t.sigline.json", age)).source).toBe(at("src/t.ts"));
    expect((await offered("t.sigline.json"))[0]).toBe("src/t.ts*");
    expect((await analyse("src/t.ts")).contracts).toHaveLength(1);
  });

  test("is the file that renames another's functions, and not that other", async () => {
    const { analyse, checkIn, offered } = project({
      "t.ts": send,
      "tool.ts": 'export { send as post } from "./t.js";',
    });
    await checkIn("tool.ts", "specs/api.sigline.json", age);
    expect((await offered("specs/api.sigline.json"))[0]).toBe("tool.ts*");
    expect((await analyse("t.ts")).contracts).toEqual([]);
    expect((await analyse("tool.ts")).contracts).toMatchObject([{ breaks: [] }]);
  });
});

describe("a spec with no x-source", () => {
  test("is not guarded until its source is confirmed, even if one file yields it exactly", async () => {
    const { analyse, at, checkIn, index, ties } = project({ "t.ts": send });
    const facts = await checkIn("t.ts", "t.sigline.json", { older: true });
    expect(facts).toMatchObject({ source: undefined, isInDoubt: true });
    expect([ties.sourceNaming(at("t.ts")), ties.followerOf(at("t.ts"))]).toEqual([at("t.sigline.json"), undefined]);
    expect((await analyse("t.ts")).contracts).toEqual([]);
    await index("t.sigline.json", "t.ts");
    expect([ties.sourceNaming(at("t.ts")), ties.followerOf(at("t.ts"))]).toEqual([at("t.ts"), at("t.sigline.json")]);
  });

  test("that no file yields can still be given a source", async () => {
    const { at, checkIn, index, offered, write } = project({ "t.ts": send });
    await checkIn("t.ts", "t.sigline.json", { older: true });
    write({ "t.ts": "export function stop() {}" });
    expect(await offered("t.sigline.json")).toEqual(["t.ts"]);
    expect((await index("t.sigline.json", "t.ts")).source).toBe(at("t.ts"));
  });

  test("that two files yield offers both", async () => {
    const entry = '/** @module\n@name tool */\nexport * from "./add.js";';
    const { checkIn, offered } = project({ "a.ts": entry, "b.ts": entry, "add.ts": add });
    await checkIn("b.ts", "tool.sigline.json", { older: true });
    expect(await offered("tool.sigline.json")).toEqual(["a.ts*", "b.ts*", "add.ts"]);
  });
});

describe("two specs of one source", () => {
  const edited = add.replace(", force = false", "");
  const withCopy = async (copy = {}) => {
    const made = project({ "src/index.ts": add });
    await made.checkIn("src/index.ts", "released.sigline.json", copy);
    await made.checkIn("src/index.ts", "ship.sigline.json");
    made.write({ "src/index.ts": edited });
    const follower = () => made.ties.followerOf(made.at("src/index.ts"));
    const breaks = async () => breaksOf((await made.analyse("src/index.ts")).contracts, follower(), basename);
    return { ...made, follower, breaks };
  };

  test("give one warning, and neither follows the code until the user picks", async () => {
    const { at, breaks, follower, pick } = await withCopy();
    expect(follower()).toBeUndefined();
    expect(await breaks()).toMatchObject([
      { message: expect.stringMatching(/--force.*\(ship.sigline.json, released.sigline.json\)$/), offersUpdate: true },
    ]);
    pick("src/index.ts", "ship.sigline.json");
    expect(follower()).toBe(at("ship.sigline.json"));
  });

  test("once the picked one is updated, the warning names the copy and offers no update", async () => {
    const { breaks, checkIn, pick } = await withCopy();
    pick("src/index.ts", "ship.sigline.json");
    await checkIn("src/index.ts", "ship.sigline.json");
    expect(await breaks()).toMatchObject([
      { message: expect.stringMatching(/ \(released.sigline.json\)$/), offersUpdate: false },
    ]);
  });

  test("a copy that is not valid is not offered for writing either", async () => {
    const { breaks, pick, read, write } = await withCopy();
    pick("src/index.ts", "ship.sigline.json");
    write({ "released.sigline.json": `<<<<<<< HEAD\n${read("released.sigline.json")}` });
    expect((await breaks()).at(-1)).toMatchObject({ code: "unreadable-spec", offersUpdate: false });
  });

  test("the copy does not take the place of a picked spec that is gone", async () => {
    const { at, follower, pick, ties } = await withCopy();
    pick("src/index.ts", "ship.sigline.json");
    ties.bySpec.delete(at("ship.sigline.json"));
    expect(follower()).toBeUndefined();
  });

  test("need a pick also while the source of one is in doubt", async () => {
    const { at, follower, index } = await withCopy({ older: true });
    expect(follower()).toBeUndefined();
    await index("released.sigline.json", "released.sigline.json");
    expect(follower()).toBe(at("ship.sigline.json"));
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

  const specOf = (rest) => JSON.stringify({ sigline: 1, name: "t", ...rest }, null, 2);

  test.each(["./t.ts", "./t.js"])("that names the arguments of %s is still their CLI", async (module) => {
    const parameters = ["left", "right"].map((name) => ({ name, positional: true, schema: { type: "number" } }));
    const handler = { module, export: "add", arguments: ["left", "right"] };
    const { analyse, at, index, ties } = project({
      "t.ts": "export function add(left, right) { return left + right; }",
      "t.sigline.json": specOf({ commands: [{ name: "add", parameters, handler }] }),
    });
    await index("t.sigline.json");
    expect([ties.sources, ties.sourceNaming(at("t.ts"))]).toEqual([[], at("t.sigline.json")]);
    const { cli, diagnostics } = await analyse("t.sigline.json");
    expect(diagnostics).toEqual([]);
    expect(lensesOf(cli, at("t.ts"), { canRun: true })[0].title).toBe("t add [flags] [left] [right]");
  });

  const modules = {
    "t.ts": 'export * from "./more.js";\nexport const db = { migrate() {} };\nfunction hidden() {}',
    "more.ts": "export function list() {}",
    "open.ts": 'export * from "some-package";',
    "t.cjs": "module.exports = { list() {} };",
  };
  const calling = (module, name, more = {}) => ({ handler: { module, export: name, ...more } });

  test.each([
    [calling("./t.ts", "lsit"), ['"lsit"', '"list"']],
    [calling("./t.ts", "hidden"), ['"hidden"', undefined]],
    [calling("./t.ts", undefined), ['"./t.ts"', undefined]],
    [calling("./t.ts", "db", { member: ["migrat"] }), ['"migrat"', '"migrate"']],
    [calling("./gone.ts", "list"), ['"./gone.ts"', undefined]],
    [calling("./t.cjs", "lsit"), ['"lsit"', '"list"']],
    [{ render: { module: "./t.ts", export: "lsit" } }, ['"lsit"', '"list"']],
    [{ parameters: [{ name: "a", parse: { module: "./t.ts", export: "lsit" } }] }, ['"lsit"', '"list"']],
    [calling("./t.ts", "list"), []],
    [calling("./t.ts", "db", { member: ["migrate"] }), []],
    [calling("./t.cjs", undefined), []],
    [calling("./open.ts", "anything"), []],
    [calling("some-package", "anything"), []],
    [{ parameters: [{ name: "a", schema: { type: "object", default: { module: "./data" } } }] }, []],
  ])("with %j has this mark and fix: %j", async (rest, expected) => {
    const text = specOf(rest);
    const { diagnostics } = await project({ ...modules, "t.sigline.json": text }).analyse("t.sigline.json");
    expect(diagnostics.flatMap(({ location, fix }) => [wordAt(text, location), fix?.text])).toEqual(expected);
  });

  test("watches the files that its handlers come from", async () => {
    const { analyse, at } = project({ ...modules, "t.sigline.json": specOf(calling("./t.ts", "list")) });
    const { diagnostics, files } = await analyse("t.sigline.json", { "more.ts": "export function show() {}" });
    expect(diagnostics).toMatchObject([{ code: "no-such-export" }]);
    expect(files).toContain(at("more.ts"));
  });
});
