import type { Json } from "@sigline/spec";
import { own } from "@sigline/spec/model";
import type { Host } from "../../core/host.js";
import type { TableRow, TableView } from "../../core/program.js";
import { type Colors, colorsFor } from "../../terminal/colors.js";
import { columnsOf } from "../../terminal/columns.js";
import { displayWidth } from "../../terminal/width.js";
import { fieldIn } from "./fields.js";
import {
  cellText,
  columnFor,
  fit,
  gap,
  makeRoom,
  narrowest,
  pad,
  type TableColumn,
  tableWidth,
  wrappedCell,
} from "./table-cells.js";

/** Above this many cells, a mostly empty table prints as blocks, since its size is quadratic in its values. */
const mostCells = 10_000;
/** A stream switches to blocks after this many new keys, so that its columns do not grow for ever. */
const mostLateKeys = 20;
/** With fewer first rows than this, a stream's widths are uncertain, so text columns get spare room. */
const fewRows = 10;
const mostSpareRoom = 8;
/** The header is repeated when a column has moved further than this from its title. */
const mostDrift = 4;

/**
 * Lays out a whole list at once, or a stream row by row. Nothing is truncated: long cells wrap, and if there are too
 * many columns, each row prints as a block.
 */
export class TableLayout {
  readonly #view: TableView;
  readonly #colors: Colors;
  readonly #available: number;
  readonly #isTerminal: boolean;
  /** The columns at their natural widths. */
  readonly #columns = new Map<string, TableColumn>();
  /** The columns at their printed widths. Undefined once rows print as blocks. */
  #fitted: TableColumn[] | undefined = [];
  /** Where each column started under the last header. */
  #headerStarts: number[] = [];
  #firstKeyCount = 0;
  #hasRows = false;

  constructor({ stdout, env }: Pick<Host, "stdout" | "env">, view: TableView) {
    this.#view = view;
    this.#colors = colorsFor(stdout, env);
    this.#available = columnsOf(stdout, env) ?? Number.POSITIVE_INFINITY;
    this.#isTerminal = stdout.isTTY === true;
  }

  /** The text of the next rows, with a header if needed. */
  textOf(rows: TableRow[], expectsMore = false): string {
    if (rows.length === 0) return "";
    const isFirst = !this.#hasRows;
    if (this.#fitted) this.#fitted = this.#fittedFor(rows, expectsMore);
    const fitted = this.#fitted;
    if (fitted?.length === 0) return "";
    this.#hasRows = true;
    if (!fitted) return (isFirst ? "" : "\n") + rows.map((row) => this.blockOf(row)).join("\n");
    const body = rows.flatMap((row) => this.#linesOf(fitted, (key) => this.#valueIn(row, key)));
    return `${[...this.#headerFor(fitted), ...body].join("\n")}\n`;
  }

  /** One row as lines of name and value. */
  blockOf(row: TableRow, hasNames = true): string {
    const keys = this.#keysOf(row);
    const width = keys.reduce((most, key) => Math.max(most, displayWidth(cellText(key))), 0);
    const indent = hasNames ? " ".repeat(width) + gap : "";
    const room = Math.max(narrowest, this.#available - indent.length);
    const lines = keys.flatMap((key) => {
      const name = hasNames ? this.#colors.bold(pad(cellText(key), width)) + gap : "";
      const cell = wrappedCell(this.#valueIn(row, key), room, this.#isTerminal);
      return cell.map((line, index) => ((index === 0 ? name : indent) + line).trimEnd());
    });
    return `${lines.join("\n")}\n`;
  }

  #keysOf(row: TableRow): string[] {
    return this.#view.columns ?? Object.keys(row);
  }

  #valueIn(row: TableRow, key: string): Json {
    return (this.#view.columns ? (fieldIn(row, key) as Json | undefined) : own(row, key)) ?? "";
  }

  #fittedFor(rows: TableRow[], expectsMore: boolean): TableColumn[] | undefined {
    const keyCount = this.#columns.size;
    let [cellCount, hasChanged] = [0, false];
    for (const row of rows)
      for (const key of this.#keysOf(row)) {
        const column = this.#columns.get(key) ?? columnFor(key, !this.#view.noHeader);
        this.#columns.set(key, column);
        if (makeRoom(column, this.#valueIn(row, key), this.#isTerminal)) hasChanged = true;
        cellCount++;
      }
    const { size } = this.#columns;
    if (!hasChanged && size === keyCount) return this.#fitted;
    if (!this.#hasRows) this.#firstKeyCount = size;
    const isSparse = size * rows.length > Math.max(mostCells, (cellCount + rows.length) * 20);
    if (isSparse || size > this.#firstKeyCount + mostLateKeys) return undefined;
    if (expectsMore && !this.#hasRows && rows.length < fewRows) this.#addSpareRoom();
    const columns = [...this.#columns.values()];
    const fitted = fit(columns, this.#available)?.map((column) => ({ ...column }));
    const mustWrap = tableWidth(columns) > this.#available;
    return mustWrap && fitted && this.#isAsGoodAs(fitted) ? this.#fitted : fitted;
  }

  /** Whether the printed columns can stay. A slightly wider cell that wraps anyway is not worth shifting them. */
  #isAsGoodAs(fitted: TableColumn[]): boolean {
    return fitted.every(({ width, widestWord, isNumeric }, index) => {
      const printed = this.#fitted?.[index];
      return printed?.isNumeric === isNumeric && printed.width >= Math.max(widestWord, width - mostDrift);
    });
  }

  #addSpareRoom(): void {
    const columns = [...this.#columns.values()];
    const texts = columns.filter(({ isNumeric }) => !isNumeric);
    const share = Math.floor((this.#available - tableWidth(columns)) / texts.length);
    for (const column of texts) column.width += Math.max(0, Math.min(share, column.width, mostSpareRoom));
  }

  /** A repeated header is preceded by an empty line. */
  #headerFor(columns: TableColumn[]): string[] {
    const before = this.#headerStarts;
    const starts = [0];
    for (const { width } of columns.slice(0, -1)) starts.push((starts.at(-1) as number) + width + gap.length);
    const isUnderTitle = (start: number, index: number): boolean =>
      index < before.length && Math.abs(start - (before[index] as number)) <= mostDrift;
    if (this.#view.noHeader || starts.every(isUnderTitle)) return [];
    this.#headerStarts = starts;
    return [...(before.length > 0 ? [""] : []), ...this.#linesOf(columns, (key) => key).map(this.#colors.bold)];
  }

  #linesOf(columns: TableColumn[], valueAt: (key: string) => Json): string[] {
    const wrapped = columns.map(({ key, width }) => {
      const text = cellText(valueAt(key));
      return displayWidth(text) <= width ? [text] : wrappedCell(valueAt(key), width, this.#isTerminal);
    });
    const height = wrapped.reduce((most, { length }) => Math.max(most, length), 1);
    return Array.from({ length: height }, (_, line) => {
      const cells = columns.map(({ width, isNumeric }, index) => pad(wrapped[index]?.[line] ?? "", width, isNumeric));
      return cells.join(gap).trimEnd();
    });
  }
}
