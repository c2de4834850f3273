import { describe, expect, test } from "vitest";
import { createCli } from "../../src/api/node/index.js";
import { anyOf, boolean, flag, list, number, object, parsed, positional, specOf, string, tuple } from "./support.js";

const cases = (spec, rows) => test.each(rows)("%j", (line, expected) => expect(parsed(spec, line)).toEqual(expected));

describe("flags", () => {
  const spec = specOf([
    flag("name", string, { short: "n", aliases: ["title", "t"] }),
    flag("all", boolean, { short: "a" }),
    flag("noAll2", boolean),
    flag("size", number, { short: "s" }),
    flag("verbose", number, { short: "v", count: true }),
    flag("snapshot", anyOf(string, boolean)),
    flag("host", string, { short: "h" }),
    flag("one", boolean, { short: "1" }),
    flag("db", object({ maxSize: number, tls: object({ on: boolean }) })),
  ]);
  cases(spec, [
    ["--title a -t b", { name: "b" }],
    ["-n=a -s-5", { name: "a", size: -5 }],
    ["-s -1 --name=\u00030", { size: -1, name: "\u00030" }],
    ["-avs 3 -vv", { all: true, verbose: 3, size: 3 }],
    ["-avnhello", { all: true, verbose: 1, name: "hello" }],
    ["--verbose=2 -v", { verbose: 3 }],
    ["-a=no", { all: false }],
    ["--no-all --all --no_all", { all: false }],
    ["--no-all2", { noAll2: true }],
    ["--snapshot --snapshot=beta", { snapshot: "beta" }],
    ["-h example -s -1 -1", { host: "example", size: -1, one: true }],
    ["--db.max_size 1 --no-db.tls.on --db={}", { db: { maxSize: 1, tls: { on: false } } }],
    ["--no-all=yes", ["unexpected-value"]],
    ["--no-name", ["unknown-flag"]],
    ["-az", ["unknown-flag"]],
    ["--snapshot beta", ["detached-value"]],
    ["--all no", ["detached-value"]],
    ["--name --", ["missing-value"]],
    ["--nmae x --size big -az", ["unknown-flag", "unknown-flag", "invalid-value"]],
  ]);
});

describe("positionals", () => {
  cases(specOf([positional("from", list(string)), positional("to"), flag("force", boolean)]), [
    ["a --force b c", { from: ["a", "b"], to: "c", force: true }],
    ["--to c a b", { from: ["a", "b"], to: "c" }],
    ["--to c --from a b", { from: ["a", "b"], to: "c" }],
    ["--force -- true -x", { from: ["true"], to: "-x", force: true }],
    ["a", ["missing-parameter"]],
    ["a --to", ["missing-value"]],
  ]);
  cases(specOf([positional("first", string, { required: false }), positional("at", tuple(number, number))]), [
    ["1 -2", { at: [1, -2] }],
    ["a 1 2", { first: "a", at: [1, 2] }],
    ["--at 1 2 a", { first: "a", at: [1, 2] }],
    ["[1,2]", { at: [1, 2] }],
    ["--at 1", ["missing-value"]],
    ["a 1 2 3", ["extra-positional"]],
  ]);
});

describe("several words after a flag", () => {
  cases(specOf([positional("file"), flag("tags", list(string)), flag("pairs", list(tuple(string, number)))]), [
    ["--tags a f --tags b c", { file: "f", tags: ["a", "b", "c"] }],
    [
      "f --pairs a 1 b 2",
      {
        file: "f",
        pairs: [
          ["a", 1],
          ["b", 2],
        ],
      },
    ],
    ["f --tags=a b", ["extra-positional"]],
    ["f --tags a -- b", ["extra-positional"]],
  ]);
});

describe("passthrough", () => {
  const rest = positional("rest", list(string), { passthrough: true, required: false });
  cases(specOf([positional("program"), rest, flag("dry", boolean)]), [
    ["--dry git --dry -- --help", { dry: true, program: "git", rest: ["--dry", "--", "--help"] }],
    ["-- -git x", { program: "-git", rest: ["x"] }],
    ["--program git --oneline --dry", { program: "git", rest: ["--oneline", "--dry"] }],
    ["--oneline git", ["unknown-flag"]],
  ]);
});

describe("routing", () => {
  const cli = createCli(
    specOf(
      [flag("group", string, { short: "g" }), flag("tags", list(string)), flag("local", boolean, { shared: false })],
      {
        defaultCommand: "add",
        commands: [
          { name: "add", parameters: [positional("item", string, { required: false }), flag("version")] },
          { name: "list", aliases: ["ls"], parameters: [flag("grep", string, { short: "g" })] },
          { name: "remote", commands: [{ name: "show" }] },
        ],
      },
    ),
  );
  test.each([
    ["--group ls ls", ["list"], { group: "ls" }],
    ["-g a ls -g b", ["list"], { group: "a", grep: "b" }],
    ["--tags a remote --tags b show --tags c d", ["remote", "show"], { tags: ["a", "b", "c", "d"] }],
    ["-g a pen", ["add"], { group: "a", item: "pen" }],
    ["-- ls", ["add"], { item: "ls" }],
    ["--version 2 ls", ["add"], { version: "2", item: "ls" }],
  ])("%s", (line, command, input) => expect(cli.parse(line.split(" "), {})).toEqual({ command, input }));

  test.each([
    ["--help", []],
    ["pen --help", ["add"]],
    ["-h ls", ["list"]],
    ["help remote show", ["remote", "show"]],
    ["remote help show", ["remote", "show"]],
    ["remote nothing --wrong --help", ["remote"]],
  ])("%s asks for help", (line, command) =>
    expect(cli.parse(line.split(" "), {})).toEqual({ command, input: {}, request: "help" }),
  );

  test.each([
    ["remote", ["missing-command"]],
    ["remote shwo --x", ["unknown-command"]],
    ["help nothing", ["unknown-command"]],
    ["remote --depth 3 show", ["unknown-flag"]],
    ["ls --local", ["unknown-flag"]],
  ])("%s is refused", (line, codes) =>
    expect(() => cli.parse(line.split(" "), {})).toThrow(
      expect.objectContaining({ problems: codes.map((code) => expect.objectContaining({ code })) }),
    ),
  );
});

