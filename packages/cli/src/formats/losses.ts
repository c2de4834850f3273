import { printable } from "@sigline/spec/text";

/** Records that something is lost in the conversion, at a place fixed by the caller. */
export type Lose = (what: string) => void;

const placesShown = 3;

export class Losses {
  readonly #places = new Map<string, Set<string>>();

  /** `place` is a command's path, optionally followed by a flag or a positional. */
  at(...place: string[]): Lose {
    return (what) => {
      this.#places.set(what, (this.#places.get(what) ?? new Set<string>()).add(place.join(" ")));
    };
  }

  /** One line for each kind of loss, with where it occurs. */
  lines(): string[] {
    return [...this.#places].map(([what, places]) => {
      const shown = [...places].slice(0, placesShown).map((place) => place || "the CLI itself");
      const more = places.size > placesShown ? ` and ${places.size - placesShown} more` : "";
      return printable(`not kept: ${what} (${shown.join(", ")}${more})`);
    });
  }
}
