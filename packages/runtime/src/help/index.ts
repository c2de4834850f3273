import type { Route } from "@sigline/spec/internal";
import type { Host } from "../host.js";
import { colorsFor } from "../terminal/colors.js";
import { columnsOf } from "../terminal/columns.js";
import { type Span, wrap } from "../terminal/wrap.js";
import { helpModel } from "./model.js";
import { codeLines, descriptionColumn, indented, proseLines, rowLines } from "./rows.js";
import { usageLines } from "./usage.js";

// Longer lines of prose are hard to read, however wide the terminal is.
const widestProse = 100;

export function helpText(route: Route, { stdout, env }: Pick<Host, "stdout" | "env">): string {
  const model = helpModel(route);
  const colors = colorsFor(stdout, env);
  const width = columnsOf(stdout, env) ?? 80;
  const proseWidth = Math.min(width, widestProse);
  const line = (text: string | undefined, style?: Span["style"]): string[] =>
    text ? wrap([{ text, style }], proseWidth, colors) : [];
  const titled = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [...line(`${title}:`, "bold"), ...lines] : [];
  const flagSections = model.sections.filter(({ kind }) => kind !== "commands" && kind !== "positionals");

  const paragraphs = [
    [...line(model.summary), ...line(model.warning, "yellow")],
    [
      ...usageLines(model.usages, width, colors),
      ...line(model.aliases.length > 0 ? `Alias: ${model.aliases.join(", ")}` : ""),
    ],
    proseLines(model.description ?? "", proseWidth, colors),
    ...model.sections.map((section) => {
      const alignedWith = flagSections.includes(section) ? flagSections : [section];
      const column = descriptionColumn(
        alignedWith.map(({ entries }) => entries),
        width,
      );
      return titled(section.title, rowLines(section.entries, column, width, colors));
    }),
    titled("Config files", indented(proseLines(model.config ?? "", proseWidth - 2, colors), 2)),
    titled(
      "Examples",
      model.examples.flatMap((example) => codeLines(example, width, colors)),
    ),
    line(model.footer, "dim"),
  ];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}
