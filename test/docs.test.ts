import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "./support/checkout";
import { type Page, readPage } from "./support/docs/page";
import { createReader } from "./support/docs/reader";
import { isExcerpt, matches, visibleLines } from "./support/docs/transcript";
import { describeWith } from "./support/programs";

function inside(folder: string): string[] {
  return existsSync(join(root, folder)) ? readdirSync(join(root, folder)).map((name) => join(folder, name)) : [];
}

const isPage = (name: string) => name.endsWith(".md");

const manual = readdirSync(join(root, "docs"), { recursive: true })
  .map((name) => join("docs", name))
  .filter(isPage);

const pages = [
  ...manual,
  ...[".", "examples", "bench", ...inside("packages"), ...inside("apps")].flatMap(inside).filter(isPage),
  ...inside("examples")
    .map((folder) => join(folder, "README.md"))
    .filter((name) => existsSync(join(root, name))),
];

function isBroken(link: string, from: string): boolean {
  if (/^[a-z]+:/.test(link)) return false;
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path === "" ? from : resolve(dirname(from), path);
  if (!existsSync(target)) return true;
  return anchor !== undefined && target.endsWith(".md") && !readPage(target).anchors.includes(anchor);
}

/** Programs that a page's examples use and that a machine may lack. */
function programsOf({ steps }: Page): string[] {
  const text = steps.map((step) => (step.kind === "file" ? step.text : step.command)).join("\n");
  const commands = steps.map((step) => step.command ?? "").join("\n");
  const run = ["git", "mandoc", "zsh", "fish", "pwsh"].filter((name) =>
    new RegExp(`(^|[|;&] )${name} `, "m").test(commands),
  );
  return ["bash", ...run, ...(text.includes("python3") ? ["python3"] : [])];
}

function describeExamples({ steps, excerpts }: Page): void {
  let reader: ReturnType<typeof createReader>;
  const unwritten = steps.filter((step) => step.kind === "file");
  beforeAll(async () => {
    reader = createReader();
    if (excerpts.some(({ path }) => path.startsWith("examples/tickets/"))) await reader.installTix();
  });
  afterAll(() => reader?.remove());

  async function writeFilesAbove(line: number): Promise<void> {
    while (unwritten[0]?.line < line) await reader.write(unwritten.shift());
  }

  for (const { line, command, output } of steps.filter((step) => step.kind === "command")) {
    test(`${line}: ${command}`, { concurrent: false }, async () => {
      await writeFilesAbove(line);
      const shown = visibleLines(output);
      const actual = await reader.type(command);
      if (!matches(shown, actual)) expect(actual.join("\n")).toBe(shown.join("\n"));
    });
  }

  if (unwritten.some((step) => step.checked)) {
    test("its TypeScript files compile", { concurrent: false }, async () => {
      await writeFilesAbove(Number.POSITIVE_INFINITY);
      expect(await reader.checkTypes()).toBe("");
    });
  }
}

for (const name of pages) {
  const file = join(root, name);
  const page = readPage(file);
  const hasExamples = page.steps.some((step) => step.kind === "command" || step.checked);
  if (hasExamples) describeWith(programsOf(page), name, () => describeExamples(page), { concurrent: true });
  for (const { line, path, text } of page.excerpts) {
    test(`${name}:${line} quotes ${path}`, () => {
      const whole = readFileSync(join(root, path), "utf8");
      if (!isExcerpt(text, whole)) expect(whole).toContain(text);
    });
  }
  if (page.links.length > 0) {
    test(`${name} has no broken link`, () => expect(page.links.filter((link) => isBroken(link, file))).toEqual([]));
  }
}

test("the README leads to every page of the manual", () => {
  expect(readPage(join(root, "README.md")).links).toEqual(expect.arrayContaining(manual));
});

describe("comparing a transcript", () => {
  test.each([
    [["a", "...", "d"], ["a", "b", "c", "d"], true],
    [["a", "..."], ["a"], true],
    [["...", "[exit 2]"], ["a", "[exit 2]"], true],
    [["a", "..."], ["a", "[exit 2]"], false],
    [["a"], ["a", "b"], false],
    [["...", "c"], ["a", "b"], false],
  ])("%j against %j", (shown, actual, expected) => expect(matches(shown, actual)).toBe(expected));
});

describe("finding an excerpt", () => {
  test.each([
    ["b\nc\n", true],
    ["a\n// ...\nd\n", true],
    ["a\nc\n", false],
    ["d\n// ...\na\n", false],
    ["b\nx\n", false],
    ["// ...\n", false],
  ])("%j", (excerpt, expected) => expect(isExcerpt(excerpt, "a\n  b\n  c\nd\n")).toBe(expected));
});
