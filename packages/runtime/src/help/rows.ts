import type { Colors } from "../terminal/colors.js";
import { type Span, widthOf, wrap } from "../terminal/wrap.js";
import type { Entry } from "./entries.js";
import { blocksOf } from "./prose.js";

const indent = 2;
const gap = 2;
// With less room than this beside the names, descriptions go below them.
const narrowestDescription = 30;
const stackedIndent = 8;

/** Where the descriptions of these rows start. A very long name does not move the others: it gets a line alone. */
export function descriptionColumn(groups: Entry[][], width: number): number {
  const columns = groups.flatMap((entries) => termsOf(entries).map((term) => indent + widthOf(term) + gap));
  const fitting = columns.filter((column) => column <= Math.min(width - narrowestDescription, width / 2, 48));
  return fitting.length * 2 > columns.length ? fitting.reduce((a, b) => Math.max(a, b)) : stackedIndent;
}

/** Entries as two columns: their names, and from `column` on what is said about them. */
export function rowLines(entries: Entry[], column: number, width: number, colors: Colors): string[] {
  return termsOf(entries, column > stackedIndent).flatMap((term, index) => {
    const names = indented(wrap(term, width - indent, colors, 2), indent);
    const details = indented(detailLines(entries[index] as Entry, width - column, colors), column);
    const end = indent + widthOf(term);
    const [first, ...others] = details;
    return first && end + gap <= column ? [names[0] + first.slice(end), ...others] : [...names, ...details];
  });
}

function termsOf(entries: Entry[], alignsLongFlags = true): Span[][] {
  const hasShorts = alignsLongFlags && entries.some(({ short }) => short);
  return entries.map(({ short, names, placeholder = "" }) => [
    { text: hasShorts && !short ? "    " : "" },
    { text: (short ? [short, ...names] : names).join(", "), style: "cyan" },
    { text: placeholder },
  ]);
}

function detailLines(
  { description = "", facts, choices = [], warning }: Entry,
  width: number,
  colors: Colors,
): string[] {
  const remarks = facts.flatMap((fact, index): Span[] => [
    { text: " " },
    { text: `${index === 0 ? "(" : ""}${fact}${index === facts.length - 1 ? ")" : ";"}`, style: "dim", whole: true },
  ]);
  if (warning) remarks.unshift({ text: ` ${warning}`, style: "yellow" });
  const choiceLines = choices.flatMap(({ value, description }) =>
    wrap([{ text: value, style: "cyan" }, { text: description ? `: ${description}` : "" }], width - 2, colors, 2),
  );
  return [...proseLines(description, width, colors, remarks), ...indented(choiceLines, 2)];
}

/** A description, wrapped. `remarks` follow its last paragraph. */
export function proseLines(description: string, width: number, colors: Colors, remarks: Span[] = []): string[] {
  const blocks = blocksOf(description);
  const lines = blocks.flatMap((block, index) => {
    const blank = index === 0 || block.kind === "item" ? [] : [""];
    if (block.kind === "code") return [...blank, ...codeLines(block.text, width, colors)];
    if (block.kind === "paragraph")
      return [...blank, ...wrap([block, ...(index === blocks.length - 1 ? remarks : [])], width, colors)];
    const lead = `${"  ".repeat(block.depth)}${block.marker} `;
    return wrap([{ text: lead + block.text }], width, colors, lead.length);
  });
  if (blocks.at(-1)?.kind === "paragraph" || remarks.length === 0) return lines;
  const [first, ...others] = remarks as [Span, ...Span[]];
  return [...lines, ...wrap([{ ...first, text: first.text.trimStart() }, ...others], width, colors)];
}

/** Indented, with its own line breaks. */
export function codeLines(code: string, width: number, colors: Colors): string[] {
  const lines = code.split(/\r?\n/).flatMap((text) => wrap([{ text }], width - indent, colors, 2));
  return indented(lines, indent);
}

export function indented(lines: string[], spaces: number): string[] {
  return lines.map((line) => line && " ".repeat(spaces) + line);
}
