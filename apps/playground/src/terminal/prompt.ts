import { displayWidth } from "@sigline/runtime/width";
import { type Screen, yellow } from "./screen.js";

const signWidth = 2;

interface ScreenCell {
  row: number;
  column: number;
}

/** Draws the prompt and the typed line, replacing what it drew before. */
export class Prompt {
  /** How many rows the cursor is below the prompt's first row. */
  private cursorRow = 0;

  constructor(
    private readonly screen: Screen,
    private readonly sign = "$",
  ) {}

  /** Each of the rows `below` must fit the screen's width. */
  draw(text: string, cursor: number, below: string[] = []): void {
    const end = this.cellAfter(text);
    const at = this.cellAfter(text.slice(0, cursor));
    const shown = `${yellow(this.sign)} ${text.replaceAll("\n", `\r\n${yellow(">")} `)}`;
    // A terminal wraps only on the next character, so a full row needs an extra space.
    const wrap = end.column === 0 ? " " : "";
    this.erase();
    const rows = below.map((row) => `\r\n${row}`).join("");
    this.screen.write(`${shown}${wrap}${rows}${up(end.row + below.length - at.row)}\x1b[${at.column + 1}G`);
    this.cursorRow = at.row;
  }

  /** Leaves the line on the screen, and moves below it. */
  leave(text: string): void {
    this.draw(text, text.length);
    this.screen.write(this.cellAfter(text).column === 0 ? "\r" : "\r\n");
    this.cursorRow = 0;
  }

  erase(): void {
    this.screen.write(`${up(this.cursorRow)}\r\x1b[J`);
    this.cursorRow = 0;
  }

  private cellAfter(text: string): ScreenCell {
    const { cols } = this.screen;
    let cell: ScreenCell = { row: 0, column: signWidth };
    // By code point, as the terminal counts.
    for (const character of text) {
      const width = displayWidth(character);
      if (character === "\n") cell = { row: cell.row + 1, column: signWidth };
      else if (cell.column + width > cols) cell = { row: cell.row + 1, column: width };
      else cell.column += width;
    }
    return cell.column < cols ? cell : { row: cell.row + 1, column: 0 };
  }
}

function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : "";
}
