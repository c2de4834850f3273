import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import type { Result } from "../spawn";

/** One command line and what it must do. test/cases/README.md describes the format. */
export interface Case {
  line: number;
  command: string;
  /** Programs and devices without which the case is skipped. */
  needs: string[];
  /** Why the case cannot apply to a build. */
  notBuilt?: string;
  /** Why the case applies to a folder build, but not to one file. */
  notOneFile?: string;
  status: number;
  lines: string[];
  json: string[];
  inOutput: string[];
  inErrors: string[];
  nowhere: string[];
}

/** What a case file's results can depend on: the version of Node, or the kind of build and what runs it. */
export type Variation = "node" | "build";

export interface CaseFile {
  /** The path from test/cases. */
  name: string;
  varies: Variation[];
  cases: Case[];
}

const listOfMark = { ">": "lines", "=": "json", "~": "inOutput", "!": "inErrors", "^": "nowhere" };

/** The needs that a command shows by itself. */
const needShownBy = { "/dev/full": /\/dev\/full/, script: /\bterminal ['"]/ };

function newCase(line: number, command: string, { needs = [], ...marks }: Partial<Case>): Case {
  const shown = Object.keys(needShownBy).filter((need) => needShownBy[need].test(command));
  const expectations = { status: 0, lines: [], json: [], inOutput: [], inErrors: [], nowhere: [] };
  return { line, command, needs: [...needs, ...shown], ...marks, ...expectations };
}

export function readCaseFile(folder: string, name: string): CaseFile {
  const file: CaseFile = { name, varies: [], cases: [] };
  let forNext: Partial<Case> = {};
  for (const [index, line] of readFileSync(join(folder, name), "utf8").split("\n").entries()) {
    if (line === "" || line.startsWith("#")) continue;
    const [mark, text, current] = [line[0], line.slice(2), file.cases.at(-1)];
    const words = line.split(" ").slice(1);
    if (mark === "$") {
      file.cases.push(newCase(index + 1, text, forNext));
      forNext = {};
    } else if (/^@varies( node| build)+$/.test(line)) file.varies.push(...(words as Variation[]));
    else if (line.startsWith("@needs ")) forNext.needs = words;
    else if (line.startsWith("@not-built ")) forNext.notBuilt = words.join(" ");
    else if (line.startsWith("@not-one-file ")) forNext.notOneFile = words.join(" ");
    else if (current && mark === "?") current.status = Number(text);
    else if (current && mark in listOfMark) current[listOfMark[mark]].push(text);
    else throw new Error(`${name}:${index + 1}: this line is no command, expectation, mark or comment`);
  }
  if (Object.keys(forNext).length > 0) throw new Error(`${name}: the last mark has no case below it`);
  return file;
}

export function checkCase(wanted: Case, { status, stdout, stderr }: Result): void {
  expect(status, `the status, after\n${stdout.slice(0, 2000)}${stderr.slice(0, 2000)}`).toBe(wanted.status);
  if (wanted.status === 2) expect(stdout, "standard output after a usage error").toBe("");
  if (wanted.lines.length > 0) expect(stdout).toBe(`${wanted.lines.join("\n")}\n`);
  for (const json of wanted.json) expect(JSON.parse(stdout)).toStrictEqual(JSON.parse(json));
  for (const text of wanted.inOutput) expect(stdout).toContain(text);
  for (const text of wanted.inErrors) expect(stderr).toContain(text);
  for (const text of wanted.nowhere) expect(stdout + stderr).not.toContain(text);
  if (!wanted.command.includes("SIGLINE_DEBUG")) expect(stderr, "a stack trace").not.toMatch(/^\s+at .+:\d+:\d+\)?$/m);
}
