import type { Result } from "../spawn";

/** A result as a page shows it. Spaces at the ends of lines, and empty lines at the end, cannot be seen there. */
export function transcriptOf({ stdout, status }: Result): string[] {
  return [...visibleLines(stdout.split("\n")), ...(status === 0 ? [] : [`[exit ${status}]`])];
}

export function visibleLines(lines: string[]): string[] {
  const trimmed = lines.map((line) => line.trimEnd());
  return trimmed.slice(0, trimmed.findLastIndex((line) => line !== "") + 1);
}

/** A line "..." stands for any lines, but never for the exit status. */
export function matches(shown: string[], actual: string[]): boolean {
  const [first, ...rest] = shown;
  if (first === undefined) return actual.length === 0;
  if (first.trim() !== "...") return first === actual[0] && matches(rest, actual.slice(1));
  const outputLength = /^\[exit \w+\]$/.test(actual.at(-1) ?? "") ? actual.length - 1 : actual.length;
  for (let skipped = 0; skipped <= outputLength; skipped++) {
    if (matches(rest, actual.slice(skipped))) return true;
  }
  return false;
}

/** Whether the excerpt's lines stand in the file, at any indentation. A line "// ..." stands for any lines. */
export function isExcerpt(excerpt: string, file: string): boolean {
  const linesOf = (text: string) => visibleLines(text.split("\n")).map((line) => line.trim());
  const shown = linesOf(excerpt).map((line) => (line === "// ..." ? "..." : line));
  return shown.some((line) => line !== "...") && matches(["...", ...shown, "..."], linesOf(file));
}
