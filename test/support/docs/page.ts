import { readFileSync } from "node:fs";
import GithubSlugger from "github-slugger";
import MarkdownIt from "markdown-it";

/** A fenced block opened as "ts file=greet.ts". With "nocheck" after that, it is not type-checked. */
export interface FileStep {
  kind: "file";
  line: number;
  path: string;
  text: string;
  checked: boolean;
}

/** A "$ " line of a console block, with the lines below it. */
export interface CommandStep {
  kind: "command";
  line: number;
  command: string;
  output: string[];
}

/** A fenced block opened as "ts from=examples/greet.ts", which quotes that file of the repository. */
export interface Excerpt {
  line: number;
  path: string;
  text: string;
}

export interface Page {
  steps: (FileStep | CommandStep)[];
  excerpts: Excerpt[];
  links: string[];
  anchors: string[];
}

const markdown = new MarkdownIt({ html: true });

function commandsOf(text: string, firstLine: number): CommandStep[] {
  const steps: CommandStep[] = [];
  for (const [index, line] of text.replace(/\n$/, "").split("\n").entries()) {
    const current = steps.at(-1);
    if (current?.command.endsWith("\\")) current.command += `\n${line}`;
    else if (line.startsWith("$ "))
      steps.push({ kind: "command", line: firstLine + index, command: line.slice(2), output: [] });
    else if (current) current.output.push(line);
    else throw new Error(`Line ${firstLine + index}: a console block must start with "$ "`);
  }
  return steps;
}

function stepsOf({ info, content, map }): Page["steps"] {
  const [language, ...marks] = info.trim().split(/\s+/);
  const line = map[0] + 1;
  const path = marks.find((mark) => mark.startsWith("file="))?.slice("file=".length);
  if (path) {
    const checked = /\.([cm]?ts|tsx)$/.test(path) && !marks.includes("nocheck");
    return [{ kind: "file", line, path, text: content, checked }];
  }
  return language === "console" ? commandsOf(content, line + 1) : [];
}

function excerptsOf({ info, content, map }): Excerpt[] {
  const path = /\sfrom=(\S+)/.exec(info)?.[1];
  return path ? [{ line: map[0] + 1, path, text: content }] : [];
}

function linksOf(token): string[] {
  if (token.type === "link_open") return [token.attrGet("href")];
  if (token.type === "image") return [token.attrGet("src")];
  if (token.type.startsWith("html_")) return [...token.content.matchAll(/(?:href|src)="(.*?)"/g)].map(([, url]) => url);
  return (token.children ?? []).flatMap(linksOf);
}

export function readPage(file: string): Page {
  const tokens = markdown.parse(readFileSync(file, "utf8"), {});
  const headings = tokens.filter((_, index) => tokens[index - 1]?.type === "heading_open");
  const slugger = new GithubSlugger();
  const fences = tokens.filter((token) => token.type === "fence");
  return {
    steps: fences.flatMap(stepsOf),
    excerpts: fences.flatMap(excerptsOf),
    links: tokens.flatMap(linksOf),
    anchors: headings.map((heading) => slugger.slug(heading.children.map((part) => part.content).join(""))),
  };
}
