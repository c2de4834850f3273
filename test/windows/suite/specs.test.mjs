import assert from "node:assert/strict";
import { closeSync, cpSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { errorOf, folderWith, outputOf } from "./support.mjs";

const files = {
  "src/notes.ts": `
    export const add = (a: number, b: number) => a + b;
    export * as text from "./lib/text";`,
  "src/lib/text.ts": "export const upper = (word: string) => word.toUpperCase();",
};

test("extract writes paths with forward slashes, and the spec runs", () => {
  const { sigline, read } = folderWith(files);
  outputOf(sigline(["extract", "src\\notes.ts", "-o", "specs\\notes.json"]));
  assert.equal(JSON.parse(read("specs/notes.json"))["x-source"], "../src/notes.ts");
  assert.doesNotMatch(read("specs/notes.json"), /\\\\|\r/);
  assert.equal(outputOf(sigline(["specs\\notes.json", "text", "upper", "a"])), "A\n");
  outputOf(sigline(["extract", "src\\notes.ts", "-o", "specs\\notes.json", "--check"]));
});

const otherDrive = process.env.SIGLINE_TEST_OTHER_DRIVE;
const skip = !otherDrive && "needs SIGLINE_TEST_OTHER_DRIVE, a folder on another drive than %TEMP%";

test("a spec on another drive than its source runs and builds", { skip }, (t) => {
  const { sigline, node } = folderWith(files);
  const other = folderWith({}, otherDrive).cwd;
  t.after(() => rmSync(other, { recursive: true }));
  outputOf(sigline(["extract", "src\\notes.ts", "-o", "near.json"]));
  for (const source of ["src\\notes.ts", "near.json"]) {
    const spec = join(other, "notes.json");
    outputOf(sigline(["extract", source, "-o", spec]));
    assert.equal(outputOf(sigline([spec, "text", "upper", "a"])), "A\n");
    outputOf(sigline(["extract", source, "-o", spec, "--check"]));
    outputOf(sigline(["build", spec, "-o", join(other, "dist\\")]));
    assert.equal(outputOf(node([join(other, "dist/notes.cjs"), "add", "1", "2"])), "3\n");
  }
});

test("extract --watch waits for a spec that another process holds", async (t) => {
  const { start, write, read, list, cwd } = folderWith({ "a.ts": "export const one = () => 1;" });
  const watcher = start(["extract", "a.ts", "-o", "a.json", "--watch"]);
  t.after(() => watcher.child.kill() && watcher.ended);
  await watcher.printed(/Wrote/);
  const held = openSync(join(cwd, "a.json"), "r");
  write("a.ts", "export const two = () => 2;");
  const isWaiting = () => list().some((name) => name.endsWith(".tmp"));
  while (!isWaiting() && watcher.child.exitCode === null) await delay(20);
  await delay(300);
  closeSync(held);
  await watcher.printed(/Wrote.*Wrote/s);
  assert.match(read("a.json"), /"two"/);
});

for (const [kind, output] of [
  ["one file", "dist\\notes.cjs"],
  ["a folder", "dist\\"],
])
  test(`a build as ${kind} runs from another place, and can be made again`, () => {
    const { sigline, write, cwd } = folderWith(files);
    outputOf(sigline(["build", "src\\notes.ts", "-o", output]));
    write("src/lib/text.ts", "export const upper = (word: string) => `${word.toUpperCase()}!`;");
    outputOf(sigline(["build", "src\\notes.ts", "-o", output]));
    const elsewhere = folderWith({});
    cpSync(join(cwd, "dist"), elsewhere.cwd, { recursive: true });
    rmSync(cwd, { recursive: true });
    assert.equal(elsewhere.list().length, kind === "a folder" ? 2 : 1);
    assert.equal(outputOf(elsewhere.node(["notes.cjs", "text", "upper", "a"])), "A!\n");
    assert.match(errorOf(elsewhere.node(["notes.cjs", "add", "1"]), 2), /<b>/);
  });

test("a folder build carries the files that the code reads", () => {
  const { sigline, node, cwd } = folderWith({
    "src/page.ts": `import { readFileSync } from "node:fs";
      export default () => readFileSync(new URL("./pages/a.txt", import.meta.url), "utf8");`,
    "src/pages/a.txt": "A page.",
  });
  outputOf(sigline(["build", "src\\page.ts", "-o", "dist\\"]));
  rmSync(join(cwd, "src"), { recursive: true });
  assert.equal(outputOf(node(["dist\\page.cjs"])), "A page.\n");
});
