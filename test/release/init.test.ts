// A project of `sigline init`, from an empty folder to an installed tool.
import { appendFileSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { checkoutTool, root } from "../support/checkout";
import { scratchFolder } from "../support/sandbox";
import { outputOf, plainEnvironment, run } from "../support/spawn";
import { npm } from "./project";

const scratch = scratchFolder();
const env = { ...plainEnvironment(), NO_COLOR: "1", npm_config_prefer_offline: "true" };
const pnpm = join(root, "node_modules/.bin/pnpm");
const globalTool = join(scratch, "global/bin/sigline");

beforeAll(() => npm(scratch, "install", "--global", "--prefix", "global", inject("tarballs")["."]));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ["a global install", "npm", globalTool],
  ["a clone", pnpm, checkoutTool],
  // The copy that pnpm has just installed from the tarball that init wrote.
  ["a project's copy", "npm", join(scratch, "a clone/moved/node_modules/.bin/sigline")],
])("a project made by %s", { concurrent: false }, (title, manager, tool) => {
  const folder = join(scratch, title);
  const cwd = join(folder, "moved");
  const manage = (...words) => outputOf(manager, words, { cwd, env, seconds: 300 });

  beforeAll(async () => {
    mkdirSync(folder);
    await outputOf(tool, ["init", "tix"], { cwd: folder, env });
    renameSync(join(folder, "tix"), cwd);
    await manage("install");
  });

  test("runs, and passes its tests", async () => {
    expect(await manage("run", "--silent", "start", "greet", "Ada")).toBe("Hello, Ada!\n");
    expect(await manage("test")).toMatch(/Tests +2 passed/);
  });

  test("fails its tests while the spec lacks a new command", async () => {
    appendFileSync(join(cwd, "src/cli.ts"), "\nexport const twice = (word: string) => word + word;\n");
    const { status, stderr } = await run(manager, ["test"], { cwd, env });
    expect([status, stderr]).toEqual([1, expect.stringContaining("tix.sigline.json")]);
    await manage("run", "spec");
  });

  test("packs a tool that installs with no dependencies", async () => {
    await manage("pack");
    const report = await npm(folder, "install", "--global", "--prefix", "trial", join(cwd, "tix-0.1.0.tgz"));
    expect(report).toContain("added 1 package");
    const tix = (...words) => outputOf(join(folder, "trial/bin/tix"), words, { cwd: folder, env });
    expect(await tix("twice", "ab")).toBe("abab\n");
    expect(await tix("--version")).toBe("0.1.0\n");
    expect(await tix("--completion", "bash")).toMatch(/^complete.* tix$/m);
  });
});
