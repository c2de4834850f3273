import type { Nodes, Parents, TableRow } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import { type ComponentChild, h, type JSX } from "preact";
import { Scroller } from "../widgets/scroller.js";

const tags: Partial<Record<Nodes["type"], string>> = {
  paragraph: "p",
  blockquote: "blockquote",
  listItem: "li",
  emphasis: "em",
  strong: "strong",
};

/** Builds elements from the syntax tree, never from HTML. Links and images stay text, so nothing loads. */
export function MarkdownView({ text }: { text: string }): JSX.Element {
  const tree = fromMarkdown(text, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] });
  return (
    <Scroller label="Reference text">
      <div class="markdown">{childrenOf(tree)}</div>
    </Scroller>
  );
}

function childrenOf(node: Parents): ComponentChild[] {
  return node.children.map(elementOf);
}

function elementOf(node: Nodes): ComponentChild {
  switch (node.type) {
    case "heading":
      return h(`h${Math.min(node.depth + 1, 6)}`, null, childrenOf(node));
    case "list":
      return h(node.ordered ? "ol" : "ul", null, childrenOf(node));
    case "code":
      return <pre>{node.value}</pre>;
    case "inlineCode":
      return <code>{node.value}</code>;
    case "break":
      return <br />;
    case "image":
      return node.alt;
    case "table":
      return (
        <table>
          <tbody>{node.children.map((row, index) => rowOf(row, index === 0 ? "th" : "td"))}</tbody>
        </table>
      );
    default:
      if ("children" in node) return h(tags[node.type] ?? "span", null, childrenOf(node));
      return "value" in node ? node.value : null;
  }
}

function rowOf(row: TableRow, tag: "th" | "td"): JSX.Element {
  return <tr>{row.children.map((cell) => h(tag, null, childrenOf(cell)))}</tr>;
}
