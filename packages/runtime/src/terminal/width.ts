import { eastAsianWidth } from "get-east-asian-width";

/** Latin letters and common punctuation: one column for each code unit. */
const narrowText = /^[ -~\xae-\u02ff\u2010-\u2027]*$/;

let patterns: { cluster: RegExp; emoji: RegExp; invisible: RegExp } | undefined;

// Compiled on first use. As literals, their Unicode tables would be built at every start, even for ASCII text.
function unicodePatterns(): NonNullable<typeof patterns> {
  const compile = (source: string, flags: string): RegExp => new RegExp(source, flags);
  patterns ??= {
    cluster: compile("\\p{RI}{2}|.(?:[\\p{M}\\p{EMod}\\u{e0020}-\\u{e007f}]|\\u200d\\p{ExtPict}?)*", "gsu"),
    emoji: compile("^\\p{RI}{2}|^\\p{Emoji}(?:\\ufe0f|\\p{EMod}|\\u200d\\p{ExtPict})", "u"),
    invisible: compile("[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}\\u1160-\\u11ff]", "gu"),
  };
  return patterns;
}

/** Splits text into what a reader sees as characters: a letter keeps its accents, and an emoji its parts. */
export function charactersOf(text: string): string[] {
  return narrowText.test(text) ? [...text] : (text.match(unicodePatterns().cluster) ?? []);
}

/** How many columns of a terminal one line of text takes. It must hold no colour codes. */
export function displayWidth(text: string): number {
  if (narrowText.test(text)) return text.length;
  return charactersOf(text).reduce((width, character) => width + characterWidth(character), 0);
}

function characterWidth(character: string): number {
  const { emoji, invisible } = unicodePatterns();
  if (emoji.test(character)) return 2;
  const visible = [...character.replace(invisible, "")];
  return visible.reduce((width, part) => width + eastAsianWidth(part.codePointAt(0) as number), 0);
}
