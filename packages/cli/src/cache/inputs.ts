import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { stampOf, statOf } from "../files/stamp.js";

/** A path that a result depends on, as it was. It has `content` when its stamp alone could miss a change. */
export type StampedFile = [path: string, stamp: string, content?: string];

/** Some file systems count time in steps this long: a second edit within one step leaves the stamp as it was. */
const coarsestClockMs = 2000;

/** Collects what a result depends on. */
export class Inputs {
  readonly #byPath = new Map<string, StampedFile>();
  readonly #links = new Map<string, StampedFile>();
  /** False once the result depends on something that no stamp shows. */
  isComplete = true;

  /** Call it before the path is read or looked for, so that an edit during the work counts as a change. */
  note(path: string): void {
    if (this.#byPath.has(path)) return;
    const stats = statOf(path);
    const parent = dirname(path);
    if (!stats && parent !== path && !statOf(parent)) {
      // One missing folder stands for all that was looked for in it.
      this.note(parent);
      return;
    }
    const input: StampedFile = [path, stampOf(stats)];
    if (stats?.isFile() && Date.now() - stats.ctimeMs < coarsestClockMs) input[2] = contentOf(path);
    this.#byPath.set(path, input);
  }

  /** Notes which declaration files and folders a folder holds. */
  noteListing(folder: string): void {
    this.#byPath.set(folder, [folder, stampOf(statOf(folder)), listingOf(folder)]);
  }

  /** Notes where a path leads. A stamp would not do: pnpm's copies of a package are hard links to the same files. */
  noteLink(path: string, real: string): void {
    this.#links.set(path, [path, "link", resolve(real)]);
  }

  /** Takes over inputs that an earlier result noted. */
  adopt(inputs: StampedFile[]): void {
    for (const input of inputs) (input[1] === "link" ? this.#links : this.#byPath).set(input[0], input);
  }

  paths(): string[] {
    return [...this.#byPath.keys()];
  }

  list(): StampedFile[] {
    return [...this.#byPath.values(), ...this.#links.values()];
  }
}

export function areUnchanged(inputs: StampedFile[]): boolean {
  return !inputs.some(hasChanged);
}

export function hasChanged([path, stamp, content]: StampedFile): boolean {
  if (stamp === "link") return targetOf(path) !== content;
  if (stampOf(statOf(path)) !== stamp) return true;
  return content != null && content !== (stamp === "folder" ? listingOf(path) : contentOf(path));
}

function targetOf(link: string): string | undefined {
  try {
    return realpathSync.native(link);
  } catch {
    return undefined;
  }
}

function listingOf(folder: string): string | undefined {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries
      .flatMap((entry) =>
        entry.isDirectory() || entry.isSymbolicLink() || /\.d\.[cm]?ts$/.test(entry.name) ? entry.name : [],
      )
      .join("/");
  } catch {
    return undefined;
  }
}

function contentOf(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