test("a shared flag before the command's name fills the positional that replaces it", () => {
  const spec = specOf([flag("name")], { commands: [{ name: "greet", parameters: [positional("name")] }] });
  expect(parsed(spec, "--name a greet")).toEqual({ name: "a" });
  expect(parsed(spec, "--name a greet b")).toEqual(["extra-positional"]);
});

test("a required boolean is false when absent, though it could be null", () =>
  expect(parsed(specOf([flag("x", { type: ["boolean", "null"] }, { required: true })]), "")).toEqual({ x: false }));

describe("unions of parameters", () => {
  const members = [
    { values: ["disk"], parameters: ["path", "size"], required: ["kind", "path"], schemas: { size: number } },
    { values: ["bucket"], parameters: ["size", "region"], required: ["kind"] },
  ];
  const parameters = [
    flag("kind", { enum: ["disk", "bucket"] }),
    flag("path"),
    flag("size"),
    flag("region", { default: "eu" }),
  ];
  const spec = specOf(parameters, { envPrefix: "APP", unions: [{ discriminant: "kind", members }] });
  cases(spec, [
    ["--kind disk --path p --size 1", { kind: "disk", path: "p", size: 1 }],
    ["--kind bucket --size 1", { kind: "bucket", size: "1", region: "eu" }],
    ["--kind disk --region us", ["missing-parameter", "wrong-member"]],
    ["--path p", ["missing-parameter"]],
  ]);
  test("the command line overrules what the environment says about another member", () =>
    expect(parsed(spec, "--kind disk --path p", { APP_REGION: "us" })).toEqual({ kind: "disk", path: "p" }));

  const either = [
    { parameters: ["url"], required: ["url"] },
    { parameters: ["host", "port"], required: ["host"] },
  ];
  cases(specOf([flag("url"), flag("host"), flag("port")], { unions: [{ members: either, optional: true }] }), [
    ["", {}],
    ["--host h", { host: "h" }],
    ["--port 1", ["missing-parameter"]],
    ["--url u --host h", ["wrong-member"]],
  ]);
});

describe("exclusive flags", () => {
  const spec = specOf([flag("quiet", { ...boolean, default: false }), flag("loud", boolean)], {
    envPrefix: "APP",
    exclusive: [["quiet", "loud"]],
  });
  cases(spec, [
    ["--quiet --loud", ["exclusive"]],
    ["--no-quiet --loud", { quiet: false, loud: true }],
  ]);
  test("the stronger source stands", () =>
    expect(parsed(spec, "--loud", { APP_QUIET: "1" })).toEqual({ quiet: false, loud: true }));
});

test("the environment merges into objects key by key, and never fills a positional", () => {
  const db = { ...object({ host: string, port: number, user: string }), default: { user: "root" } };
  const spec = specOf([positional("target", string, { required: false }), flag("db", db)], { envPrefix: "APP" });
  const env = { APP_TARGET: "prod", APP_DB: '{"host":"a","port":1}', APP_DB_PORT: "2", APP_DB_USER: "" };
  expect(parsed(spec, "--db.host b", env)).toEqual({ db: { user: "root", host: "b", port: 2 } });
});

test("a group of short flags with an unknown letter is no call for help", () =>
  expect(parsed(specOf([flag("token")]), "--token -hunter2")).toEqual(["missing-value"]));

test("all that is wrong inside an object is said at once", () => {
  const spec = specOf([flag("db", object({ host: string, port: { type: "integer" } }, ["host"]))]);
  expect(parsed(spec, "--db.port 1.5")).toEqual(["missing-parameter", "invalid-value"]);
});

describe("overloads", () => {
  cases(
    specOf([positional("n", number)], { overloads: [{ parameters: [positional("text"), flag("upper", boolean)] }] }),
    [
      ["2", { n: 2 }],
      ["2 --upper", { text: "2", upper: true }],
      ["a --upper=maybe", ["invalid-value"]],
    ],
  );
});

describe("limits", () => {
  const handler = { module: "./x.js", arguments: [{ spread: "values" }] };
  const spec = specOf([positional("values", list(number)), flag("tags", list(string))], { handler });
  const many = (length, word) => Array.from({ length }, () => word);
  test("100,000 positionals and 50,000 flags are read in order", () => {
    const { values, tags } = parsed(spec, ["0", ...many(99_999, "1"), ...many(50_000, "--tags=a"), "--tags", "z"]);
    expect([values.length, values[0], tags.length, tags.at(-1)]).toEqual([100_000, 0, 50_001, "z"]);
  });
  test("more values than a call can take are refused", () =>
    expect(parsed(spec, many(100_001, "1"))).toEqual(["too-many"]));
  test("too many words are refused", () => expect(parsed(spec, many(200_001, "--tags=a"))).toEqual(["too-many"]));
  test("a long group of short flags is read", () =>
    expect(parsed(specOf([flag("v", number, { short: "v", count: true })]), [`-${"v".repeat(50_000)}`])).toEqual({
      v: 50_000,
    }));
});
