import type { Surroundings } from "../../core/host.js";

export type Quoter = (word: string) => string;

/** Writes a word so that a POSIX shell reads it back as it is, and expands nothing in it. */
export function quoteWord(word: string): string {
  // zsh expands a word that starts with "=".
  if (/^(?!=)[\w@%+=:,./-]+$/.test(word)) return word;
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** How a hint writes a word for the user to paste. Git Bash is a POSIX shell on Windows. */
export function quoterFor(env: Surroundings["env"]): Quoter {
  return env?.OS === "Windows_NT" && !env.MSYSTEM ? quoteWindowsWord : quoteWord;
}

/** Writes a word for both cmd.exe and PowerShell. Where no spelling suits both, it is PowerShell's. */
function quoteWindowsWord(word: string): string {
  if (/^[\w+=:./\\-]+$/.test(word)) return word;
  // PowerShell takes typographic quotes for plain ones.
  if (!/["\u201C-\u201E$`%]|\\$/.test(word)) return `"${word}"`;
  return `'${word.replace(/['\u2018-\u201B]/g, "$&$&")}'`;
}
