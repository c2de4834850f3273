import { envPrefixOf, parametersOf, routeTo } from "@sigline/spec/model";
import { describe, expect, test } from "vitest";
import { commandOf, extract, specOf } from "./support";

const file = (tags, rest = "export function f(verbose = false) {}") =>
  `/** @module\n * ${tags.join("\n * ")}\n */\n${rest}`;
const told = ({ diagnostics }) => diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
const command = (text, result = "({ id: 1, owner: { login: 'a' } })") =>
  `/** ${text} */\nexport const f = () => ${result};`;

test("the file's tags set the root's fields", () => {
  const tags = ["@envPrefix A", "@config", "@configLayers", "@formats settings", "@usageStatus 1", "@builtin json off"];
  expect(specOf(file(tags))).toMatchObject({
    sigline: 3,
    configLayers: true,
    formats: true,
    formatSettings: true,
    usageStatus: 1,
    builtins: { json: false },
  });
});

test("no automatic short flag takes a built-in's letter", () => {
  const spec = specOf(
    file(["@builtin version -v", "@builtin json -y"], "/** @confirm */ export function f(verbose = false) {}"),
  );
  expect(spec.builtins).toEqual({ version: { short: "v" }, json: { short: "y" } });
  expect([spec.commands[0].parameters[0].short, spec.commands[0].confirm.short]).toEqual([undefined, undefined]);
});

test.each([
  [file(["@builtin help off"]), /^warning: .*cannot remove --help/],
  [file(["@builtin version -h"]), /^warning: .*-h/],
  [file(["@builtin version -x", "@builtin json -x"]), /^warning: .*-x/],
  [file(["@builtin json -j", "@builtin json off"]), /^warning: .*twice/],
  [file(["@builtin version -v"], "export function f(/** @short v */ loud = false) {}"), /^note: --loud uses -v/],
  [file(["@builtin modules are listed here"]), /^note: @builtin takes/],
  [file(["@usageStatus 0"]), /^warning: .*1 to 125/],
  [file(["@configLayers"]), /^note: .*needs @config/],
  [file(["@formats settings"]), /^note: .*needs @envPrefix or @config/],
  [file(["@formats settings", "@envPrefix A"], "export function f(format = '') {}"), /^warning: .*A_FORMAT/],
  [file(["@formats settings", "@config"], "export function f(format = '') {}"), /^warning: .*key "format"/],
  [file(["@envPrefix off"]), /^note: .*sets the prefix to "off"/],
  [command("@columns id owner.name"), /^note: .*"owner.name"/],
  [command("@columns idd", "[{ id: 1 }]"), /^note: .*"idd"/],
  [command("Lists.\n * @columns The fields to show."), /^note: @columns takes/],
  ["export function f(/** @implies yes */ force = false) {}", /^note: .*has @confirm/],
  ["/** @confirm */ export function f(/** @implies yes */ name = '') {}", /^note: .*only to a switch/],
  [
    `export function g() {}\n/** @context always\n */ export const log = (a: symbol): Log => a;\ninterface Log {}`,
    /^warning: .*"g"/,
  ],
])("%j is reported", (source, expected) => expect(told(extract(source)).at(-1)).toMatch(expected));

test.each([
  "({ id: 1, owner: { login: 'a' } })",
  "[{ id: 1, owner: null as { login: string } | null }]",
  "JSON.parse('')",
])("@columns names fields of %s", (result) =>
  expect(specOf(command("@columns id, owner.login", result)).commands[0].columns).toEqual(["id", "owner.login"]),
);

test("the nearest @envPrefix wins, and a provider that always runs gives every command its flags", () => {
  const spec = specOf(
    file(
      ["@envPrefix APP"],
      `interface Log {}
      /** @context always @envPrefix LOG */ export const log = (quiet = false): Log => ({});
      /** @envPrefix DB @noConfig */ export const db = { a(x = 1) {}, /** @envPrefix off */ b(x = 1) {} };`,
    ),
  );
  const prefixes = (route) => parametersOf(route).map((one) => envPrefixOf(route, one));
  expect(["a", "b"].map((name) => prefixes(routeTo(spec, ["db", name])))).toEqual([
    ["DB", "LOG"],
    [undefined, "LOG"],
  ]);
  expect(spec.commands[0].noConfig).toBe(true);
});

