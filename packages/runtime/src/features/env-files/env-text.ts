/** dotenv's `parse`. */
export type ParseEnv = (text: string) => Record<string, string>;

/** One assignment of a `.env` file, or what is wrong at a line. */
export type EnvEntry = { line: number } & (
  | { name: string; value: string; isCutShort: boolean }
  | { flaw: "no-assignment" | "open-quote" | "null-character" }
);

const assignment = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)\s*(.*)$/s;
const nothingMore = /^\s*(#|$)/;

/**
 * dotenv gives no line numbers and skips what it cannot parse. So the text is split into assignments here, and dotenv
 * parses each. The list ends at the first flaw.
 */
export function envEntriesOf(text: string, parse: ParseEnv): EnvEntry[] {
  const lines = text.split(/\r\n?|\n/);
  const entries: EnvEntry[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [first, line] = [lines[at] as string, at + 1];
    if (nothingMore.test(first)) continue;
    const [, name, start = ""] = assignment.exec(first) ?? [];
    if (name === undefined) return [...entries, { line, flaw: "no-assignment" }];
    const isQuoted = /^["'`]/.test(start);
    const last = isQuoted ? lineOfClosingQuote(start, lines, at) : at;
    if (last === undefined) return [...entries, { line, flaw: "open-quote" }];
    const { value = "" } = parse([`value=${start}`, ...lines.slice(line, last + 1)].join("\n"));
    if (value.includes("\0")) return [...entries, { line, flaw: "null-character" }];
    const isCutShort = !isQuoted && /\S/.test(first[first.indexOf("#") - 1] ?? "");
    entries.push({ line, name, value, isCutShort });
    at = last;
  }
  return entries;
}

/** The line on which a quoted value ends, provided that only a comment follows the closing quote. */
function lineOfClosingQuote(start: string, lines: string[], first: number): number | undefined {
  const quote = start[0] as string;
  // As in "{"a":1}" or 'C:\temp\', where the inner quotes and backslashes are part of the value.
  const isWrapped = start.trimEnd().length > 1 && start.trimEnd().endsWith(quote) && !start.includes("#");
  const fallback = isWrapped ? first : undefined;
  for (let at = first; at < lines.length; at++) {
    const text = at === first ? start.slice(1) : (lines[at] as string);
    let end = text.indexOf(quote);
    while (end > 0 && text[end - 1] === "\\") end = text.indexOf(quote, end + 1);
    if (end >= 0) return nothingMore.test(text.slice(end + 1)) ? at : fallback;
  }
  return fallback;
}
