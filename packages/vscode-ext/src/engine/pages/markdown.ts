import MarkdownIt, { type Token } from "markdown-it";
import type { Content, Tag } from "../protocol.js";

const tags = /^(h[1-6]|p|blockquote|ul|ol|li|table|thead|tbody|tr|th|td|strong|em|s)$/;
const parser = new MarkdownIt({ html: false });

/** Markdown as content. HTML in it stays text, and a link or an image keeps only its words. */
export function markdownContent(markdown: string): Content[] {
  return contentOf(parser.parse(markdown, {}));
}

/** The text from a heading on. Headings count from 0. */
export function fromSection(markdown: string, index: number): string {
  if (index === 0) return markdown;
  const heading = parser.parse(markdown, {}).filter(({ type }) => type === "heading_open")[index];
  return markdown.split("\n").slice(heading?.map?.[0]).join("\n");
}

function contentOf(tokens: Token[]): Content[] {
  const open: Content[][] = [[]];
  for (const token of tokens) {
    const siblings = open.at(-1) as Content[];
    if (token.nesting === -1) open.pop();
    else if (token.nesting === 0) siblings.push(...leafOf(token));
    else {
      const children: Content[] = [];
      siblings.push({ tag: tags.test(token.tag) && !token.hidden ? (token.tag as Tag) : "span", children });
      open.push(children);
    }
  }
  return open[0] as Content[];
}

function leafOf({ type, content, children }: Token): Content[] {
  if (children) return contentOf(children);
  if (type === "fence" || type === "code_block") return [{ tag: "pre", children: [content.trimEnd()] }];
  if (type === "code_inline") return [{ tag: "code", children: [content] }];
  if (type === "hardbreak" || type === "hr") return [{ tag: type === "hr" ? "hr" : "br", children: [] }];
  return [type === "softbreak" ? " " : content];
}
