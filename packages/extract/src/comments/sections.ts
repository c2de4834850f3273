import type { ParameterDoc } from "./comment.js";
import { plainText, unwrapLines } from "./prose.js";

/** Lines of a comment that describe parameters in the style of a Python docstring. */
interface DocstringSection {
  /** The index of the line after the section. */
  end: number;
  entries: [name: string, text: string][];
}

/** Takes Google, NumPy and reST sections about parameters out of a comment's prose. */
export function takeSections(prose: string): { text: string; parameters: Map<string, ParameterDoc> } {
  const lines = prose.split("\n");
  const kept: string[] = [];
  const parameters = new Map<string, ParameterDoc>();
  let isFenced = false;
  for (let index = 0; index < lines.length; ) {
    const line = lines[index] ?? "";
    if (/^\s*(```|~~~)/.test(line)) isFenced = !isFenced;
    const section = isFenced ? undefined : (google(lines, index) ?? numpy(lines, index) ?? reST(lines, index));
    if (!section) kept.push(line);
    for (const [name, text] of section?.entries ?? [])
      parameters.set(name.replace(/^(\*+|\.\.\.)/, ""), { text: unwrapLines(plainText(text)), tags: [] });
    index = section?.end ?? index + 1;
  }
  return {
    text: kept
      .join("\n")
      .replace(/\n{3,}/g, "\n\n")
      .trim(),
    parameters,
  };
}

const indentOf = (line = ""): number => line.search(/\S/);

/** The index after the lines that are indented further than line `start`. */
function blockEnd(lines: string[], start: number): number {
  let end = start + 1;
  for (let index = end; index < lines.length; index++) {
    if (lines[index] === "") continue;
    if (indentOf(lines[index]) <= indentOf(lines[start])) break;
    end = index + 1;
  }
  return end;
}

/** Reads entries from line `start` on, each a line that `head` matches and the indented lines below it. */
function entriesFrom(
  lines: string[],
  start: number,
  head: RegExp,
  isOver: (index: number) => boolean,
): DocstringSection {
  const entries: DocstringSection["entries"] = [];
  let index = start;
  while (index < lines.length) {
    if (lines[index] === "") {
      index++;
      continue;
    }
    const match = isOver(index) ? null : head.exec(lines[index]?.trim() ?? "");
    if (!match) break;
    const end = blockEnd(lines, index);
    const text = [match[2] ?? "", ...lines.slice(index + 1, end).map((line) => line.trim())].join("\n");
    for (const name of match[1]?.split(/\s*,\s*/) ?? []) entries.push([name, text]);
    index = end;
  }
  return { end: index, entries };
}

function google(lines: string[], start: number): DocstringSection | undefined {
  const title = lines[start] ?? "";
  if (/^\s*(Returns|Yields|Raises|Throws):$/.test(title) && blockEnd(lines, start) > start + 1)
    return { end: blockEnd(lines, start), entries: [] };
  if (!/^\s*(Args|Arguments|Parameters|Params|Keyword Args|Options):$/.test(title)) return undefined;
  const end = blockEnd(lines, start);
  const section = entriesFrom(lines, start + 1, /^([^\s:(-][^\s:(]*)\s*(?:\(.*?\))?\s*:\s*(.*)$/, (at) => at >= end);
  return section.entries.length > 0 ? section : undefined;
}

function numpy(lines: string[], start: number): DocstringSection | undefined {
  const isTitle = (index: number): boolean => /^\s*-{3,}$/.test(lines[index + 1] ?? "");
  if (!isTitle(start)) return undefined;
  const title = lines[start]?.trim() ?? "";
  if (/^(Returns|Yields|Raises)$/.test(title)) return { ...entriesFrom(lines, start + 2, /./, isTitle), entries: [] };
  if (!/^(Other )?Parameters$/.test(title)) return undefined;
  return entriesFrom(lines, start + 2, /^([^\s:,]+(?:\s*,\s*[^\s:,]+)*)\s*(?::.*)?$/, isTitle);
}

function reST(lines: string[], start: number): DocstringSection | undefined {
  const line = lines[start]?.trim() ?? "";
  if (/^:(type|rtype|returns?|raises?|yields?)\b[^:]*:/.test(line)) return { end: blockEnd(lines, start), entries: [] };
  // The type comes before the name, or in brackets after it.
  const head = /^:(?:param|parameter|arg|argument)\s(?:[^:]*?\s)?([^\s:()]+)\s*(?:\(.*?\)\s*)?:\s*(.*)$/;
  return head.test(line) ? entriesFrom(lines, start, head, () => false) : undefined;
}
