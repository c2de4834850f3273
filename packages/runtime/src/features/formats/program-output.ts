import type { Json } from "@sigline/spec";

/** Parses a program's output: one JSON value, or JSON Lines for a command that streams. */
export async function resultIn(output: AsyncIterable<string>, streams: boolean): Promise<unknown> {
  if (streams) return itemsIn(output);
  let text = "";
  for await (const piece of output) text += piece;
  return text.trim() ? parsed(text) : undefined;
}

async function* itemsIn(output: AsyncIterable<string>): AsyncGenerator<Json> {
  let unfinished = "";
  for await (const piece of output) {
    const lines = piece.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    for (const line of lines) if (line.trim()) yield parsed(line);
  }
  if (unfinished.trim()) yield parsed(unfinished);
}

function parsed(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    const advice = 'It must when its input file has "json": true.';
    throw new Error(`--format and --fields need JSON, and the program printed something else. ${advice}\n${text}`);
  }
}
