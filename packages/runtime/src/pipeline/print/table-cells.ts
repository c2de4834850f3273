// Formats table cells and measures their columns.
import type { Json } from "@sigline/spec";
import { printable } from "@sigline/spec/text";
import { displayWidth } from "../../terminal/width.js";
import { layOut, wordsOf } from "../../terminal/wrap.js";

export interface TableColumn {
  key: string;
  width: number;
  widestWord: number;
  isNumeric: boolean;
}

export const gap = "  ";
/** The minimum width of a wrapped column. */
export const narrowest = 12;
/** Words up to this length, such as dates and UUIDs, are the last to be broken. */
const longestId = 36;

/** A value on one line, with its control characters as escapes. */
export function cellText(value: Json): string {
  const text = isJsonCell(value) ? JSON.stringify(value) : Array.isArray(value) ? value.map(String).join(", ") : value;
  return printable(String(text)).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
}

function isJsonCell(value: Json): boolean {
  const isNested = (one: Json): boolean => typeof one === "object" && one !== null;
  return Array.isArray(value) ? value.some(isNested) : isNested(value);
}

/** Splits a value into lines, and each line into pieces at which it may wrap. Only a terminal gets several pieces. */
function paragraphsOf(value: Json, isTerminal: boolean): string[][] {
  if (!isTerminal) return [[cellText(value)]];
  if (typeof value === "string") {
    const lines = value.trimEnd().split(/\r?\n/);
    return lines.map((line) => [cellText(line)]);
  }
  return [isJsonCell(value) ? cellText(value).split(/(?<=,|":)/) : [cellText(value)]];
}

/** A value in lines of at most `width` columns. On a terminal, text keeps its own line breaks. */
export function wrappedCell(value: Json, width: number, isTerminal: boolean): string[] {
  return paragraphsOf(value, isTerminal).flatMap((pieces) => {
    if (displayWidth(pieces.join("")) <= width) return pieces.join("");
    const spans = pieces.map((text) => ({ text }));
    return layOut(spans, width).map((line) => line.map(({ text }) => text).join(""));
  });
}

export function columnFor(key: string, hasTitle: boolean): TableColumn {
  const title = hasTitle ? cellText(key) : "";
  return { key, width: displayWidth(title), widestWord: widestWordOf([title]), isNumeric: true };
}

/** Makes room in a column for a value. Returns whether the column has changed. */
export function makeRoom(column: TableColumn, value: Json, isTerminal: boolean): boolean {
  const { width, widestWord, isNumeric } = column;
  const needed = displayWidth(cellText(value));
  column.width = Math.max(width, needed);
  column.isNumeric &&= typeof value === "number" || value === "";
  if (needed > widestWord)
    column.widestWord = Math.max(widestWord, widestWordOf(paragraphsOf(value, isTerminal).flat()));
  return column.width > width || column.widestWord > widestWord || column.isNumeric !== isNumeric;
}

function widestWordOf(texts: string[]): number {
  return texts.flatMap(wordsOf).reduce((widest, word) => Math.max(widest, displayWidth(word.trim())), 0);
}

/** Narrows the widest columns until the table fits, breaking words only as a last resort. Undefined if nothing fits. */
export function fit(columns: TableColumn[], available: number): TableColumn[] | undefined {
  if (tableWidth(columns) <= available) return columns;
  const keepingWords = (longest: number): TableColumn[] | undefined => narrowed(columns, available, longest);
  return keepingWords(available) ?? keepingWords(longestId) ?? keepingWords(0);
}

/** Caps the column widths. A column whose words are no wider than `longestWord` never breaks a word. */
function narrowed(columns: TableColumn[], available: number, longestWord: number): TableColumn[] | undefined {
  const floorOf = ({ widestWord }: TableColumn): number => (widestWord <= longestWord ? widestWord : 0);
  for (let cap = available; cap >= narrowest; cap--) {
    const capped = columns.map((column) =>
      column.isNumeric ? column : { ...column, width: Math.min(column.width, Math.max(cap, floorOf(column))) },
    );
    if (tableWidth(capped) <= available) return capped;
  }
  return undefined;
}

export function tableWidth(columns: TableColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width + gap.length, -gap.length);
}

export function pad(text: string, width: number, alignsRight = false): string {
  const spaces = " ".repeat(Math.max(0, width - displayWidth(text)));
  return alignsRight ? spaces + text : text + spaces;
}
