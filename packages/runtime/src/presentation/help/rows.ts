import { displayWidth } from "../../terminal/width.js";
import { layOut, type StyledLine, type StyledSpan, widthOf } from "../../terminal/wrap.js";
import type { HelpEntry } from "./entries.js";
import { indent, indented, proseLines } from "./lines.js";
import type { HelpSection } from "./sections.js";

const gap = 2;
const widestNames = 48;
// With less room than this beside the names, descriptions go below them.
const narrowestDescription = 30;
const stackedColumn = 6;

/** How rows line up. Sections that share a layout read as one table. */
interface RowLayout {
  width: number;
  /** Where descriptions start. */
  column: number;
  /** Long flags align in one column, whether or not a short flag comes before them. */
  alignsLongFlags: boolean;
}

/** Lays out each section below its title. Command sections align with each other, and so do flag sections. */
export function sectionLines(sections: HelpSection[], width: number): StyledLine[][] {
  const tableOf = ({ kind, title }: HelpSection): string =>
    kind === "positionals" ? title : kind === "builtin" ? "flags" : kind;
  const layouts = new Map<string, RowLayout>();
  for (const table of new Set(sections.map(tableOf))) {
    const entries = sections.flatMap((section) => (tableOf(section) === table ? section.entries : []));
    layouts.set(table, layoutOf(entries, width));
  }
  return sections.map((section) => [
    ...layOut([{ text: `${section.title}:`, style: "bold" }], width),
    ...(section.kind === "unavailable"
      ? nameLines(section.entries, width)
      : rowLines(section.entries, layouts.get(tableOf(section)) as RowLayout)),
  ]);
}

function nameLines(entries: HelpEntry[], width: number): StyledLine[] {
  const names = entries.flatMap(
    ({ names, subject }): StyledLine => [{ text: "  " }, { text: names.join(), style: "dim", subject }],
  );
  return indented(layOut(names.slice(1), width - indent), indent);
}

/** A very long name gets its own line, so that it does not push the other descriptions to the right. */
function layoutOf(entries: HelpEntry[], width: number): RowLayout {
  const alignsLongFlags = entries.some(({ short }) => short);
  const columns = entries.map((entry) => indent + widthOf(termOf(entry, alignsLongFlags)) + gap);
  const fitting = columns.filter((column) => column <= Math.min(width - narrowestDescription, width / 2, widestNames));
  if (fitting.length * 2 <= columns.length) return { width, column: stackedColumn, alignsLongFlags: false };
  return { width, column: fitting.reduce((a, b) => Math.max(a, b)), alignsLongFlags };
}

/** Entries as two columns: names and descriptions. */
function rowLines(entries: HelpEntry[], { width, column, alignsLongFlags }: RowLayout): StyledLine[] {
  return entries.flatMap((entry) => {
    const term = termOf(entry, alignsLongFlags);
    const names = indented(layOut(term, width - indent, 2), indent);
    const details = detailLines(entry, width - column);
    const end = indent + widthOf(term);
    const [first, ...others] = details;
    if (!first || end + gap > column) return [...names, ...indented(details, column)];
    return [[...names.flat(), ...indented([first], column - end).flat()], ...indented(others, column)];
  });
}

function termOf({ short, names, placeholder = "", subject }: HelpEntry, alignsLongFlags: boolean): StyledLine {
  return [
    { text: alignsLongFlags && !short ? "    " : "" },
    { text: (short ? [short, ...names] : names).join(", "), style: "cyan", subject },
    { text: placeholder },
  ];
}

function detailLines(entry: HelpEntry, width: number): StyledLine[] {
  const { description = "", facts, choices = [], warning } = entry;
  const remarks = [...(warning ? [{ text: warning, style: "yellow" } as const] : []), ...factSpans(facts, width)];
  const choiceLines = choices.flatMap(({ value, description }) =>
    layOut([{ text: value, style: "cyan" }, { text: description ? `: ${description}` : "" }], width - 2, 2),
  );
  return [...proseLines(description, width, remarks), ...indented(choiceLines, 2)];
}

/** Facts share one line if they fit. Otherwise lines break only between facts. */
function factSpans(facts: string[], width: number): StyledSpan[] {
  const texts = facts.map((fact, index) => `${index === 0 ? "(" : ""}${fact}${index < facts.length - 1 ? ";" : ")"}`);
  const together = texts.join(" ");
  const parts = together && displayWidth(together) <= width ? [together] : texts;
  return parts.map((text) => ({ text, style: "dim", whole: true }));
}
