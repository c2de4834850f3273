import type { Route } from "@sigline/spec/model";
import type { Host } from "../../core/host.js";
import { colorsFor, type Style } from "../../terminal/colors.js";
import { columnsOf } from "../../terminal/columns.js";
import { layOut, painted, type StyledLine } from "../../terminal/wrap.js";
import { codeLines, indented, proseLines } from "./lines.js";
import { helpModel } from "./model.js";
import { sectionLines } from "./rows.js";
import { usageLines } from "./usage.js";

const widthInPipes = 80;
// Longer lines of prose are hard to read, however wide the terminal is.
const widestProse = 100;

export function helpText(route: Route, { stdout, env }: Pick<Host, "stdout" | "env">): string {
  const lines = helpLines(route, columnsOf(stdout, env) ?? widthInPipes);
  return `${painted(lines, colorsFor(stdout, env)).join("\n")}\n`;
}

/** A command's help as lines of spans, which a terminal and a web page each render in their own way. */
export function helpLines(route: Route, width: number): StyledLine[] {
  const model = helpModel(route);
  const proseWidth = Math.min(width, widestProse);
  const wrapped = (text: string | undefined, style?: Style): StyledLine[] =>
    text ? layOut([{ text, style }], proseWidth) : [];
  const titled = (title: string, lines: StyledLine[]): StyledLine[] =>
    lines.length > 0 ? [...wrapped(`${title}:`, "bold"), ...lines] : [];
  const aliases = model.aliases.join(", ");
  const examples = model.examples.flatMap((example) => codeLines(example, width));

  const paragraphs = [
    [...wrapped(model.summary), ...wrapped(model.warning, "yellow")],
    [...usageLines(model.usages, width), ...wrapped(aliases && `Alias: ${aliases}`)],
    proseLines(model.description ?? "", proseWidth),
    ...sectionLines(model.sections, width),
    titled("Config files", indented(proseLines(model.config ?? "", proseWidth - 2), 2)),
    titled("Examples", examples),
    wrapped(model.footer, "dim"),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? [[], ...lines] : [])).slice(1);
}