test("a mounted CLI keeps the outer prefix, as it did in the releases, unless its export has the tag", () => {
  const mounted = (tag) =>
    extract({
      "cli.ts": file(["@envPrefix APP"], `${tag} export * as db from "./db";`),
      "db.ts": file(["@envPrefix DB"]),
    });
  expect(mounted("").spec.commands[0].envPrefix).toBeUndefined();
  expect(told(mounted(""))).toEqual([expect.stringMatching(/^note/)]);
  expect(mounted("/** @envPrefix DB */").spec.commands[0].envPrefix).toBe("DB");
});

test("@implies yes answers the question, unless a parameter has that name", () => {
  const [force] = specOf(
    "/** @confirm */ export default function f(/** @implies yes all */ force = false, all = false) {}",
  ).parameters;
  expect(force).toMatchObject({ impliesYes: true, implies: { all: true } });
  const [plain] = commandOf("/** @implies yes */ force = false, yes = false").parameters;
  expect([plain.implies, plain.impliesYes]).toEqual([{ yes: true }, undefined]);
});

test("a comment can hold its own end, and a value's name an @", () => {
  const spec = specOf(
    "/** Reads **\\/*.ts.\n * @example f '*\\/5' */\nexport default function f(/** @valueName TOOL@VERSION */ a = '') {}",
  );
  expect(spec).toMatchObject({
    summary: "Reads **/*.ts.",
    examples: ["f '*/5'"],
    parameters: [{ valueName: "TOOL@VERSION" }],
  });
});

describe("a computed default", () => {
  const preamble =
    "declare const process: { env: Record<string, string> };\nconst fallback = 'unseen';\nconst { KEY } = process.env;";
  const read = (parameters) => commandOf(parameters, preamble);

  test.each([
    ["{ host: process.env.HOST, ssl: true }", true],
    ["{ ...JSON.parse(''), ssl: true }", true],
    ["{ ssl: true, ...JSON.parse('') }", undefined],
  ])("%s gives ssl the default %s", (initializer, value) => {
    const [db] = read(`db: { host: string; ssl: boolean } = ${initializer}`).parameters;
    expect([db.schema.default, db.schema.properties.ssl.default]).toEqual([undefined, value]);
  });

  test("of an options object applies its literals once a flag is given", () =>
    expect(
      read("options: { host?: string; ssl: boolean } = { host: process.env.HOST, ssl: true }").unions,
    ).toMatchObject([{ optional: true, whenGiven: true, members: [{ schemas: { ssl: { default: true } } }] }]));

  test.each([
    ["options = { host: process.env.HOST, ssl: true }", ["lost-default"]],
    ["{ host, ssl } = { host: process.env.HOST, ssl: true }", ["lost-default"]],
    ["options = { host: process.env.HOST }", []],
    ["{ host = process.env.HOST, ssl = true } = {}", []],
  ])("%s gets the notes %j", (parameters, codes) => {
    const { diagnostics } = extract(`${preamble}\nexport function f(${parameters}) {}`);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  test.each([
    [
      "/** @secret */ a = process.env.A ?? process.env['B'] ?? KEY ?? 'seen'",
      { variables: ["KEY", "A", "B"], literals: ["seen"] },
    ],
    [
      "/** @secret */ a = process.env.MODE === 'test' ? 'seen' : process.env.A.trim()",
      { variables: ["A"], literals: ["seen"] },
    ],
    ["/** @secret */ a = process.env.A ?? fallback", { variables: ["A"] }],
    ["/** @secret @default from A */ a = process.env.A ?? 'unseen'", { variables: ["A"] }],
    [
      "db: { host: string; /** @secret */ key: string } = { host: process.env.HOST, key: process.env.A }",
      { variables: ["A"] },
    ],
    ["db: { host: string; /** @secret */ key: string } = { host: process.env.HOST, key: fallback }", undefined],
    ["a = process.env.A", undefined],
  ])("%s names its secrets, and shows no more of them", (parameter, secrets) => {
    const spec = read(parameter);
    expect(spec.parameters[0].defaultSecrets).toEqual(secrets);
    expect(JSON.stringify(spec)).not.toContain("unseen");
  });
});
