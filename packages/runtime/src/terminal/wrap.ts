import { printable } from "@sigline/spec/text";
import type { Colors, Style } from "./colors.js";
import { charactersOf, displayWidth } from "./width.js";

/** A run of text in one style. */
export interface StyledSpan {
  text: string;
  style?: Style;
  /** Break inside the span only if it is wider than a whole line. */
  whole?: boolean;
  subject?: Subject;
}

/** What a span names, for a page to link to: a command, or one of its fields by its dotted path. */
export interface Subject {
  command: string[];
  parameter?: string;
}

export type StyledLine = StyledSpan[];

/** Text from anywhere as one line that is safe to print. */
export function oneLine(text: string): string {
  return printable(text.replace(/\r?\n|\t/g, " "));
}

export function widthOf(spans: StyledSpan[]): number {
  return spans.reduce((width, { text }) => width + displayWidth(oneLine(text)), 0);
}

/** Spans as coloured text, in lines as `layOut` breaks them. */
export function wrap(spans: StyledSpan[], width: number, colors: Colors, hang = 0): string[] {
  return painted(layOut(spans, width, hang), colors);
}

export function painted(lines: StyledLine[], colors: Colors): string[] {
  return lines.map((line) => line.map(({ text, style }) => (style ? colors[style](text) : text)).join(""));
}

/** Breaks spans into lines of at most `width` columns. Lines after the first start with `hang` spaces. */
export function layOut(spans: StyledSpan[], width: number, hang = 0): StyledLine[] {
  const lines: StyledLine[] = [[]];
  let [used, gap] = [0, ""];
  for (const span of spans)
    for (const piece of piecesOf(span, width - hang)) {
      if (piece.trim() === "") {
        gap += piece;
        continue;
      }
      const pieceWidth = displayWidth(piece);
      if (used > 0 && used + gap.length + pieceWidth > width) {
        lines.push([]);
        [used, gap] = [0, " ".repeat(hang)];
      }
      append(lines.at(-1) as StyledSpan[], gap, { ...span, text: piece });
      [used, gap] = [used + gap.length + pieceWidth, ""];
    }
  return lines;
}

function append(line: StyledSpan[], gap: string, span: StyledSpan): void {
  const last = line.at(-1);
  if (last && last.style === span.style && last.subject === span.subject) last.text += gap + span.text;
  else line.push({ text: gap }, span);
}

/** The pieces between which a line may break: words, runs of spaces, and Chinese or Japanese characters. */
export function wordsOf(line: string): string[] {
  return line.split(/( +|[\u3041-\u30ff\u3400-\u9fff][\u3001\u3002\u3099\u309a\u30fc\uff01-\uff1f]*)/);
}

function piecesOf({ text, whole }: StyledSpan, width: number): string[] {
  const line = oneLine(text);
  if (whole && displayWidth(line) <= width) return [line];
  return wordsOf(line).flatMap((piece) => (displayWidth(piece) > width ? splitLongWord(piece, width) : piece));
}

function splitLongWord(word: string, width: number): string[] {
  const parts: string[] = [];
  let [part, used] = ["", 0];
  for (const character of charactersOf(word)) {
    if (used + displayWidth(character) > width) {
      parts.push(part);
      [part, used] = ["", 0];
    }
    part += character;
    used += displayWidth(character);
  }
  return [...parts, part];
}
