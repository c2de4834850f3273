/** The part of xterm.js that the shell draws on. */
export interface Screen {
  readonly cols: number;
  write(data: string | Uint8Array, drawn?: () => void): void;
}

const styled = (code: number) => (text: string) => `\x1b[${code}m${text}\x1b[0m`;

export const red = styled(31);
export const yellow = styled(33);
export const grey = styled(90);
export const bold = styled(1);

export const eraseScreen = "\x1b[H\x1b[2J\x1b[3J";

const normalBuffer = "\x1b[?47l";
const normalLetters = "\x1b[0m\x1b(B";
const wrapping = "\x1b[?7h";
const visibleCursor = "\x1b[?25h";
const noMouseReports = "\x1b[?1000l";
const markedPastes = "\x1b[?2004h";

/** Resets any terminal modes that a program left on, and moves to a fresh row if needed. */
export function freshRow({ cols }: Screen): string {
  const modes = normalBuffer + normalLetters + wrapping + visibleCursor + noMouseReports + markedPastes;
  // A row of spaces wraps only if something is already on the row.
  return `${modes}${" ".repeat(cols)}\r\x1b[K`;
}
