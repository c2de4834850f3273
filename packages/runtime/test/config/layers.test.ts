import { join } from "node:path";
import { expect, test } from "vitest";
import { createCli, currentCommand } from "../../src/api/node/index.js";
import { project } from "./project.js";

const path = (name, schema = { type: "string" }) => ({ name, schema, file: { use: "path" } });
const parameters = [..."abcde"].map((name) => ({ name }));
const spec = {
  sigline: 3,
  name: "app",
  config: "app",
  configLayers: true,
  envPrefix: "APP",
  envFiles: [".env"],
  commands: [
    {
      name: "show",
      parameters: [...parameters, path("store"), path("roots", { type: "array", items: { type: "string" } })],
    },
    { name: "repair", noConfig: true },
  ],
};
const report = (input) => ({ input, ...currentCommand()?.config });
const cli = createCli(spec, { show: report, repair: report });

test("the files merge from the system's to the last --config", async () => {
  const files = {
    "etc/app.config.yaml": "{ a: system, b: system }",
    ".config/app/app.config.toml": '[show]\nb = "user"\nc = "user"',
    "repo/app.config.json": '{ "c": "outer", "d": "outer" }',
    "repo/inner/app.config.yml": "{ d: inner, e: inner }",
    "repo/inner/ci.yaml": "e: named",
  };
  const { folder, run } = project({ ...files, "repo/.git": "" }, cli);
  expect(await run("show --config ci.yaml", { cwd: "repo/inner" })).toEqual({
    input: { a: "system", b: "user", c: "outer", d: "inner", e: "named" },
    files: Object.keys(files).map((file) => join(folder, file)),
    userFile: join(folder, ".config/app/app.config.toml"),
  });
});

test("a file that is met twice is read once, in its stronger place", async () => {
  const { folder, run } = project({ ".config/app.config.yaml": "a: user", ".config/x.yaml": "a: x" }, cli);
  const { input, files } = await run("show --config x.yaml --config app.config.yaml", { cwd: ".config" });
  expect([input, files]).toEqual([
    { a: "user" },
    ["x.yaml", "app.config.yaml"].map((one) => join(folder, ".config", one)),
  ]);
});

test("a path starts from its own file, or from the home folder", async () => {
  const { folder, run } = project(
    {
      ".config/app.config.yaml": "store: s",
      "a/app.config.yaml": "{ roots: [r, ~/r, ~r], a: ~/text }",
      "b/.env": "APP_STORE=~/e",
    },
    cli,
  );
  const at = (file) => join(folder, file);
  expect((await run("show", { cwd: "a" })).input).toEqual({
    store: at(".config/s"),
    roots: [at("a/r"), at("r"), at("a/~r")],
    a: "~/text",
  });
  expect((await run("show", { cwd: "b" })).input).toEqual({ store: `${folder}/e` });
  expect((await run("show", { env: { APP_STORE: "~" } })).input).toEqual({ store: folder });
  expect((await run("show --store ~/typed")).input).toEqual({ store: "~/typed" });
});

test("each wrong file is named, and a command that reads none still runs", async () => {
  const { folder, run, warnings } = project(
    { ".config/app.config.json": "{", ".config/app.config.yaml": "", "app.config.yaml": "\nstor: 1" },
    cli,
  );
  expect(await run("show")).toMatch(/^2 .*more than one config file.*Merge them.*app\.config\.yaml:2:1: Unknown key/s);
  expect(await run("repair --config x.yaml")).toEqual({
    input: {},
    files: [],
    userFile: join(folder, ".config/app.config.json"),
  });
  expect(warnings).toEqual(["warning: The config file x.yaml is skipped, since this command reads none.\n"]);
  expect(cli.help("repair")).not.toContain("--config");
});

test("a file that is made at userFile is read", async () => {
  const empty = project({}, cli);
  const name = (await empty.run("repair")).userFile.slice(empty.folder.length);
  expect((await project({ [name]: '{ "a": "saved" }' }, cli).run("show")).input).toEqual({ a: "saved" });
});
