import type { FileWord } from "./faults.js";
import type { OpenFiles } from "./opening.js";

interface Handover {
  /** Undoes the writes made since this handover. */
  rewind?: () => void;
  failure?: { error: unknown };
}

/**
 * Tracks which function last had each file, and whether it failed. A hook may skip a command, run it again or hide its
 * failure.
 */
export class Handovers {
  readonly #last = new Map<FileWord, Handover>();

  constructor(private readonly files: OpenFiles) {}

  has(word: FileWord): boolean {
    return this.#last.has(word);
  }

  hasFailed(word: FileWord): boolean {
    return this.#last.get(word)?.failure !== undefined;
  }

  /** Returns a callback for when the receiving function fails. `dropsLast` undoes the previous function's writes. */
  begin(word: FileWord, dropsLast: boolean): (failure: { error: unknown }) => void {
    const last = this.#last.get(word);
    if (last && this.files.inputs.get(word)?.isSpent?.()) {
      const name = word.path === "-" ? "standard input" : JSON.stringify(word.path);
      const message = `The command cannot run again, since ${name} can be read only once. Give a regular file.`;
      throw new Error(message, last.failure && { cause: last.failure.error });
    }
    if (dropsLast) last?.rewind?.();
    const handover: Handover = { rewind: this.files.outputs.get(word)?.replacement?.mark() };
    this.#last.set(word, handover);
    return (failure) => {
      handover.failure = failure;
    };
  }
}
