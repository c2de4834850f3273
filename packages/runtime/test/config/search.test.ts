import { chownSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";

test("only the nearest file is read", async () => {
  const { run } = project({ "app.config.toml": "verbose = true", "a/app.config.YML": "port: 1", "a/b/c/x": "" });
  expect(await run("stop", { cwd: "a/b/c" })).toEqual({ port: 1 });
  expect(await run("stop --no-config", { cwd: "a" })).toEqual({});
});

test("the search ends at the repository's root and at the home folder", async () => {
  const { folder, run } = project({ "app.config.yaml": "port: 1", "repo/.git": "", "repo/a/x": "", "home/a/x": "" });
  expect(await run("stop", { cwd: "home/a" })).toEqual({ port: 1 });
  expect(await run("stop", { cwd: "repo/a" })).toEqual({});
  expect(await run("stop", { cwd: "home/a", env: { HOME: join(folder, "home/") } })).toEqual({});
});

test("the user's config folder comes last", async () => {
  const { folder, run } = project({
    ".config/app.config.yaml": "port: 1",
    "xdg/app/app.config.yaml": "port: 2",
    "a/app.config.yaml": "port: 3",
  });
  expect(await run("stop")).toEqual({ port: 1 });
  expect(await run("stop", { env: { XDG_CONFIG_HOME: join(folder, "xdg") } })).toEqual({ port: 2 });
  expect(await run("stop", { cwd: "a" })).toEqual({ port: 3 });
});

test("two files in one folder are an error, which --config settles", async () => {
  const { run } = project({ "app.config.json": "{}", "app.config.yaml": "port: 1" });
  expect(await run("stop")).toMatch(/^2 .*app\.config\.json, app\.config\.yaml/);
  expect(await run("stop --config app.config.yaml")).toEqual({ port: 1 });
});

test("a named file must be there", async () => {
  const { run } = project({ "app.config.json/x": "" });
  expect(await run("stop")).toEqual({});
  expect(await run("stop --config none.toml")).toMatch(/^2 .*none\.toml does not exist/);
  expect(await run("stop --config app.config.json")).toMatch(/^2 .*is a folder/);
});

test.runIf(process.getuid?.() === 0)("another user's file is skipped, unless it is named", async () => {
  const { folder, run } = project({ "app.config.yaml": "port: 1", "a/app.config.yaml": "port: 2" });
  chownSync(join(folder, "a/app.config.yaml"), 1234, 1234);
  expect(await run("stop", { cwd: "a" })).toEqual({ port: 1 });
  expect(await run("stop --config app.config.yaml", { cwd: "a" })).toEqual({ port: 2 });
});
