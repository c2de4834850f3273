import type { KeyName } from "./keys.js";

const graphemes = new Intl.Segmenter();

/** The line being typed, with its cursor and history. It knows nothing of the screen. */
export class EditedLine {
  text = "";
  cursor = 0;
  private readonly history: string[] = [];
  private historyIndex = 0;
  /** What was being typed before the visitor went up the history. */
  private draft = "";
  private cutText = "";

  set(text: string): void {
    this.text = text;
    this.cursor = text.length;
  }

  /** Puts `text` in place of what lies between `from` and the cursor. */
  insert(text: string, from: number = this.cursor): void {
    this.text = this.text.slice(0, from) + text + this.text.slice(this.cursor);
    this.cursor = from + text.length;
  }

  remember(text: string): void {
    if (text.trim() && text !== this.history.at(-1)) this.history.push(text);
    this.historyIndex = this.history.length;
  }

  clear(): void {
    this.set("");
    this.historyIndex = this.history.length;
  }

  press(key: KeyName): void {
    const motions: Partial<Record<KeyName, () => number>> = {
      left: () => this.characterStart(),
      right: () => this.characterEnd(),
      "word-left": () => this.wordStart(),
      "word-right": () => this.wordEnd(),
      home: () => 0,
      end: () => this.text.length,
    };
    const edits: Partial<Record<KeyName, () => void>> = {
      backspace: () => this.removeTo(this.characterStart()),
      delete: () => this.removeTo(this.characterEnd()),
      "delete-or-end": () => this.removeTo(this.characterEnd()),
      "cut-word": () => this.cutTo(this.wordStart()),
      "cut-to-start": () => this.cutTo(0),
      "cut-to-end": () => this.cutTo(this.text.length),
      yank: () => this.insert(this.cutText),
      up: () => this.recall(this.historyIndex - 1),
      down: () => this.recall(this.historyIndex + 1),
    };
    this.cursor = motions[key]?.() ?? this.cursor;
    edits[key]?.();
  }

  private characterStart(): number {
    return graphemes.segment(this.text).containing(this.cursor - 1)?.index ?? 0;
  }

  private characterEnd(): number {
    const next = graphemes.segment(this.text).containing(this.cursor);
    return next ? next.index + next.segment.length : this.cursor;
  }

  private wordStart(): number {
    const before = this.text.slice(0, this.cursor).trimEnd();
    return Math.max(before.lastIndexOf(" "), before.lastIndexOf("\n")) + 1;
  }

  private wordEnd(): number {
    return this.cursor + (/^\s*\S*/.exec(this.text.slice(this.cursor))?.[0].length ?? 0);
  }

  private removeTo(place: number): string {
    const [from, to] = [Math.min(place, this.cursor), Math.max(place, this.cursor)];
    const removed = this.text.slice(from, to);
    this.cursor = to;
    this.insert("", from);
    return removed;
  }

  private cutTo(place: number): void {
    this.cutText = this.removeTo(place) || this.cutText;
  }

  private recall(index: number): void {
    if (index < 0 || index > this.history.length) return;
    if (this.historyIndex === this.history.length) this.draft = this.text;
    this.historyIndex = index;
    this.set(this.history[index] ?? this.draft);
  }
}
