import { displayWidth } from "@sigline/runtime/width";
import type { TabCandidate } from "../sandbox/protocol.js";
import { type KeyName, plainText } from "./keys.js";
import { grey, yellow } from "./screen.js";

const mostRows = 6;

const oneLine = (text: string): string => plainText(text).replaceAll("\n", " ");

/** The choices below a question, narrowed by what is typed. */
export class Menu {
  private readonly choices: TabCandidate[];
  private readonly marked = new Set<string>();
  private typed = "";
  private focus = 0;

  constructor(
    offered: TabCandidate[],
    private readonly isMultiple: boolean,
  ) {
    this.choices = offered.filter(({ value }) => value === oneLine(value));
  }

  search(text: string): void {
    const typed = oneLine(text).trim();
    if (typed !== this.typed) [this.typed, this.focus] = [typed, 0];
  }

  /** Returns whether the menu handled the key. */
  press(key: KeyName): boolean {
    const matches = this.matches();
    const value = matches[this.focus]?.value;
    if (value === undefined) return false;
    if (key === "up" || key === "down")
      this.focus = (this.focus + (key === "up" ? -1 : 1) + matches.length) % matches.length;
    else if (key !== "tab" || !this.isMultiple) return false;
    else if (!this.marked.delete(value)) this.marked.add(value);
    return true;
  }

  /** The marked values, one per line, or else the focused value. */
  answer(): string | undefined {
    return this.marked.size > 0 ? [...this.marked].join("\n") : this.matches()[this.focus]?.value;
  }

  rows(columns: number): string[] {
    const matches = this.matches();
    const start = Math.max(this.focus - mostRows + 1, 0);
    const rows = matches.slice(start, start + mostRows).map(({ value, description }, index) => {
      const mark = this.isMultiple ? `[${this.marked.has(value) ? "x" : " "}] ` : "";
      const text = clipped(`${mark}${value}${description ? ` (${oneLine(description)})` : ""}`, columns - 3);
      return start + index === this.focus ? yellow(`* ${text}`) : `  ${text}`;
    });
    const hidden = matches.length - rows.length;
    return hidden > 0 ? [...rows, grey(`  and ${hidden} more`)] : rows;
  }

  /** A `@complete` function only suggests, so the typed text is a choice too. */
  private matches(): TabCandidate[] {
    const { choices, typed } = this;
    const exact = choices.filter(({ value }) => value === typed);
    const holdsTyped = ({ value, description = "" }: TabCandidate): boolean =>
      value !== typed && `${value} ${description}`.toLowerCase().includes(typed.toLowerCase());
    const own = typed === "" || exact.length > 0 ? [] : [{ value: typed, description: "as typed" }];
    return [...exact, ...choices.filter(holdsTyped), ...own];
  }
}

function clipped(text: string, columns: number): string {
  let width = 0;
  const fits = (character: string): boolean => {
    width += displayWidth(character);
    return width <= columns;
  };
  return [...text].filter(fits).join("");
}
