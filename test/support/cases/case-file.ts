import { readFileSync } from "node:fs";
import { expect } from "vitest";
import type { Result } from "../spawn";

/** One command line and what it must do. test/cases/README.md describes the format. */
export interface Case {
  line: number;
  command: string;
  status: number;
  lines: string[];
  json: string[];
  inOutput: string[];
  inErrors: string[];
  nowhere: string[];
}

const listOfMark = { ">": "lines", "=": "json", "~": "inOutput", "!": "inErrors", "^": "nowhere" };

export function readCases(file: string): Case[] {
  const cases: Case[] = [];
  for (const [index, line] of readFileSync(file, "utf8").split("\n").entries()) {
    if (line === "" || line.startsWith("#")) continue;
    const [mark, text, current] = [line[0], line.slice(2), cases.at(-1)];
    if (mark === "$") {
      const expectations = { status: 0, lines: [], json: [], inOutput: [], inErrors: [], nowhere: [] };
      cases.push({ line: index + 1, command: text, ...expectations });
    } else if (current && mark === "?") current.status = Number(text);
    else if (current && mark in listOfMark) current[listOfMark[mark]].push(text);
    else throw new Error(`${file}:${index + 1}: this line is no command, expectation or comment`);
  }
  return cases;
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
