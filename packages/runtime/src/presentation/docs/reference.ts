import type { Route } from "@sigline/spec/model";
import { oneLine } from "../../terminal/wrap.js";
import type { HelpEntry } from "../help/entries.js";
import { type Block, blocksOf, cellsOf } from "../help/prose.js";
import type { HelpSection } from "../help/sections.js";
import { usageText } from "../help/usage.js";
import { type Content, type Element, element } from "./content.js";
import { factsText, modelsFrom, splitAtCode, termOf } from "./models.js";

/** The reference of a command and all below it. A page shows these blocks as they are, and Markdown is written from them. */
export function referenceOf(route: Route): Element[] {
  const { version } = route.spec;
  const titled = (title: string, block: Element): Element[] => [element("p", element("strong", title)), block];
  return modelsFrom(route).flatMap((model): Element[] => {
    const { name, path, summary = "", warning, usages, aliases, description, config, examples } = model;
    const usageTexts = usages.map((usage) => oneLine(usageText(usage) + (usage.summary ? `  # ${usage.summary}` : "")));
    const aliasList = aliases.flatMap((alias, index) => [index === 0 ? "Alias: " : ", ", element("code", alias)]);
    const blocks: Element[] = [
      { ...element(path.length === 0 ? "h1" : "h2", name), subject: { command: path } },
      element("p", ...inline(summary)),
      element("p", ...strong(warning)),
      element("p", ...(path.length === 0 && version ? ["Version ", version] : [])),
      element("pre", ...(usages.length > 0 ? [usageTexts.join("\n")] : [])),
      element("p", ...aliasList),
      ...prose(description),
      ...model.sections.flatMap((section) => titled(section.title, listOf(section))),
      ...(config ? titled("Config files", element("p", config)) : []),
      ...(examples.length > 0 ? titled("Examples", element("pre", examples.join("\n"))) : []),
    ];
    return blocks.filter(({ children }) => children.length > 0);
  });
}

function listOf({ kind, entries }: HelpSection): Element {
  if (kind !== "unavailable") return { tag: "ul", children: entries.map(listItem) };
  return { tag: "p", children: entries.flatMap((entry) => [", ", linkTo(entry)]).slice(1) };
}

function linkTo(entry: HelpEntry): Element {
  return { ...element("code", termOf(entry)), subject: entry.subject };
}

function listItem(entry: HelpEntry): Element {
  const blocks = prose(entry.description);
  const lead = blocks[0]?.tag === "p" ? (blocks.shift() as Element).children : [];
  const facts = factsText(entry);
  const parts = [lead, strong(entry.warning), facts ? [facts] : []].filter((part) => part.length > 0);
  const choices = (entry.choices ?? []).map(({ value, description }) =>
    element("li", element("code", value), ...(description ? [": ", ...inline(description)] : [])),
  );
  // Markdown merges two adjacent lists, so the choices join the description's first list.
  if (choices.length > 0 && blocks[0]?.tag !== "ul") blocks.unshift(element("ul"));
  blocks[0]?.children.unshift(...choices);
  return element(
    "li",
    linkTo(entry),
    ...parts.flatMap((part, index) => [index === 0 ? ": " : " ", ...part]),
    ...blocks,
  );
}

function prose(description = ""): Element[] {
  const blocks: Element[] = [];
  for (const block of blocksOf(description)) {
    if (block.kind === "item") addItem(blocks, block, block.depth);
    else if (block.kind === "table") blocks.push(tableOf(block.text));
    else blocks.push(block.kind === "code" ? element("pre", block.text) : element("p", ...inline(block.text)));
  }
  return blocks;
}

function tableOf(text: string): Element {
  const rows = cellsOf(text).map((cells, row) =>
    cells.map((cell) => element(row === 0 ? "th" : "td", ...inline(cell))),
  );
  return element("table", ...rows.map((cells) => element("tr", ...cells)));
}

/** Adds an item to the list at the end of `siblings`, or to a list nested `depth` levels inside it. */
function addItem(siblings: Content[], item: Extract<Block, { kind: "item" }>, depth: number): void {
  const last = siblings.at(-1);
  const open = typeof last === "object" && (last.tag === "ul" || last.tag === "ol") ? last : undefined;
  const value = /\d/.test(item.marker) ? Number.parseInt(item.marker, 10) : undefined;
  const tag = value === undefined ? "ul" : "ol";
  const added = { ...element("li", ...inline(item.text)), value };
  if (open && depth > 0) addItem((open.children.at(-1) as Element).children, item, depth - 1);
  else if (open?.tag === tag) open.children.push(added);
  else siblings.push(element(tag, added));
}

function strong(text: string | undefined): Element[] {
  return text ? [element("strong", ...inline(text))] : [];
}

/** A comment's text. Its code spans stay code, and nothing else in it is markup. */
export function inline(text: string): Content[] {
  return splitAtCode(text.trim()).flatMap((part, index): Content[] =>
    index % 2 === 1 ? [element("code", part)] : part ? [part] : [],
  );
}
