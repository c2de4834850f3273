import type { Content, Target } from "../protocol.js";

const styles: Record<string, string> = { 1: "bold", 2: "dim", 33: "yellow", 36: "cyan" };
// biome-ignore lint/suspicious/noControlCharactersInRegex: the runtime's colours are escape sequences
const coloured = /\x1b\[(\d+)m(.*?)\x1b\[\d+m/;

/** A colour terminal that prints nothing, for the runtime to lay its text out for. */
export function terminal(columns: number): { write(): void; isTTY: boolean; columns: number } {
  return { write: () => {}, isTTY: true, columns };
}

/** Terminal text as content. `targetOf` is asked about each name that heads a row, and makes a link of it. */
export function terminalContent(text: string, targetOf?: (name: string) => Target | undefined): Content {
  const children = text
    .trimEnd()
    .split("\n")
    .flatMap((line) => {
      // Plain text, then for each coloured run its code, its text and the plain text after it.
      const [lead = "", ...runs] = line.split(coloured);
      const content: Content[] = [lead];
      for (let at = 0; at < runs.length; at += 3) {
        const [code = "", run = "", after = ""] = runs.slice(at, at + 3);
        const headsRow = at === 0 && styles[code] === "cyan" && /^( {2}| {6})$/.test(lead);
        content.push(
          { tag: "span", style: styles[code], target: headsRow ? targetOf?.(run) : undefined, children: [run] },
          after,
        );
      }
      return [...content, "\n"].filter((piece) => piece !== "");
    });
  return { tag: "pre", children: children.slice(0, -1) };
}

export function textOf(content: Content): string {
  return typeof content === "string" ? content : content.children.map(textOf).join("");
}
