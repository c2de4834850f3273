import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { stampOf, statOf } from "../files/stamp.js";

/** A path that a result depends on, with its stamp. `content` is present if the stamp alone could miss a change. */
export type StampedFile = [path: string, stamp: string, content?: string];

/** Some file systems have timestamps this coarse, so a second edit within this time leaves the stamp unchanged. */
const coarsestClockMs = 2000;

/** Collects what a result depends on. */
export class Inputs {
  readonly #byPath = new Map<string, StampedFile>();
  readonly #links = new Map<string, StampedFile>();
  /** False if the result depends on something that no stamp can track. */
  isComplete = true;

  /** Call this before reading or probing the path, so that an edit during the work counts as a change. */
  note(path: string): void {
    if (this.#byPath.has(path)) return;
    const stats = statOf(path);
    const parent = dirname(path);
    if (!stats && parent !== path && !statOf(parent)) {
      // Record the missing folder once, rather than every path looked up inside it.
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

  /**
   * Records a link's target. A stamp is not enough, since pnpm's copies of a package are hard links to the same files.
   */
  noteLink(path: string, real: string): void {
    this.#links.set(path, [path, "link", resolve(real)]);
  }

  /** Adds the inputs that an earlier result recorded. */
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
