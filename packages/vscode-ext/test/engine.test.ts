import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { textOf } from "../../runtime/src/presentation/docs/content.js";
import { placeOf } from "../src/logic/places.js";
import { engine, fixture, project, root, ship, wordAt } from "./support/project.js";

const cliOf = async (text) => (await project({ "t.ts": text }).analyse("t.ts")).cli;
const shipCli = async () => (await project(ship).analyse("ship.ts")).cli;
const nodesOf = (content) => content.flatMap((one) => (typeof one === "string" ? [] : [one, ...nodesOf(one.children)]));

describe("an analysis", () => {
  test("lends its results to the next glance, which is the same in all else", async () => {
    const { analyse, at } = project({ "t.ts": "export function a(n: number) { return { n }; }" });
    await analyse("t.ts");
    const edited = "export function a(n: number, loud = false) { return { n }; }";
    const glance = await engine.glance({ source: at("t.ts"), buffers: { [at("t.ts")]: edited } });
    expect(glance.cli).toEqual((await analyse("t.ts", { "t.ts": edited })).cli);
    expect(JSON.parse(glance.cli.spec).commands[0].returns.properties).toHaveProperty("n");
  });

  test("lists the commands, and whether each can run as it is", async () => {
    const { commands } = await shipCli();
    expect(commands.map(({ path, readiness }) => `${path.join(" ")}: ${readiness}`)).toEqual([
      ": group",
      "deploy: needs-input",
      "status: ready",
      "db: group",
      "db migrate: ready",
      "db backup: needs-input",
    ]);
  });

  test("reads an unsaved tsconfig and an unsaved import, and lists both for watching", async () => {
    const { analyse, at } = project({
      "t.ts": 'import type { Level } from "#level";\nexport default function t(level: Level) {}',
      "tsconfig.json": "{}",
      "lib/level.ts": 'export type Level = "saved" | "old";',
    });
    const { cli, files } = await analyse("t.ts", {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "#level": ["./lib/level.ts"] } } }',
      "lib/level.ts": 'export type Level = "typed" | "new";',
    });
    expect(JSON.parse(cli.spec).parameters[0].schema.enum).toEqual(["typed", "new"]);
    expect(files).toEqual(expect.arrayContaining([at("tsconfig.json"), at("lib/level.ts")]));
  });

  test("works for a buffer that has no file", async () => {
    const { cli } = await project({}).analyse("Untitled-1.ts", { "Untitled-1.ts": "export function a(n: number) {}" });
    expect(cli.commands[1].path).toEqual(["a"]);
  });

  test("answers in the editor's paths when the workspace is behind a link", async () => {
    const link = join(root, "link");
    symlinkSync(project(ship).at("."), link);
    const buffers = { [`${link}/regions.ts`]: 'export type Region = "moon" | "mars";' };
    const { cli, files } = await engine.analyse({ source: `${link}/ship.ts`, buffers, specs: [] });
    expect(cli.spec).toContain("moon");
    expect(new Set(cli.places.map(({ location }) => location.file))).toEqual(new Set([`${link}/ship.ts`]));
    expect(files).toContain(`${link}/regions.ts`);
  });

  test("has the place of each dotted flag, in whatever file declares it", async () => {
    const types = "export interface Db {\n  host: string;\n  tls?: { cert: string };\n}";
    const text = 'import type { Db } from "./types.js";\nexport function up(db?: Db) {}';
    const { cli } = await project({ "t.ts": text, "types.ts": types }).analyse("t.ts");
    const at = (parameter) => placeOf(cli.places, { command: ["up"], parameter }).location;
    expect(["db.host", "db.tls.cert", "db.tls.gone"].map((name) => wordAt(types, at(name)))).toEqual([
      "host",
      "cert",
      "tls",
    ]);
    expect(wordAt(text, at("db"))).toBe("db");
  });

  test("of a spec file has its places, or the errors of sigline validate", async () => {
    const text = '{ "sigline": 1, "name": "s",\n  "commands": [{ "name": "add", "parameters": [{ "name": "n" }] }] }';
    const { analyse } = project({ "s.sigline.json": text });
    const { cli } = await analyse("s.sigline.json");
    expect(wordAt(text, placeOf(cli.places, { command: ["add"], parameter: "n" }).location)).toBe('"n"');
    const broken = await analyse("s.sigline.json", { "s.sigline.json": text.replace("parameters", "params") });
    expect(broken).toMatchObject({ cli: undefined, diagnostics: [{ severity: "error", location: { line: 2 } }] });
  });
});

