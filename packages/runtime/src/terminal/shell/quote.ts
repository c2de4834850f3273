/** Writes a word so that a POSIX shell reads it back as it is, and expands nothing in it. */
export function quoteWord(word: string): string {
  // zsh expands a word that starts with "=".
  if (/^(?!=)[\w@%+=:,./-]+$/.test(word)) return word;
  return `'${word.replaceAll("'", "'\\''")}'`;
}
