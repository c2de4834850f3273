/** A word of a shell's command line. */
export interface ShellWord {
  /** Without its quotes and escapes. */
  text: string;
  /** The word's position in the line, including its quotes. */
  start: number;
  end: number;
  /** The quote that is still open at the end of the line. */
  openQuote?: "'" | '"';
}

// A word is made of: $'…', '…', "…", an escaped character, or plain text. The last quote may be left open.
const wordPart = /\$'((?:\\.?|[^\\'])*)('?)|'([^']*)('?)|"((?:\\.?|[^\\"])*)("?)|\\(.?)|([^ \t\r\n'"\\$]+|\$)/gs;

const namedEscapes: Record<string, string> = { a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** Splits a line as a POSIX shell does, but expands nothing: `$HOME`, `*` and `|` are text. */
export function scanWords(line: string): ShellWord[] {
  const words: ShellWord[] = [];
  for (const match of line.matchAll(wordPart)) {
    const [source, dollar, dollarEnd, single, singleEnd, double, doubleEnd, escaped, plain] = match;
    let word = words.at(-1);
    if (word?.end !== match.index) {
      if (escaped === "\n") continue;
      word = { text: "", start: match.index, end: match.index };
      words.push(word);
    }
    if (dollar !== undefined) word.text += readDollarQuoted(dollar);
    else if (double !== undefined) word.text += double.replace(/\\(?:\n|([$`"\\]))/g, "$1");
    else if (escaped !== "\n") word.text += single ?? escaped ?? plain;
    word.end += source.length;
    if (dollarEnd === "" || singleEnd === "") word.openQuote = "'";
    if (doubleEnd === "") word.openQuote = '"';
  }
  return words;
}

function readDollarQuoted(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|[abefnrt\\'"])/g, (_, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCharCode(Number.parseInt(code, 8));
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return namedEscapes[code] ?? code;
  });
}
