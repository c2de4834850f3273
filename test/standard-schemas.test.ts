import { join } from "node:path";
import { Readable } from "node:stream";
import { beforeAll, describe, expect, test } from "vitest";
import { createExtractor } from "../packages/extract/src/index";
import { nodeHost } from "../packages/extract/src/node/index";
import { createCli } from "../packages/runtime/src/api/node/index";
import { diffSpecs } from "../packages/spec/src/index";

const folder = join(import.meta.dirname, "fixtures/schemas");
const extractor = createExtractor(nodeHost());

async function open(name: string, others = {}) {
  const file = join(folder, `${name}.ts`);
  const { spec, diagnostics } = extractor.extract(file);
  const cli = createCli(spec, { ...others, ...(await import(file)) });
  const run = async (line: string | string[], stdin?) => {
    const output = { stdout: "", stderr: "" };
    const to = (stream) => ({
      write(text) {
        output[stream] += text;
      },
    });
    const words = typeof line === "string" ? line.split(" ") : line;
    const status = await cli.run([...words, "--json"], { stdout: to("stdout"), stderr: to("stderr"), stdin });
    return status === 0 ? JSON.parse(output.stdout) : `${status} ${output.stderr.split("\n\n")[0].trim()}`;
  };
  const told = (command: string) =>
    diagnostics.filter((one) => one.command?.[0] === command).map(({ severity, code }) => `${severity} ${code}`);
  return { spec, diagnostics, cli, run, told };
}

describe.each(["zod4", "zod3", "valibot", "arktype"])("%s", (library) => {
  let app: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    app = await open(library);
  }, 120_000);
  const email = "ann@example.com";

  test("the function gets the output, with the schema's defaults", async () => {
    expect(await app.run(`add --email ${email}`)).toEqual({ email, team: "core" });
    const words = ["add", "--email", email, "--team", " web ", "--age", "30", "--db.host", "db1"];
    expect(await app.run(words)).toEqual({ email, team: "web", age: 30, db: { host: "db1", port: 54 } });
  });

  test("for an input type it gets the checked input", async () => {
    expect(await app.run(["raw", "--email", email, "--team", " web "])).toEqual({ email, team: " web " });
    expect(await app.run("raw --email nope")).toMatch(/^2 .*--email/);
  });

  test("each issue names its flag", async () => {
    const text = await app.run("add --email nope --age 12 --db.host x --db.port 100");
    expect(text).toContain('Invalid value "nope" for --email: not an address.');
    for (const subject of ["12 for --age", '"x" for --db.host', "100 for --db.port"]) expect(text).toContain(subject);
  });

  test("a refinement across fields names them all", async () => {
    expect(await app.run("span --from 1 --to 2")).toEqual({ from: 1, to: 2 });
    expect(await app.run("span --from 2 --to 1")).toBe(
      "2 error: Invalid values for --from and --to: from must be below to.",
    );
  });

  test("a check is awaited, and an item's schema is for each item", async () => {
    expect(await app.run("claim ann")).toBe("ann");
    expect(await app.run("claim root")).toBe('2 error: Invalid value "root" for <name>: it is taken.');
    expect(await app.run("claim-all a b")).toEqual(["a", "b"]);
    expect(await app.run("claim-all a root")).toContain('"root" for <names> (item 2): it is taken.');
  });

  test.each(["hunter2-long", "ab"])("the secret %s stays out of another flag's message", async (token) => {
    expect(await app.run(`login --user zoe --token ${token}`)).toBe(
      '2 error: Invalid value "zoe" for --user: has no "***".',
    );
  });

  test("a transform is applied only under @schema", async () => {
    expect(await app.run("tag a+b")).toEqual(["a", "b"]);
    expect(await app.run("untagged a+b c")).toEqual(["a+b", "c"]);
    expect(app.diagnostics.map(({ command, severity, code }) => [command, severity, code])).toEqual([
      [["untagged"], "note", "schema-not-applied"],
    ]);
  });

  test("parse runs no schema", () => {
    expect(app.cli.parse(["add", "--email", "nope", "--age", "12"]).input).toEqual({ email: "nope", age: 12 });
  });

  test("a schema is no command", () => {
    const names = app.spec.commands.map(({ name }) => name);
    expect(names).toEqual(["add", "raw", "span", "claim", "claim-all", "login", "tag", "untagged"]);
  });

  test("short flags follow the output's order, as they did before schemas were applied", async () => {
    expect(await app.run(`add -e ${email} -t web`)).toEqual({ email, team: "web" });
  });

  if (library !== "arktype")
    test("help has the schema's literals", () => {
      const help = app.cli.help(["add"], { columns: 200 });
      expect(help).toMatch(/--email <email> +Where to write\./);
      expect(help).toMatch(/--team <string> .*default: core/);
      expect(help).toMatch(/--age <integer> .*at least 18/);
      expect(help).toMatch(/--db\.host <string> +Its name\..*at least 2/);
      expect(help).toMatch(/--db\.port <number> .*at most 99.*default: 54/);
    });
});

