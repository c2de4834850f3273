import type { Json } from "@sigline/spec";
import { own, printable } from "@sigline/spec/internal";
import type { Host } from "../host.js";
import { type Colors, colorsFor } from "../terminal/colors.js";
import { columnsOf } from "../terminal/columns.js";
import { displayWidth } from "../terminal/width.js";
import { wrap } from "../terminal/wrap.js";

interface Column {
  title: string;
  cells: string[];
  width: number;
  isNumeric: boolean;
}

const gap = "  ";
/** A column is not wrapped to less than this. */
const narrowest = 12;

/** Flat rows as an aligned table. Nothing is cut: long cells wrap, and with too many columns each row is a block. */
export function tableText(rows: Record<string, Json>[], { stdout, env }: Pick<Host, "stdout" | "env">): string {
  const colors = colorsFor(stdout, env);
  const keys = new Set(rows.flatMap((row) => Object.keys(row)));
  const columns = [...keys].map((key) => columnOf(key, rows));
  const fitted = fit(columns, columnsOf(stdout, env) ?? Number.POSITIVE_INFINITY);
  if (!fitted) return rows.map((_, row) => blockOf(columns, row, colors)).join("\n");
  const heading = linesOf(fitted, ({ title }) => title, colors).map(colors.bold);
  const body = rows.flatMap((_, row) => linesOf(fitted, ({ cells }) => cells[row] as string, colors));
  return `${[...heading, ...body].join("\n")}\n`;
}

function columnOf(key: string, rows: Record<string, Json>[]): Column {
  const values = rows.map((row) => own(row, key) ?? "");
  const [title, cells] = [cellOf(key), values.map(cellOf)];
  return {
    title,
    cells,
    width: cells.reduce((widest, cell) => Math.max(widest, displayWidth(cell)), displayWidth(title)),
    isNumeric: values.every((value) => typeof value === "number" || value === ""),
  };
}

function cellOf(value: Json): string {
  return printable(String(value)).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
}

/** Narrows the widest columns until the table fits. Undefined if it cannot. */
function fit(columns: Column[], available: number): Column[] | undefined {
  const room = available - gap.length * (columns.length - 1);
  const widest = columns.reduce((most, { width }) => Math.max(most, width), narrowest);
  for (let cap = Math.min(widest, Math.max(room, narrowest)); cap >= narrowest; cap--) {
    const capped = columns.map((column) =>
      column.isNumeric ? column : { ...column, width: Math.min(column.width, cap) },
    );
    if (capped.reduce((sum, { width }) => sum + width, 0) <= room) return capped;
  }
  return undefined;
}

function linesOf(columns: Column[], textOf: (column: Column) => string, colors: Colors): string[] {
  const wrapped = columns.map((column) => {
    const text = textOf(column);
    return displayWidth(text) <= column.width ? [text] : wrap([{ text }], column.width, colors);
  });
  const height = wrapped.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: height }, (_, line) => {
    const cells = columns.map(({ width, isNumeric }, index) => pad(wrapped[index]?.[line] ?? "", width, isNumeric));
    return cells.join(gap).trimEnd();
  });
}

function blockOf(columns: Column[], row: number, colors: Colors): string {
  const width = columns.reduce((most, { title }) => Math.max(most, displayWidth(title)), 0);
  const lines = columns.map(({ title, cells }) => `${colors.bold(pad(title, width, false))}${gap}${cells[row]}`);
  return `${lines.map((line) => line.trimEnd()).join("\n")}\n`;
}

function pad(text: string, width: number, alignsRight: boolean): string {
  const spaces = " ".repeat(Math.max(0, width - displayWidth(text)));
  return alignsRight ? spaces + text : text + spaces;
}
