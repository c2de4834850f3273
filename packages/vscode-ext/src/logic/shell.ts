export type ShellKind = "posix" | "fish" | "powershell" | "cmd";

/** The kind of shell at a path, such as VS Code's default one. */
export function shellAt(path: string): ShellKind {
  const name = path.toLowerCase().replace(/^.*[\\/]|\.exe$/g, "");
  if (name === "fish" || name === "cmd") return name;
  return /^(pwsh|powershell)/.test(name) ? "powershell" : "posix";
}

const quoters: Record<ShellKind, (word: string) => string> = {
  posix: (word) => `'${word.replaceAll("'", "'\\''")}'`,
  fish: (word) => `'${word.replace(/['\\]/g, "\\$&")}'`,
  // PowerShell ends a string at a typographic quote too.
  powershell: (word) => `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`,
  cmd: (word) => `"${word}"`,
};

/** A line that gives a shell exactly these words. Throws for a word that no quoting makes safe to type. */
export function commandLine(words: string[], shell: ShellKind): string {
  const quoted = words.map((word) => {
    // A terminal takes a control character as a key, and cmd expands variables even in quotes.
    if (/\p{Cc}/u.test(word) || (shell === "cmd" && /["%!]/.test(word)))
      throw new Error(`${JSON.stringify(word)} cannot be typed safely into this shell. Rename it to run it from here.`);
    return /^[\w./][\w./-]*$/.test(word) ? word : quoters[shell](word);
  });
  const needsCallOperator = shell === "powershell" && quoted[0] !== words[0];
  return `${needsCallOperator ? "& " : ""}${quoted.join(" ")}`;
}
