import { scanWords } from "@sigline/runtime/shell";

/** A word, with `source` as it was typed. */
export type Word = ReturnType<typeof scanWords>[number] & { source: string };

export function wordsOf(line: string): Word[] {
  return scanWords(line).map((word) => ({ ...word, source: line.slice(word.start, word.end) }));
}

/** Splits what was typed or pasted into commands, at line breaks outside quotes. */
export function scan(typed: string): { commands: string[]; isUnfinished: boolean } {
  const text = withoutComments(typed);
  const words = wordsOf(text);
  const starts = words.filter(
    ({ start }, index) =>
      index === 0 || (/(?<!\\)\n/.test(text.slice(words[index - 1]?.end, start)) && !endsInPipe(words[index - 1])),
  );
  const commands = starts.map(({ start }, index) => text.slice(start, starts[index + 1]?.start).trimStart());
  const endsInBackslash = text.replace(/\\./gs, "").endsWith("\\");
  return {
    commands,
    isUnfinished: words.at(-1)?.openQuote !== undefined || endsInBackslash || endsInPipe(words.at(-1)),
  };
}

function endsInPipe(word: Word | undefined): boolean {
  return withoutQuoted(word?.source ?? "").endsWith("|");
}

function withoutComments(text: string): string {
  const comment = wordsOf(text).find(({ source }) => source.startsWith("#"));
  return comment ? text.slice(0, comment.start) + withoutComments(text.slice(comment.start).replace(/.*/, "")) : text;
}

const quoted = /\\.|\$'(?:\\.|[^\\'])*'?|'[^']*'?|"(?:\\.|[^\\"])*"?/gs;

/** A copy of the same length, with all quoted or escaped text blanked out. */
function withoutQuoted(text: string): string {
  return text.replace(quoted, (part) => "_".repeat(part.length));
}

/** The words of each command of a pipeline, with their places in the line. */
export function stagesOf(line: string): Word[][] {
  const bars = [...withoutQuoted(line).matchAll(/(?<!\|)\|(?![|&])/g)].map(({ index }) => index);
  return [-1, ...bars].map((bar, index) => wordsOf(" ".repeat(bar + 1) + line.slice(bar + 1, bars[index])));
}

/** A redirection or a separator. A real shell would act on it, so it must not pass as text. */
export function operatorIn(words: Word[]): string | undefined {
  return /[|&;<>]+/.exec(words.map(({ source }) => withoutQuoted(source)).join(" "))?.[0];
}

/** Takes each `NAME=value` off the front. */
export function splitAssignments(all: Word[]): { env: Record<string, string>; words: string[] } {
  const firstOther = all.findIndex(({ source }) => !/^[a-zA-Z_]\w*=/.test(source));
  const count = firstOther < 0 ? all.length : firstOther;
  const pairs = all
    .slice(0, count)
    .map(({ text }) => [text.slice(0, text.indexOf("=")), text.slice(text.indexOf("=") + 1)]);
  return { env: Object.fromEntries(pairs), words: all.slice(count).map(({ text }) => text) };
}
