import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { manifestOf, publishedFolders, root } from "../support/checkout";
import { scratchFolder } from "../support/sandbox";
import { outputOf, plainEnvironment } from "../support/spawn";
import { typeErrors } from "../support/type-errors";
import { copyCheckout, installInto, npm } from "./project";

const tarballs = inject("tarballs");
const scratch = scratchFolder();
const repository = join(scratch, "repository");
const gitUrl = `git+${pathToFileURL(repository)}`;
const env = { ...plainEnvironment(), SIGLINE_CACHE_DIR: join(scratch, "cache") };
const greeting = "Hello Alice, you are 30 years old\n";
const nodeTypes = `@types/node@${manifestOf(".").dependencies["@types/node"]}`;

/** A program that is both JavaScript and TypeScript. Types that had decayed to `any` would fail its expected errors. */
const programUsing = (name: string) => `
import { createCli, UsageError } from "${name}";

const handlers = { twice: ({ word = "" }) => word + word };
const cli = createCli(
  { sigline: 1, name: "t", commands: [{ name: "twice", parameters: [{ name: "word", schema: { type: "string" } }] }] },
  handlers,
);
if (!(new UsageError("no") instanceof Error)) throw new Error("UsageError is no Error");
await cli.main();

export function mistakes() {
  // @ts-expect-error
  createCli({ sigline: 1, name: "t", commands: [{ name: 5 }] }, handlers);
  // @ts-expect-error
  cli.nothing();
}
`;

async function expectWorkingApi(cwd: string, name: string): Promise<void> {
  for (const file of ["api.js", "api.ts"]) writeFileSync(join(cwd, file), programUsing(name));
  expect(await outputOf(process.execPath, ["api.js", "twice", "--word", "ab"], { cwd, env })).toBe("abab\n");
  for (const version of [6, 7]) expect(await typeErrors(cwd, ["api.ts"], { skipLibCheck: false, version })).toBe("");
}

beforeAll(() => copyCheckout(repository));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ["the packages' tarballs", publishedFolders.map((folder) => tarballs[folder])],
  ["the root's tarball", [tarballs["."]]],
  ["a git URL", [gitUrl]],
])("installed from %s", (title, packages) => {
  const cwd = join(scratch, title);
  const inProject = (program, ...words) => outputOf(program, words, { cwd, env });
  const sigline = join(cwd, "node_modules/.bin/sigline");

  beforeAll(async () => {
    await installInto(cwd, [...packages, nodeTypes]);
    cpSync(join(root, "examples/greet.ts"), join(cwd, "greet.ts"));
  }, 600_000);

  test("runs the greet example", async () => {
    expect(await inProject(sigline, "greet.ts", "Alice", "30")).toBe(greeting);
  });

  test("builds a file that runs away from the project", async () => {
    const built = join(scratch, `built from ${title}`, "greet.js");
    await inProject(sigline, "build", "greet.ts", "-o", built);
    expect(await inProject(built, "Alice", "30")).toBe(greeting);
  });

  test("knows its version", async () => {
    expect(await inProject(sigline, "--version")).toContain(manifestOf("packages/cli").version);
  });

  test("gives the API, with its types", () => expectWorkingApi(cwd, "sigline"));

  test("lets a file run itself with main()", async () => {
    const source = 'import { main } from "sigline";\nmain(import.meta, { add: (a: number, b: number) => a + b });\n';
    writeFileSync(join(cwd, "self.ts"), source);
    expect(await inProject(sigline, "self.ts", "add", "2", "3")).toBe("5\n");
    expect(await typeErrors(cwd, ["self.ts"])).toBe("");
  });
});

// npm prepares a git URL with a second global install into the same prefix, and the two sometimes collide.
test.each([
  ["a git URL", gitUrl],
  ["a clone, as the README says,", "."],
])("a global install from %s gives the command", { retry: 2 }, async (_, source) => {
  const prefix = mkdtempSync(join(scratch, "global "));
  await npm(repository, "install", "--global", "--prefix", prefix, "--install-links", source);
  const words = [join(repository, "examples/greet.ts"), "Alice", "30"];
  expect(await outputOf(join(prefix, "bin/sigline"), words, { cwd: scratch, env })).toBe(greeting);
});

test("the runtime works without a compiler", async () => {
  const cwd = join(scratch, "runtime alone");
  await installInto(cwd, [tarballs["packages/spec"], tarballs["packages/runtime"], nodeTypes]);
  const installed = readdirSync(join(cwd, "node_modules"), { recursive: true, encoding: "utf8" });
  expect(installed.filter((path) => /(^|node_modules\/)(typescript[^/]*|esbuild)$/.test(path))).toEqual([]);
  await expectWorkingApi(cwd, "@sigline/runtime");
});

describe.each(Object.entries(tarballs))("the tarball of %s", (_, tarball) => {
  const linter = (name, ...words) => outputOf(join(root, "test/node_modules/.bin", name), words, { cwd: scratch });

  test("satisfies publint", () => linter("publint", "run", tarball, "--strict"));

  test("satisfies are-the-types-wrong", () => linter("attw", tarball, "--profile", "esm-only"));

  test("has a README and the licence, and no tests", async () => {
    const files = (await outputOf("tar", ["-tzf", tarball], { cwd: scratch })).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    expect(files.filter((file) => /\.test\.|\/\.turbo\//.test(file))).toEqual([]);
  });
});
