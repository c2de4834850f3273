import { quoteWord } from "@sigline/runtime/shell";
import { displayWidth } from "@sigline/runtime/width";
import type { TabCandidate } from "../sandbox/protocol.js";
import { plainText } from "./keys.js";
import { grey } from "./screen.js";

export interface TabCompletion {
  /** The start of the completed word in the line. */
  from: number;
  /** The word's replacement. Absent if the candidates share nothing beyond what is typed. */
  text?: string;
  candidates: TabCandidate[];
}

const mostListed = 60;

export function completionOf(offered: TabCandidate[], prefix: string, from: number): TabCompletion | undefined {
  const candidates = offered.filter(({ value }) => value === plainText(value));
  const values = candidates.map(({ value }) => value);
  if (values.length === 0) return undefined;
  const common = values.reduce(commonStart);
  const isWhole = values.length === 1 && !/[=,/]$/.test(common);
  if (isWhole) return { from, candidates, text: `${quoteWord(common)} ` };
  return { from, candidates, text: common.length > prefix.length ? quoteWord(common) : undefined };
}

function commonStart(one: string, other: string): string {
  let common = "";
  for (const character of one) {
    if (!other.startsWith(character, common.length)) break;
    common += character;
  }
  return common;
}

/** One candidate a row, each with as much of its description as fits. */
export function listing(candidates: TabCandidate[], columns: number): string {
  const shown = candidates.slice(0, mostListed);
  const width = Math.max(...shown.map(({ value }) => displayWidth(value))) + 2;
  const rows = shown.map(({ value, description = "" }) => {
    const about = plainText(description)
      .replaceAll("\n", " ")
      .slice(0, Math.max(columns - width - 1, 0));
    return about ? value + " ".repeat(width - displayWidth(value)) + grey(about) : value;
  });
  if (candidates.length > shown.length) rows.push(grey(`and ${candidates.length - shown.length} more`));
  return `${rows.join("\n")}\n`;
}