describe("a page", () => {
  const targetsOf = (cli, command, columns = 80) =>
    nodesOf(engine.page({ cli, command, view: "help", columns }).content).flatMap(({ subject }) =>
      subject ? [...subject.command, subject.parameter ?? []].flat().join(" ") : [],
    );

  test.each([30, 80])("of help links each parameter and command, at %d columns", async (columns) => {
    const cli = await shipCli();
    expect(targetsOf(cli, ["deploy"], columns)).toEqual(
      ["service", "region", "replicas", "dryRun"].map((name) => `deploy ${name}`),
    );
    expect(targetsOf(cli, [], columns)).toEqual(["deploy", "status", "db"]);
  });

  test("of help links negated, dotted and variadic parameters, and a default command's", async () => {
    const cli = await cliOf(`export default function go(files: string[], wait = true, db?: { maxSize: number }) {}
      export function other() {}`);
    expect(targetsOf(cli, [])).toEqual(["go", "other", "go files", "go wait", "go db", "go db.maxSize"]);
  });

  test("of the spec is what extract writes, and of Markdown one command's section", async () => {
    const { analyse, at } = project({ ...ship, "package.json": '{ "version": "1.2.3" }' });
    const { cli } = await analyse("ship.ts");
    const written = await engine.specText({ source: at("ship.ts"), specFile: at("ship.sigline.json"), buffers: {} });
    const printed = written.replace('  "x-source": "./ship.ts",\n', "");
    const spec = engine.page({ cli, command: [], view: "spec", columns: 80 });
    expect([spec.text, textOf(spec.content[0])]).toEqual([printed, printed]);
    const { text } = engine.page({ cli, command: ["db", "backup"], view: "markdown", columns: 80 });
    expect(text).toMatch(/^## ship db backup\n\nWrite a backup\./);
  });

  test.each(["help", "spec", "markdown"])("of %s keeps a comment's text as text", async (view) => {
    const comment = "<script>x</script> [a](command:b) ![c](d.png)";
    const cli = await cliOf(`/** ${comment} */ export default function t() {}`);
    const { content } = engine.page({ cli, command: [], view, columns: 80 });
    expect(content.map(textOf).join("")).toContain(comment);
  });
});

describe("a tried line", () => {
  test.each([
    ["deploy 'my api' -r eu", "valid", 'Would run ship deploy service"my api"region"eu"'],
    ["deploy api --regoin eu", "refused", "--region"],
    ["deploy 'api", "refused", "The quote ' is not closed."],
    ["db --help", "built-in", "Would print the help of ship db"],
  ])("%s is %s", async (line, verdict, text) => {
    const attempt = await engine.tryLine({ cli: await shipCli(), line, caret: 0 });
    expect(attempt.verdict).toBe(verdict);
    expect(`${attempt.headlines} ${attempt.content.map(textOf).join("")}`).toContain(text);
  });

  test.each([
    ["db mi|", "db migrate "],
    ["deploy --reg|oin eu", "deploy --region eu"],
    ["deploy api --region=a|", "deploy api --region=asia "],
  ])("%s completes to %s", async (typed, expected) => {
    const line = typed.replace("|", "");
    const { completions } = await engine.tryLine({ cli: await shipCli(), line, caret: typed.indexOf("|") });
    expect(completions.map(({ text, from, to }) => line.slice(0, from) + text + line.slice(to))).toEqual([expected]);
  });

  test("a completion is quoted, and a secret is not shown", async () => {
    const cli = await cliOf('export default function t(city: "New York" | "Oslo", /** @secret */ token = "") {}');
    expect((await engine.tryLine({ cli, line: "N", caret: 1 })).completions[0].text).toBe("'New York' ");
    expect(JSON.stringify(await engine.tryLine({ cli, line: "Oslo --token abc", caret: 0 }))).not.toContain("abc");
  });
});

describe("a CLI with providers, files, a question and formats", () => {
  const ops = fixture("ops.ts");
  const analysis = project({ "ops.ts": ops }).analyse("ops.ts");

  test.each([
    ["--profile prod purge red", "valid", "Asks: Delete red?\nHooks: audited\nProviders: login"],
    ["purge red --yes", "valid", '"dev"defaultHooks: audited'],
    ["list --profile prod", "refused", "--profile"],
    ["list --format csv --fields name", "valid", "Prints: name as csv"],
    ["list --fields nmae", "refused", "name"],
    ["copy - /no/such/out.txt", "valid", 'from"-"standard inputto"/no/such/out.txt"written'],
    ["copy missing.txt -", "valid", 'from"missing.txt"readto"-"standard output'],
  ])("%s is %s", async (line, verdict, text) => {
    const attempt = await engine.tryLine({ cli: (await analysis).cli, line, caret: line.length });
    expect(`${attempt.verdict} ${attempt.headlines} ${attempt.content.map(textOf).join("")}`).toContain(text);
    expect(attempt.verdict).toBe(verdict);
  });

  test("has every page, and each link in its help leads to that name", async () => {
    const { cli } = await analysis;
    for (const { path: command } of cli.commands)
      for (const view of ["help", "spec", "markdown"])
        for (const { subject } of nodesOf(engine.page({ cli, command, view, columns: 80 }).content))
          if (subject?.parameter)
            expect(wordAt(ops, placeOf(cli.places, subject).location)).toBe(subject.parameter.split(".").at(-1));
  });

  test("a provided parameter has its provider", async () => {
    const provided = (await analysis).cli.places.filter(({ provider }) => provider);
    expect(provided.map(({ location, provider }) => [wordAt(ops, location), wordAt(ops, provider.location)])).toEqual([
      ["session", "login"],
    ]);
  });
});

describe("a CLI with schemas and the tags of format 3", () => {
  const analysis = project({ "club.ts": fixture("club.ts"), "package.json": '{ "version": "1.2.3" }' }).analyse(
    "club.ts",
  );

  test.each([
    [
      "join --age 12",
      "unchecked",
      /^Would run club join if it passes the schema of age, which the preview does not run/,
    ],
    ["join --nick Al", "unchecked", /if it passes the @parse function of nick, which/],
    ["join", "valid", /Providers: logging$/],
    ["join --admin", "valid", /Kept from MCP: admin$/],
    ["wipe", "valid", /Asks: Really\?.*Kept from MCP: this command$/s],
    ["wipe --force", "valid", /^(?!.*Asks)/s],
    ["list --quiet", "valid", /Prints: name, age on a terminal$/],
    ["list --format table --no-header", "valid", /Prints: name, age as table without a header$/],
    ["list --format csv", "valid", /Prints: csv$/],
    ["list --fields id", "valid", /Prints: id$/],
    ["-V", "built-in", /the version, 1\.2\.3/],
    ["list --json", "refused", /--json.*Exit status: 64$/s],
  ])("%s is %s", async (line, verdict, text) => {
    const attempt = await engine.tryLine({ cli: (await analysis).cli, line, caret: line.length });
    expect(`${attempt.headlines} ${attempt.content.map(textOf).join("")}`).toMatch(text);
    expect(attempt.verdict).toBe(verdict);
  });

  test("has no diagnostics, and its help and completions follow the tags", async () => {
    const { cli, diagnostics } = await analysis;
    expect(diagnostics).toEqual([]);
    expect(engine.page({ cli, command: [], view: "help", columns: 80 }).text).toMatch(/^(?!.*--json).*-V, --version/s);
    const { completions } = await engine.tryLine({ cli, line: "list --no-h", caret: 11 });
    expect(completions.map(({ label }) => label)).toEqual(["--no-header"]);
  });

  test("a schema for a whole object is named by the flags that were given", async () => {
    const standardSchema = { module: "./t.js", export: "Options" };
    const handler = { module: "./t.js", arguments: [{ object: { a: "a", b: "b" }, standardSchema }] };
    const spec = JSON.stringify({ sigline: 2, name: "t", parameters: [{ name: "a" }, { name: "b" }], handler });
    const { headlines } = await engine.tryLine({ cli: { spec }, line: "--b x", caret: 0 });
    expect(headlines[0]).toContain("the schema of b,");
  });

  const folder = new URL("../../spec/test/fixtures/format-3/", import.meta.url);
  test.each(readdirSync(folder))("the spec file %s has every page", async (name) => {
    const { cli } = await project({ [name]: readFileSync(new URL(name, folder), "utf8") }).analyse(name);
    for (const { path: command } of cli.commands)
      for (const view of ["help", "spec", "markdown"])
        expect(engine.page({ cli, command, view, columns: 80 }).text).toContain(command.at(-1) ?? cli.name);
  });
});
