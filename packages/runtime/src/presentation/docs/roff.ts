import { oneLine } from "../../terminal/wrap.js";
import { splitAtCode } from "./models.js";

// Unescaped, these would be read as markup, or typeset as look-alikes that a shell rejects.
const specials: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  '"': "\\(dq",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

const longestLine = 76;

/** Any text as roff that prints just that text, in ASCII. */
export function escaped(text: string): string {
  return oneLine(text).replace(/[\\"'`^~-]|[^ -~]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return specials[character] ?? `\\[u${code.padStart(4, "0")}]`;
  });
}

export function bold(text: string): string {
  return `\\fB${escaped(text)}\\fR`;
}

/** A comment's text, with its code spans in bold. */
export function inline(text: string): string {
  return splitAtCode(text)
    .map((part, index) => (index % 2 === 1 ? bold(part) : escaped(part)))
    .join("");
}

/** Escaped text as short input lines, which the formatter fills again. */
export function filled(roff: string): string[] {
  const lines: string[] = [];
  for (const word of roff.split(" ").filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < longestLine) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(asText);
}

/** Lines that keep their breaks. */
export function verbatim(text: string): string[] {
  const lines = text.split(/\r?\n/).map((line) => asText(escaped(line).trimEnd()) || "\\&");
  return [".RS 4", ".nf", ...lines, ".fi", ".RE"];
}

/** In roff, a line that starts with a dot is a request. */
function asText(line: string): string {
  return line.startsWith(".") ? `\\&${line}` : line;
}
