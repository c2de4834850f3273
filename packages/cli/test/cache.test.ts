import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { cached } from "../src/cache/cached";
import { areUnchanged, Inputs } from "../src/cache/inputs";
import { prune } from "../src/cache/prune";
import { readSlot, slotFor, writeSlot } from "../src/cache/store";
import { installed, projectWith } from "./project";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function ownCache(files = {}) {
  const project = projectWith(files, { sharesCache: false });
  const folder = project.env.SIGLINE_CACHE_DIR as string;
  vi.stubEnv("SIGLINE_CACHE_DIR", folder);
  return { ...project, folder, onlyFile: () => join(folder, readdirSync(folder)[0]) };
}

describe("a slot", () => {
  test("gives back what was written under the same edition, and is private", () => {
    const { folder, onlyFile } = ownCache();
    writeSlot(slotFor("name", "1"), () => Buffer.from("content"));
    expect(String(Buffer.from(readSlot(slotFor("name", "1"))))).toBe("content");
    expect(readSlot(slotFor("name", "2"))).toBeUndefined();
    expect([statSync(folder).mode & 0o777, statSync(onlyFile()).mode & 0o777]).toEqual([0o700, 0o600]);
  });

  test("is not trusted with any byte changed or cut off", () => {
    const { onlyFile } = ownCache();
    const slot = slotFor("name", "1");
    writeSlot(slot, () => Buffer.from("content"));
    const whole = readFileSync(onlyFile());
    for (let at = 0; at < whole.length; at++)
      for (const damaged of [whole.with(at, whole[at] ^ 1), whole.subarray(0, at), Buffer.from(whole).fill(0, at)]) {
        writeFileSync(onlyFile(), damaged);
        expect(readSlot(slot)).toBeUndefined();
      }
  });

  test("of many chunks is checked to its end", () => {
    const { onlyFile } = ownCache();
    const [slot, content] = [slotFor("name", "1"), Buffer.alloc(100_000, "abc")];
    writeSlot(slot, () => content);
    expect(content.equals(readSlot(slot))).toBe(true);
    writeFileSync(onlyFile(), readFileSync(onlyFile()).with(-1, 0));
    expect(readSlot(slot)).toBeUndefined();
  });

  test("is not trusted when another user owns it or can write it", () => {
    const { onlyFile } = ownCache();
    const slot = slotFor("name", "1");
    writeSlot(slot, () => Buffer.from("content"));
    chmodSync(onlyFile(), 0o666);
    expect(readSlot(slot)).toBeUndefined();
    chmodSync(onlyFile(), 0o600);
    vi.spyOn(process, "geteuid").mockReturnValue(statSync(onlyFile()).uid + 1);
    expect(readSlot(slot)).toBeUndefined();
  });
});

test("pruning removes the oldest entries and abandoned writes, and nobody else's files", () => {
  const { folder } = ownCache();
  mkdirSync(folder);
  const ages = {
    "0000000a.sigline-cache": 1,
    "0000000b.sigline-cache": 2,
    "0000000c.sigline-cache": 3,
    "notes.txt": 9,
  };
  for (const [name, days] of Object.entries({ ...ages, "0000000d.sigline-cache.1-x.tmp": 0.5 })) {
    writeFileSync(join(folder, name), "12345");
    const time = Date.now() / 1000 - days * 86400;
    utimesSync(join(folder, name), time, time);
  }
  prune(folder, { bytes: 10, files: 10 });
  expect(readdirSync(folder)).toEqual(["0000000a.sigline-cache", "0000000b.sigline-cache", "notes.txt"]);
});

test("an edit that leaves the stamp as it was is seen in the content", () => {
  const { cwd } = projectWith({ "a.ts": "one" });
  const inputs = new Inputs();
  inputs.note(join(cwd, "a.ts"));
  const [[path, stamp, content]] = inputs.list();
  expect([areUnchanged([[path, stamp, content]]), areUnchanged([[path, stamp, "two"]])]).toEqual([true, false]);
  expect(content).toBe("one");
});

test("a file that is edited while it is being read is read again", async () => {
  const { cwd, write } = ownCache({ "a.ts": "one" });
  const read = (meanwhile) =>
    cached("a", async (inputs) => {
      inputs.note(join(cwd, "a.ts"));
      const text = readFileSync(join(cwd, "a.ts"), "utf8");
      meanwhile();
      return text;
    });
  expect(await read(() => write({ "a.ts": "two" }))).toBe("one");
  expect(await read(() => {})).toBe("two");
  expect(await read(() => expect.unreachable())).toBe("two");
});

describe("sigline run", () => {
  test("sees a new declaration file with the global type that was missing", async () => {
    const { output, write } = projectWith({
      "tsconfig.json": "{}",
      "src/tool.ts": "export default (n: Count) => typeof n;",
    });
    await output("sigline src/tool.ts 1 >/dev/null 2>&1 || true");
    write({ "src/types/global.d.ts": "type Count = number;" });
    expect(await output("sigline src/tool.ts 1")).toBe("number");
  });

  test("sees a new declaration file that adds to a global type, in a folder that had no source", async () => {
    const { output, write } = projectWith({
      "tsconfig.json": "{}",
      "types/notes.txt": "",
      "global.d.ts": "interface Plugins { a: true }",
      "tool.ts": "export default (name: keyof Plugins) => name;",
    });
    expect(await output("sigline tool.ts a")).toBe("a");
    write({ "types/b.d.ts": "interface Plugins { b: true }" });
    expect(await output("sigline tool.ts b")).toBe("b");
  });

  test("sees every change to what decides the result", async () => {
    const paths = (target) => JSON.stringify({ compilerOptions: { paths: { alias: [target] } } });
    const { output, write } = projectWith({
      "app/tool.ts": `import { a } from "./a"; import { b } from "alias"; import { c } from "c";
        export default (word: typeof a = a) => word + b + c;`,
      "app/a/index.ts": 'export const a = "a";',
      "app/tsconfig.json": '{ "extends": "../base.json" }',
      "base.json": paths("./b1.ts"),
      "b1.ts": 'export const b = "b";',
      "b2.ts": 'export const b = "B";',
      "package.json": '{ "version": "1.0.0" }',
      ...installed("c", {}, { "index.js": 'exports.c = "c";' }),
    });
    const steps = [
      [{}, "", "abc"],
      [{ "app/a/index.ts": 'export const a = "z";' }, "--word z", "zbc"],
      [{ "app/a.ts": 'export const a = "A";' }, "--word A", "Abc"],
      [{ "base.json": paths("./b2.ts") }, "", "ABc"],
      [{ "app/node_modules/c/index.js": 'exports.c = "C";', "app/node_modules/c/package.json": "{}" }, "", "ABC"],
      [{ "package.json": '{ "version": "2.0.0" }' }, "--version", "2.0.0"],
    ] as const;
    for (const [files, words, result] of steps) {
      write(files);
      expect(await output(`sigline app/tool.ts ${words}`)).toBe(result);
    }
  });
});
