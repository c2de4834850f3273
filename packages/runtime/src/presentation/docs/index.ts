// `@sigline/runtime/help`: what a front end shows of a CLI. A run loads only `help/`.
import type { Route } from "@sigline/spec/model";
import { columnsOf } from "../../terminal/columns.js";
import { helpLines } from "../help/index.js";
import { type Content, element, textOf } from "./content.js";
import { markdownText } from "./markdown.js";
import { referenceOf } from "./reference.js";

export type { Subject } from "../../terminal/wrap.js";
export { describeType } from "../help/types.js";
export { usageLine } from "../help/usage.js";
export type { Content } from "./content.js";
export { manOf } from "./man.js";
export { skillName, skillOf } from "./skill.js";

export interface Page {
  content: Content[];
  /** The page as plain text, as written to a file. */
  text: string;
}

/** What `--help` prints in a terminal of so many columns. */
export function helpPage(route: Route, columns: number): Page {
  const lines = helpLines(route, columnsOf({ columns }) ?? 80).flatMap((line) => [
    "\n",
    ...line.map(({ text, style, subject }): Content => (style ? { ...element("span", text), style, subject } : text)),
  ]);
  const help: Content = { tag: "pre", children: lines.slice(1).filter((piece) => piece !== "") };
  return { content: [help], text: `${textOf(help)}\n` };
}

/** The reference of a command and all below it, with Markdown as its text. */
export function markdownPage(route: Route): Page {
  const content = referenceOf(route);
  return { content, text: markdownText(content) };
}
