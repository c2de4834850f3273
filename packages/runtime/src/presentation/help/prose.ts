/** A part of a description. Comments are written as Markdown, and these are the parts that layout must respect. */
export type Block =
  | { kind: "paragraph"; text: string }
  | { kind: "item"; marker: string; depth: number; text: string }
  | { kind: "code"; text: string }
  | { kind: "table"; text: string };

const tableRule = /^(?=.*\|)(?=.*-)[ |:-]+$/;

/** Reads a description. The lines of a paragraph or a list item are joined, so that they can wrap anew. */
export function blocksOf(description: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let fence: string | undefined;
  /** The indents of the open list items, inside which the next item may nest. */
  let indents: number[] = [];
  const start = (block: Block): void => {
    if (block.kind !== "item") indents = [];
    blocks.push(block);
    open = block;
  };
  const addLine = (kind: "code" | "table", text: string): void => {
    if (open?.kind === kind) open.text += `\n${text}`;
    else start({ kind, text });
  };
  const lines = description.replaceAll("\t", "    ").split(/\r?\n/);
  lines.forEach((line, index) => {
    const mark = /^\s*(`{3,}|~{3,})[^`]*$/.exec(line)?.[1];
    const [, indent = "", marker, text = ""] = /^( *)([-*+\u2022]|\d{1,3}[.)]) +(\S.*)/s.exec(line) ?? [];
    const isRow = line.includes("|") && (open?.kind === "table" || tableRule.test(lines[index + 1] ?? ""));
    if (mark && (!fence || mark.startsWith(fence))) [fence, open] = [fence ? undefined : mark, undefined];
    else if (fence) addLine("code", line);
    else if (line.trim() === "") open = undefined;
    else if (isRow) addLine("table", line.trim());
    else if (marker) {
      indents = [...indents.filter((outer) => outer < indent.length - 1), indent.length];
      start({ kind: "item", marker, depth: indents.length - 1, text });
    } else if (line.startsWith("  ") && open?.kind !== "item" && open?.kind !== "paragraph")
      addLine("code", line.slice(2));
    else if (line.startsWith("|")) addLine("code", line);
    else if (open?.kind === "item" || open?.kind === "paragraph") open.text += ` ${line.trim()}`;
    else start({ kind: "paragraph", text: line.trim() });
  });
  return blocks;
}

/** A table's cells, the titles first. Every row is as long as the longest. */
export function cellsOf(table: string): string[][] {
  const rows = table
    .split("\n")
    .filter((_, index) => index !== 1)
    .map((line) => line.replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/));
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return rows.map((row) => Array.from({ length }, (_, index) => (row[index] ?? "").trim().replaceAll("\\|", "|")));
}

// Matches a sentence's end. Full stops in code spans, brackets, initials and these abbreviations are skipped.
const stopOrSkipped =
  /`[^`]*`|\([^()]*\)|\b(?:[A-Z]|e\.g|i\.e|etc|vs|cf|Mrs?|Ms|Dr|St|No)\.|([.!?]["']?(?=\s+[^\sa-z\d])|\u3002)/g;

export function firstSentence(text: string): string {
  for (const { 1: stop, index } of text.matchAll(stopOrSkipped)) if (stop) return text.slice(0, index + stop.length);
  return text;
}
