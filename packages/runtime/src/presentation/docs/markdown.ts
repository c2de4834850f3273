import { printable } from "@sigline/spec/text";
import { oneLine } from "../../terminal/wrap.js";
import { type Content, type Element, textOf } from "./content.js";

/** The anchor of each command's heading, by the command's path. */
type Anchors = Map<string, string>;

/** Blocks as Markdown, in which all text stays text. */
export function markdownText(blocks: Element[]): string {
  const anchors = anchorsOf(blocks);
  return `${blocks.map((block) => written(block, anchors)).join("\n\n")}\n`;
}

/** Makes anchors from headings as GitHub does. */
function anchorsOf(blocks: Element[]): Anchors {
  const dropped = /[^\p{L}\p{M}\p{N}_ -]/gu;
  const counts = new Map<string, number>();
  const headings = blocks.filter(({ subject }) => subject);
  const anchors = headings.map((heading): [string, string] => {
    const slug = textOf(heading).toLowerCase().replace(dropped, "").replaceAll(" ", "-");
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    return [JSON.stringify(heading.subject), earlier > 0 ? `${slug}-${earlier}` : slug];
  });
  return new Map(anchors);
}

function written(content: Content, anchors: Anchors): string {
  if (typeof content === "string") return escaped(content);
  const inside = (separator = ""): string => content.children.map((child) => written(child, anchors)).join(separator);
  switch (content.tag) {
    case "h1":
      return `# ${inside()}`;
    case "h2":
      return `## ${inside()}`;
    case "strong":
      return `**${inside()}**`;
    case "code": {
      const anchor = anchors.get(JSON.stringify(content.subject));
      return anchor ? `[${code(textOf(content))}](#${anchor})` : code(textOf(content));
    }
    case "pre":
      return fenced(textOf(content));
    case "ul":
    case "ol":
      return inside("\n");
    case "table": {
      const [titles] = content.children as [Element];
      return inside("\n").replace(/$/m, `\n|${"---|".repeat(titles.children.length)}`);
    }
    case "tr":
      return `| ${inside(" | ")} |`;
    case "th":
    case "td":
      // In a table, a bar ends the cell even inside a code span.
      return content.children
        .map((child) => (typeof child === "string" ? escaped(child) : written(child, anchors).replaceAll("|", "\\|")))
        .join("");
    case "li":
      return listItem(content, anchors);
    default:
      return inside();
  }
}

function listItem({ children, value }: Element, anchors: Anchors): string {
  const marker = value === undefined ? "- " : `${value}. `;
  let isAfterBlock = false;
  const parts = children.map((child) => {
    const text = written(child, anchors);
    if (typeof child === "string" || child.tag === "code" || child.tag === "strong") return text;
    // Only a list that starts with a bullet or with 1 can directly follow a line of text.
    const gap = !isAfterBlock && (child.tag === "ul" || (child.children[0] as Element)?.value === 1) ? "\n" : "\n\n";
    isAfterBlock = true;
    return gap + text;
  });
  return marker + parts.join("").replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
}

function escaped(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|^[#+=-]|#$/gi, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2")
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

function code(text: string): string {
  const ticks = "`".repeat(longestTickRun(text) + 1);
  const pad = text.includes("`") ? " " : "";
  return `${ticks}${pad}${oneLine(text)}${pad}${ticks}`;
}

function fenced(lines: string): string {
  const text = printable(lines.replaceAll("\r\n", "\n"));
  const fence = "`".repeat(Math.max(3, longestTickRun(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

function longestTickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
