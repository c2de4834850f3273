import type ts from "typescript";

export interface CodeSpan {
  start: number;
  end: number;
}

export interface Edit extends CodeSpan {
  text: string;
}

export function spanOf(node: ts.Node): CodeSpan {
  return { start: node.getStart(), end: node.end };
}

export function replacing(node: ts.Node, text: string): Edit {
  return { ...spanOf(node), text };
}

/** Sorts by position. At the same position an insertion comes first, then the outer of two nested edits. */
export function sortEdits(edits: Edit[]): Edit[] {
  const replaces = ({ start, end }: Edit): number => Number(end > start);
  return edits.toSorted((a, b) => a.start - b.start || replaces(a) - replaces(b) || b.end - a.end);
}

/** Keeps every line, and columns where the new text fits, so source maps stay valid. Of nested edits the outer wins. */
export function applyEdits(text: string, edits: Edit[]): string {
  let [result, at] = ["", 0];
  for (const edit of sortEdits(edits)) {
    if (edit.start < at) continue;
    const [first = "", ...others] = text.slice(edit.start, edit.end).split(/\r\n|[\n\r\u2028\u2029]/);
    const lines = [edit.text.padEnd(first.length), ...others.map((line) => " ".repeat(line.length))];
    result += text.slice(at, edit.start) + lines.join("\n");
    at = edit.end;
  }
  return result + text.slice(at);
}
