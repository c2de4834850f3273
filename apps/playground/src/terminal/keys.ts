export type KeyName =
  | "enter"
  | "tab"
  | "interrupt"
  | "clear"
  | "backspace"
  | "delete"
  | "delete-or-end"
  | "left"
  | "right"
  | "up"
  | "down"
  | "home"
  | "end"
  | "word-left"
  | "word-right"
  | "cut-word"
  | "cut-to-start"
  | "cut-to-end"
  | "yank";

export type KeyboardInput = { key: KeyName } | { text: string };

const sequences: Record<KeyName, string[]> = {
  enter: ["\r", "\n"],
  tab: ["\t"],
  interrupt: ["\x03"],
  clear: ["\x0c"],
  backspace: ["\x7f", "\b"],
  delete: ["\x1b[3~"],
  "delete-or-end": ["\x04"],
  left: ["\x1b[D", "\x1bOD", "\x02"],
  right: ["\x1b[C", "\x1bOC", "\x06"],
  up: ["\x1b[A", "\x1bOA", "\x10"],
  down: ["\x1b[B", "\x1bOB", "\x0e"],
  home: ["\x1b[H", "\x1bOH", "\x01"],
  end: ["\x1b[F", "\x1bOF", "\x05"],
  "word-left": ["\x1b[1;5D", "\x1b[1;3D", "\x1bb"],
  "word-right": ["\x1b[1;5C", "\x1b[1;3C", "\x1bf"],
  "cut-word": ["\x17", "\x1b\x7f"],
  "cut-to-start": ["\x15"],
  "cut-to-end": ["\x0b"],
  yank: ["\x19"],
};

const keys = new Map(
  Object.entries(sequences).flatMap(([key, all]) => all.map((one) => [one, key as KeyName] as const)),
);

const paste = String.raw`\x1b\[200~(?<pasted>.*?)\x1b\[201~`;
// A program can ask the terminal a question, and the answer arrives as if it were typed.
const answer = String.raw`\x1b[P\]].*?(?:\x07|\x1b\\)`;
const escapeSequence = String.raw`\x1b(?:\[[0-?]*[ -/]*[@-~]|O.|.)?`;
const token = new RegExp(String.raw`${paste}|${answer}|${escapeSequence}|(?<typed>\P{Cc}+)|.`, "gsu");

/** Parses what the terminal sends. Pasted text is never treated as keys, and unknown sequences are ignored. */
export function inputsOf(data: string): KeyboardInput[] {
  return [...data.matchAll(token)].flatMap(({ 0: sequence, groups }): KeyboardInput[] => {
    if (groups?.pasted !== undefined) return [{ text: plainText(groups.pasted).replace(/\n+$/, "") }];
    if (groups?.typed !== undefined) return [{ text: groups.typed }];
    const key = keys.get(sequence);
    return key ? [{ key }] : [];
  });
}

/** Text that is safe to echo: of the control characters, only line breaks stay. */
export function plainText(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\t", " ")
    .replace(/(?!\n)\p{Cc}/gu, "");
}
