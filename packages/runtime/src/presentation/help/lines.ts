import { layOut, type StyledLine, type StyledSpan, widthOf } from "../../terminal/wrap.js";
import { blocksOf, cellsOf } from "./prose.js";

export const indent = 2;
const narrowestCell = 6;

/** A description, wrapped. `remarks` follow its last paragraph. */
export function proseLines(description: string, width: number, remarks: StyledSpan[] = []): StyledLine[] {
  const blocks = blocksOf(description);
  const ending = remarks.flatMap((remark) => [{ text: " " }, remark]);
  const lines = blocks.flatMap((block, index) => {
    if (block.kind === "item") {
      const lead = `${"  ".repeat(block.depth)}${block.marker} `;
      return layOut([{ text: lead + block.text }], width, lead.length);
    }
    const blank = index === 0 ? [] : [[]];
    if (block.kind === "table") return [...blank, ...tableLines(block.text, width)];
    if (block.kind === "code") return [...blank, ...codeLines(block.text, width)];
    return [...blank, ...layOut([block, ...(index === blocks.length - 1 ? ending : [])], width)];
  });
  if (blocks.at(-1)?.kind === "paragraph" || remarks.length === 0) return lines;
  return [...lines, ...layOut(ending.slice(1), width)];
}

/** Prints a table as written if it fits, and otherwise wraps the text of its widest columns. */
function tableLines(table: string, width: number): StyledLine[] {
  if (table.split("\n").every((text) => indent + widthOf([{ text }]) <= width)) return codeLines(table, width);
  const rows = cellsOf(table);
  const widths = (rows[0] as string[]).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(widthOf([{ text: row[column] as string }]), width)), 2),
  );
  const excess = (): number => widths.reduce((sum, one) => sum + one + 3, indent + 1) - width;
  while (excess() > 0) {
    const widest = Math.max(...widths);
    if (widest <= narrowestCell) return codeLines(table, width);
    widths[widths.indexOf(widest)] = widest - 1;
  }
  const rule = widths.map((one) => "-".repeat(one));
  const lines = rows.toSpliced(1, 0, rule).flatMap((row) => {
    const cells = row.map((text, column) => layOut([{ text }], widths[column] as number));
    return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, index): StyledLine => {
      const padded = cells.flatMap(({ [index]: cell = [] }, column) => [
        ...cell,
        { text: `${" ".repeat((widths[column] as number) - widthOf(cell))} |${column < cells.length - 1 ? " " : ""}` },
      ]);
      return [{ text: "| " }, ...padded];
    });
  });
  return indented(lines, indent);
}

/** Indented, with its own line breaks. */
export function codeLines(code: string, width: number): StyledLine[] {
  const lines = code.split(/\r?\n/).flatMap((text) => layOut([{ text }], width - indent, 2));
  return indented(lines, indent);
}

export function indented(lines: StyledLine[], spaces: number): StyledLine[] {
  return lines.map((line) => (line.length > 0 ? [{ text: " ".repeat(spaces) }, ...line] : line));
}
