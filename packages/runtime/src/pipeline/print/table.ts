import type { Json } from "@sigline/spec";
import { own } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { Host } from "../../core/host.js";
import { type Colors, colorsFor } from "../../terminal/colors.js";
import { columnsOf } from "../../terminal/columns.js";
import { displayWidth } from "../../terminal/width.js";
import { wrap } from "../../terminal/wrap.js";

interface Column {
  title: string;
  cells: string[];
  width: number;
  isNumeric: boolean;
}

const gap = "  ";
/** A column is not wrapped to less than this. */
const narrowest = 12;

/** Past this many cells, a table that is mostly empty is not made: it would grow as the square of its values. */
const mostCells = 10_000;

/** Flat rows as an aligned table. Nothing is cut: long cells wrap, and with too many columns each row is a block. */
export function tableText(rows: Record<string, Json>[], { stdout, env }: Pick<Host, "stdout" | "env">): string {
  const colors = colorsFor(stdout, env);
  const used = rows.flatMap((row) => Object.keys(row));
  const keys = [...new Set(used)];
  const available = columnsOf(stdout, env) ?? Number.POSITIVE_INFINITY;
  const isSparse = keys.length * rows.length > Math.max(mostCells, (used.length + rows.length) * 20);
  const fitted = isSparse
    ? undefined
    : fit(
        keys.map((key) => columnOf(key, rows)),
        available,
      );
  if (!fitted) return rows.map((row) => blockOf(row, available, colors)).join("\n");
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
  const isPlainList = Array.isArray(value) && value.every((item) => typeof item !== "object" || item === null);
  const text = isPlainList ? value.map(String).join(", ") : typeof value === "object" ? JSON.stringify(value) : value;
  return printable(String(text)).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
}

/** Narrows the widest columns until the table fits, and breaks a word only if it must. Undefined if it cannot. */
function fit(columns: Column[], available: number): Column[] | undefined {
  const room = available - gap.length * (columns.length - 1);
  if (totalWidth(columns) <= room) return columns;
  return narrowed(columns, room, columns.map(widestWord)) ?? narrowed(columns, room, []);
}

/** `floors` has, for each column, the width that it keeps however low the cap is. */
function narrowed(columns: Column[], room: number, floors: number[]): Column[] | undefined {
  for (let cap = Math.max(room, narrowest); cap >= narrowest; cap--) {
    const capped = columns.map((column, index) =>
      column.isNumeric ? column : { ...column, width: Math.min(column.width, Math.max(cap, floors[index] ?? 0)) },
    );
    if (totalWidth(capped) <= room) return capped;
  }
  return undefined;
}

function totalWidth(columns: Column[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

function widestWord({ title, cells }: Column): number {
  const words = [title, ...cells].flatMap((text) => text.split(" "));
  return words.reduce((widest, word) => Math.max(widest, displayWidth(word)), 0);
}

function linesOf(columns: Column[], textOf: (column: Column) => string, colors: Colors): string[] {
  const wrapped = columns.map((column) => cellLines(textOf(column), column.width, colors));
  const height = wrapped.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: height }, (_, line) => {
    const cells = columns.map(({ width, isNumeric }, index) => pad(wrapped[index]?.[line] ?? "", width, isNumeric));
    return cells.join(gap).trimEnd();
  });
}

function cellLines(text: string, width: number, colors: Colors): string[] {
  return displayWidth(text) <= width ? [text] : wrap([{ text }], width, colors);
}

function blockOf(row: Record<string, Json>, available: number, colors: Colors): string {
  const pairs = Object.entries(row).map(([key, value]) => ({ title: cellOf(key), text: cellOf(value ?? "") }));
  const width = pairs.reduce((most, { title }) => Math.max(most, displayWidth(title)), 0);
  const room = Math.max(narrowest, available - width - gap.length);
  const lines = pairs.map(({ title, text }) => {
    const cell = cellLines(text, room, colors).join(`\n${" ".repeat(width)}${gap}`);
    return `${colors.bold(pad(title, width, false))}${gap}${cell}`;
  });
  return `${lines.map((line) => line.trimEnd()).join("\n")}\n`;
}

function pad(text: string, width: number, alignsRight: boolean): string {
  const spaces = " ".repeat(Math.max(0, width - displayWidth(text)));
  return alignsRight ? spaces + text : text + spaces;
}
