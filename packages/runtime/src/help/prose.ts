/** A part of a description. Comments are written as Markdown, and these are the parts that layout must respect. */
export type Block =
  | { kind: "paragraph"; text: string }
  | { kind: "item"; marker: string; depth: number; text: string }
  | { kind: "code"; text: string };

/** Reads a description. The lines of a paragraph or a list item are joined, so that they can wrap anew. */
export function blocksOf(description: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let fence: string | undefined;
  const addCode = (line: string): void => {
    if (open?.kind === "code") open.text += `\n${line}`;
    else start({ kind: "code", text: line });
  };
  const start = (block: Block): void => {
    blocks.push(block);
    open = block;
  };
  for (const line of description.replaceAll("\t", "    ").split(/\r?\n/)) {
    const mark = /^\s*(`{3,}|~{3,})[^`]*$/.exec(line)?.[1];
    const item = /^( *)([-*+\u2022]|\d{1,3}[.)]) +(\S.*)/s.exec(line);
    if (mark && (!fence || mark.startsWith(fence))) [fence, open] = [fence ? undefined : mark, undefined];
    else if (fence) addCode(line);
    else if (line.trim() === "") open = undefined;
    else if (item) start({ kind: "item", marker: item[2] as string, depth: item[1] ? 1 : 0, text: item[3] as string });
    else if (line.startsWith("  ") && open?.kind !== "item" && open?.kind !== "paragraph") addCode(line.slice(2));
    else if (line.startsWith("|")) addCode(line);
    else if (open && open.kind !== "code") open.text += ` ${line.trim()}`;
    else start({ kind: "paragraph", text: line.trim() });
  }
  return blocks;
}
