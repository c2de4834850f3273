import type { Diagnostic, Location } from "@sigline/spec";
import type { Contract } from "../protocol.js";
import { isSpecFile } from "./files.js";
import { moverOf, type ReplacedSpan } from "./places.js";

const pastLineEnd = 10_000;

/**
 * An edit can break a command declared in another file, by narrowing a type or removing a property or an export. The
 * spec has no location in the edited file, so such a break is marked on the edited line for as long as it lasts.
 */
export class Causes {
  /** Each known break's message, with its edit if that was in another file. Undefined before the first analysis. */
  private known?: Map<string, Location | undefined>;
  private lastEdit?: Location;

  noteEdit(edit: ReplacedSpan): void {
    if (!this.known) return;
    const move = moverOf(edit);
    for (const [message, cause] of this.known) this.known.set(message, cause && move(cause));
    if (!isSpecFile(edit.file)) this.lastEdit = { file: edit.file, ...edit.start };
  }

  /** Receives the contracts of each successful analysis. A new break is attributed to the last edit. */
  mark(contracts: Contract[], reads: (file: string) => boolean): Contract[] {
    const edit = this.lastEdit && reads(this.lastEdit.file) ? this.lastEdit : undefined;
    const [before, now] = [this.known, new Map<string, Location | undefined>()];
    [this.known, this.lastEdit] = [now, undefined];
    const marked = (one: Diagnostic): Diagnostic => {
      const cause = before?.has(one.message) ? before.get(one.message) : edit;
      const isElsewhere = cause !== undefined && cause.file !== one.location?.file;
      now.set(one.message, isElsewhere ? cause : undefined);
      if (!isElsewhere) return one;
      const { file, line } = cause;
      return { ...one, location: { file, line, column: 1, endLine: line, endColumn: pastLineEnd } };
    };
    return contracts.map((contract) => ({ ...contract, breaks: contract.breaks.map(marked) }));
  }
}
