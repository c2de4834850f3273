import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { describeWith } from "../../../test/support/programs.js";
import { declaresCli } from "../src/logic/files.js";
import { lensesOf } from "../src/logic/lenses.js";
import { commandAt, placeOf, placesAfter } from "../src/logic/places.js";
import { commandLine, shellAt } from "../src/logic/shell.js";
import { findTool } from "../src/logic/tool.js";
import { writeFiles } from "./support/code-server.js";

const span = (line, column, endLine, endColumn, file = "/a.ts") => ({ file, line, column, endLine, endColumn });
const places = [
  { command: ["db"], location: span(1, 14, 1, 16), extent: span(1, 1, 9, 2) },
  { command: ["db"], parameter: "url", location: span(2, 15, 2, 18) },
  { command: ["db", "up"], location: span(4, 3, 4, 5), extent: span(3, 3, 6, 4) },
  { command: ["db", "up"], parameter: "steps", location: span(4, 6, 4, 11) },
  { command: ["db", "go"], location: span(4, 3, 4, 5), extent: span(3, 3, 6, 4) },
  { command: ["other"], location: span(4, 1, 4, 6, "/b.ts") },
];

describe("a file says that it is a CLI", () => {
  test.each([
    ["#!/usr/bin/env sigline\nexport {}", true],
    ["#!/usr/bin/env -S sigline run\r\n", true],
    ['import { main } from "sigline";\nmain(import.meta, { a });', true],
    ["import {\n  main as start,\n} from 'sigline'\nawait start(\n  import.meta,\n  a)", true],
    ["#!/usr/bin/env node\n// like sigline", false],
    ["#!/opt/sigline/node\n", false],
    ['import { UsageError } from "sigline";\nnew URL(import.meta.url);', false],
    ['// import { main } from "sigline";\nmain(import.meta, a);', false],
    ['import { main } from "other";\nmain(import.meta, "sigline");', false],
  ])("%j: %s", (text, expected) => expect(declaresCli(text)).toBe(expected));
});

describe("places", () => {
  test("the tightest declaration around the cursor gives the command", () => {
    expect(commandAt(places, "/a.ts", { line: 5, column: 1 })).toEqual(["db", "up"]);
    expect(commandAt(places, "/a.ts", { line: 8, column: 1 })).toEqual(["db"]);
    expect(commandAt(places, "/a.ts", { line: 10, column: 1 })).toBeUndefined();
    expect(commandAt(places, "/b.ts", { line: 4, column: 2 })).toEqual(["other"]);
  });

  test("of two commands with one declaration, the one that is shown stays", () => {
    expect(commandAt(places, "/a.ts", { line: 5, column: 1 }, ["db", "go"])).toEqual(["db", "go"]);
  });

  test("a target falls back to a shared parameter, its object, its command and its group", () => {
    expect(placeOf(places, { command: ["db", "up"], parameter: "url" })).toBe(places[1]);
    expect(placeOf(places, { command: ["db", "up"], parameter: "steps.max" })).toBe(places[3]);
    expect(placeOf(places, { command: ["db", "up"], parameter: "removed" })).toBe(places[2]);
    expect(placeOf(places, { command: ["db", "removed"] })).toBe(places[0]);
  });

  test("they move with edits", () => {
    const edit = (start, end, text) => placesAfter(places, { file: "/a.ts", start, end, text });
    const added = edit({ line: 4, column: 6 }, { line: 4, column: 6 }, "a,\r\n  ");
    expect(added[2]).toMatchObject({ location: span(4, 3, 4, 5), extent: span(3, 3, 7, 4) });
    expect(added[3].location).toEqual(span(5, 3, 5, 8));
    expect(added[5]).toBe(places[5]);
    const removed = edit({ line: 2, column: 1 }, { line: 3, column: 1 }, "");
    expect(removed.slice(1, 3).map(({ location }) => location)).toEqual([span(2, 1, 2, 1), span(3, 3, 3, 5)]);
  });
});

describe("lenses", () => {
  const commands = [
    { path: ["db"], usage: "a db <command>", readiness: "group" },
    { path: ["db", "up"], usage: "a db up <$(zap)>", readiness: "needs-input" },
    { path: ["db", "go"], usage: "a db go", readiness: "unavailable" },
    { path: ["other"], usage: "a other", readiness: "ready" },
  ];
  const titles = (canRun) => lensesOf({ commands, places }, "/a.ts", { canRun }).map(({ title }) => title);

  test("each command of the file gets those that make sense for it", () => {
    expect(titles(true)).toEqual(["a db <command>", "Preview", "a db up <\\$(zap)>", "Preview", "Run", "Preview"]);
  });

  test("an untrusted workspace has no Run", () => expect(titles(false)).not.toContain("Run"));
});

describe("running in a terminal", () => {
  test.each([
    ["/usr/bin/zsh", "posix"],
    ["/opt/homebrew/bin/fish", "fish"],
    ["C:\\Program Files\\PowerShell\\7\\pwsh.exe", "powershell"],
    ["C:\\Windows\\System32\\CMD.EXE", "cmd"],
  ])("%s is %s", (path, shell) => expect(shellAt(path)).toBe(shell));

  test("what cannot be quoted is refused", () => {
    expect(() => commandLine(["a\nb.ts"], "posix")).toThrow("cannot be typed safely");
    expect(() => commandLine(["%PATH%.ts"], "cmd")).toThrow("cannot be typed safely");
    expect(commandLine(["sigline", ".\\a & b.ts"], "cmd")).toBe('sigline ".\\a & b.ts"');
  });

  test("the nearest installed tool beats the one on the PATH", () => {
    const folder = mkdtempSync(join(tmpdir(), "sigline-tool-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFiles(folder, { "app/node_modules/.bin/sigline": "", "bin/sigline": "" });
    expect(findTool(`${folder}/app/src`, `${folder}/bin`)).toBe(`${folder}/app/node_modules/.bin/sigline`);
    expect(findTool(`${folder}/other`, `${folder}/bin`)).toBe("sigline");
    expect(findTool(`${folder}/other`, "")).toBeUndefined();
  });
});

for (const shell of ["bash", "zsh", "fish", "pwsh"])
  describeWith([shell], `a line for ${shell}`, () => {
    test("gives a program exactly its words", () => {
      const words = ["./my cli.ts", "it's", "$(echo no)", "`x`;*", "a\\'b", "‘ü’", "~", "=ls", "--flag"];
      const line = commandLine(["/usr/bin/printf", "%s\\n", ...words], shellAt(shell));
      expect(execFileSync(shell, ["-c", line], { encoding: "utf8" })).toBe(`${words.join("\n")}\n`);
    });
  });
