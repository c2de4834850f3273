import type { Subject } from "../../terminal/wrap.js";

/** A piece of a page: text or an element. It holds no markup, so a user's text is always shown as plain text. */
export type Content = string | Element;

export interface Element {
  tag: "h1" | "h2" | "p" | "pre" | "ul" | "ol" | "li" | "table" | "tr" | "th" | "td" | "span" | "code" | "strong";
  children: Content[];
  /** A class: `bold`, `dim`, `cyan`. */
  style?: string;
  /** The command or field that the element names, for a front end to link to. */
  subject?: Subject;
  /** The number of an item in an ordered list. */
  value?: number;
}

export function element(tag: Element["tag"], ...children: Content[]): Element {
  return { tag, children };
}

export function textOf(content: Content): string {
  return typeof content === "string" ? content : content.children.map(textOf).join("");
}
