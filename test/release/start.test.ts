import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/sandbox";
import { outputOf, plainEnvironment, run } from "../support/spawn";
import { copyCheckout } from "./project";

describe("npm start in a fresh clone", () => {
  const scratch = scratchFolder();
  const clone = join(scratch, "a clone");
  const env = { ...plainEnvironment(), SIGLINE_CACHE_DIR: join(scratch, "cache") };
  const greet = ["examples/greet.ts", "Alice", "30"];
  const greeted = { status: 0, stdout: "Hello Alice, you are 30 years old\n", stderr: "" };
  const start = (words, cwd = clone) => run("npm", ["start", "--silent", "--", ...words], { cwd, env, seconds: 500 });

  beforeAll(() => copyCheckout(clone));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  test("installs and builds in silence, even when started twice at once", async () => {
    expect(await Promise.all([start(greet), start(greet)])).toEqual([greeted, greeted]);
    expect(await outputOf("git", ["status", "--porcelain"], { cwd: clone })).toBe("");
  });

  test("leaves out what the tool does not need", () => {
    expect(existsSync(join(clone, "packages/cli/node_modules"))).toBe(true);
    expect(existsSync(join(clone, "apps/playground/node_modules"))).toBe(false);
  });

  test("does not build a second time", async () => {
    const stamp = join(clone, "node_modules/.cache/workspace", `${encodeURIComponent("build packages/cli")}.json`);
    const builtAt = statSync(stamp).mtimeMs;
    expect(await start(greet)).toEqual(greeted);
    expect(statSync(stamp).mtimeMs).toBe(builtAt);
  });

  test("reads paths from the user's folder", async () => {
    expect(await start(["greet.ts", "Alice", "30"], join(clone, "examples"))).toEqual(greeted);
  });

  test("ends with the tool's status", async () => {
    expect(await start(["examples/greet.ts", "Alice", "thirty"])).toMatchObject({ status: 2, stdout: "" });
  });

  test("builds again when the output is gone", async () => {
    rmSync(join(clone, "packages/cli/dist"), { recursive: true });
    expect(await start(greet)).toEqual(greeted);
  });

  test("builds again when a source has changed", async () => {
    const source = join(clone, "packages/cli/src/commands/validate.ts");
    writeFileSync(source, readFileSync(source, "utf8").replace(/\bCheck\b/, "Scrutinize"));
    expect((await start(["--help"])).stdout).toContain("Scrutinize");
  });
});