describe("edges", () => {
  let app: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    app = await open("edges", await import("./fixtures/schemas/shared"));
  }, 120_000);

  test.each([
    ["port", 80],
    ["optional", "none"],
    ["own-default", 100],
    ["double", 4],
    ["double --number 4", 8],
    ["files a b", ["a", "b"]],
    ["shape --kind square --side 2", { kind: "square", side: 2 }],
    ["count 2", 2],
    ["even 2", 2],
  ])("%s", async (line, result) => {
    expect(await app.run(line)).toEqual(result);
  });

  test.each([
    ["optional --port 100", "--port"],
    ["option --to nope", "--to"],
    ["plain nope", "<to>"],
    ["files", "name a file"],
    ["shape --kind circle --radius 0", "--radius"],
    ["count 0", "<count>"],
    ["even 3", "odd"],
    ["mailer --from nope send", "--from"],
    ["steps --to nope", "--to"],
  ])("%s is refused", async (line, text) => {
    expect(await app.run(line)).toMatch(new RegExp(`^2 error: Invalid value .*${text}`));
  });

  test("a schema sees what @parse made, and a secret stays masked in that too", async () => {
    expect(await app.run("key --key xyzzy")).toBe("2 error: Invalid value for --key at ***: *** has expired.");
  });

  test("a schema that throws is a failure, and no usage error", async () => {
    expect(await app.run("broken x")).toMatch(/^1 .*the database is down/);
  });

  test.each([
    ["hidden x", "x"],
    ["toggle --on", true],
    ["indirect --text a", { text: ["a"] }],
    ["part --text a", { text: ["a"] }],
  ])("%s means what it would without its schema, and a note says so", async (line, result) => {
    expect(await app.run(line)).toEqual(result);
    expect(app.told(line.split(" ")[0])).toEqual(["note schema-not-applied"]);
  });

  test.each(["no-such", "not-exported", "other-type", "nested", "stray"])("%s does not fail open", async (command) => {
    expect(await app.run(command)).toMatch(/^1 .*is unavailable.*@schema/);
    expect(app.told(command)).toContain("warning unapplied-schema");
  });

  test("a near miss is a warning, and other text a note", () => {
    expect([app.told("slip"), app.told("prose")]).toEqual([["warning unknown-tag"], ["note invalid-tag"]]);
  });

  test("a schema that the handlers lack stops the command", async () => {
    expect(await (await open("edges")).run("plain a@example.com")).toMatch(
      /^1 .*schema "Email".*Add it to the handlers/,
    );
  });

  test("diff sees a stated limit, and a schema that comes or goes", () => {
    const changed = (from: RegExp, to: string) => JSON.parse(JSON.stringify(app.spec).replace(from, to));
    const codes = (next) => [
      ...new Set(diffSpecs(app.spec, next).changes.map(({ level, code }) => `${level} ${code}`)),
    ];
    expect(codes(changed(/"maximum":99/g, '"maximum":9'))).toEqual(["major input-narrowed"]);
    expect(codes(changed(/"standardSchema"/g, '"x-gone"'))).toContain("major undecided");
  });
});

test("a schema that says no more than its type leaves the spec in format 1", async () => {
  const { spec, diagnostics } = await open("plain");
  expect([spec.sigline, diagnostics]).toEqual([1, []]);
});

test("a provider's schema is applied for the commands that need the provider, and no other", async () => {
  const { run } = await open("provided");
  expect([await run("ping --host db"), await run("local")]).toEqual(["db:80", "no server"]);
  expect(await run("ping --host x")).toMatch(/^2 .*"x" for --host/);
});

test("each of a stream's JSON Lines goes through its schema", async () => {
  const { run, told } = await open("lines");
  const piped = (command, text) => run(command, Readable.from([Buffer.from(text)]));
  expect(await piped("sales", '{"item":" tea "}\n')).toEqual([{ item: "tea", count: 1 }]);
  expect(await piped("raw", '{"item":" tea "}\n')).toEqual([{ item: " tea " }]);
  expect(await piped("sales", '{"item":"tea"}\n\n{"item":"t"}\n')).toMatch(/^2 error: stdin:3: .*item: Too small/);
  expect(await piped("tagged", '{"n":2}\n')).toEqual([{ twice: 4 }]);
  expect([told("sales"), told("untagged")]).toEqual([[], [expect.stringMatching(/^note /)]]);
});
