import { chownSync } from "node:fs";
import { delimiter, join, posix, relative } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { findConfigs } from "../../src/features/config/search.js";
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

test("the XDG folders count only if absolute, and the system's come after the user's", async () => {
  const { folder, run } = project({
    "home/.config/app.config.yaml": "port: 1",
    "near/app.config.yaml": "port: 2",
    "one/app/app.config.yaml": "port: 3",
    "two/app.config.yaml": "port: 4",
  });
  const [HOME, near] = [join(folder, "home"), relative(".", join(folder, "near"))];
  const XDG_CONFIG_DIRS = [near, "", ...["none", "one", "two"].map((name) => join(folder, name))].join(delimiter);
  expect(await run("stop", { env: { HOME, XDG_CONFIG_HOME: near, XDG_CONFIG_DIRS } })).toEqual({ port: 1 });
  expect(await run("stop", { env: { XDG_CONFIG_DIRS } })).toEqual({ port: 3 });
});

test.each([
  [false, ["/home", "/home/.config", "/home/.config/app", "/etc/xdg", "/etc/xdg/app"]],
  [true, ["/home", "/data", "/data/app"]],
])("APPDATA counts only on Windows: %s", (isWindows, expected) => {
  const folders = [];
  const files = { ...posix, isWindows, realPath: (path) => path, namesIn: (folder) => folders.push(folder) && [] };
  Array.from(findConfigs("app", { cwd: "/home", env: { HOME: "/home", APPDATA: "/data" } }, files));
  expect(folders).toEqual(expected);
});

test("a second --config replaces the first, with a warning", async () => {
  const { run, warnings } = project({ "a.yaml": "timeout: 1", "b.yaml": "port: 2" });
  expect(await run("stop --config b.yaml --config b.yaml")).toEqual({ port: 2 });
  expect(warnings).toEqual([]);
  expect(await run("--config a.yaml stop --config b.yaml")).toEqual({ port: 2 });
  expect(warnings).toEqual(["warning: The config file a.yaml is skipped, since only the last --config counts.\n"]);
});

describe.runIf(process.getuid?.() === 0)("another user's file", () => {
  test("is skipped with a warning, unless it is named", async () => {
    const { folder, run, warnings } = project({ "app.config.yaml": "port: 1", "a/app.config.yaml": "port: 2" });
    chownSync(join(folder, "a/app.config.yaml"), 1234, 1234);
    expect(await run("stop --config app.config.yaml", { cwd: "a" })).toEqual({ port: 2 });
    expect(warnings).toEqual([]);
    expect(await run("stop", { cwd: "a" })).toEqual({ port: 1 });
    expect(await run("stop --port x", { cwd: "a" })).toMatch(/^2 /);
    expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/ a\/app\.config\.yaml is skipped.*--config/)));
  });

  test("is read if it is root's", async () => {
    const { run, warnings } = project({ "app.config.yaml": "port: 1" });
    const getuid = vi.spyOn(process, "getuid").mockReturnValue(1234);
    expect(await run("stop").finally(() => getuid.mockRestore())).toEqual({ port: 1 });
    expect(warnings).toEqual([]);
  });
});
