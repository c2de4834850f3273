// What a package manager would drop from a folder build when it packs it.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import { decodeText } from "@sigline/spec/text";
import ignore from "ignore";
import { shownPath } from "../../files/folders.js";
import { isIgnoreFile } from "./files-under.js";
import type { Copy } from "./own-files.js";

export interface PackingLosses {
  /** Where to write empty `.npmignore` files. Each stops npm from obeying the `.gitignore` beside it. */
  shields: string[];
  notes: Diagnostic[];
}

/**
 * npm packs neither ignore files nor empty folders, and renames a `.gitignore` on install, so each gets a note. The
 * files that a `.gitignore` lists can still be kept.
 */
export function packingLosses(copies: Copy[]): PackingLosses {
  const shields: string[] = [];
  const notes = copies.flatMap(({ place, file, location }): Diagnostic[] => {
    const note = (message: string, hint: string): Diagnostic[] => [
      { severity: "note", code: "lost-in-packing", message: `${shownPath(file)} ${message}`, hint, location },
    ];
    if (place.endsWith("/"))
      return note("is an empty folder, which npm leaves out when it packs.", "To publish it, put a .gitkeep in it.");
    if (!isIgnoreFile(place)) return [];
    const rename = "To publish it, give it a name without the dot, and have your code rename it.";
    const dropped = "is in the build, but npm leaves it out when it packs";
    const npmignore = posix.join(posix.dirname(place), ".npmignore");
    const isObeyed = place === npmignore || !copies.some((other) => other.place === npmignore);
    const [first, ...others] = isObeyed ? ignoredBy(place, file, copies) : [];
    if (!first) return note(`${dropped}.`, rename);
    const named = shownPath(first.file) + (others.length > 0 ? ` and ${others.length} more` : "");
    if (place === npmignore) return note(`${dropped}, along with ${named}.`, rename);
    shields.push(npmignore);
    return note(`${dropped}. An empty .npmignore is put beside it, so that npm keeps ${named}.`, rename);
  });
  return { shields, notes };
}

function ignoredBy(place: string, file: string, copies: Copy[]): Copy[] {
  const rules = ignore({ allowRelativePaths: true }).add(decodeText(readFileSync(file)) ?? "");
  const start = `${posix.dirname(place)}/`;
  const packed = copies.filter((one) => one.place.startsWith(start) && !one.place.endsWith("/"));
  return packed.filter((one) => !isIgnoreFile(one.place) && rules.ignores(one.place.slice(start.length)));
}

/** Yarn never packs a folder named node_modules, and Node finds a package's dependencies nowhere else. */
export function packerNotes(carried: string[]): Diagnostic[] {
  const packer = /^(yarn|bun)\//.exec(process.env.npm_config_user_agent ?? "")?.[1];
  if (!packer || carried.length === 0) return [];
  const loss = packer === "bun" ? "`bun pm pack` may leave out" : "`yarn pack` leaves out";
  const names = carried.slice(0, 3).join(", ") + (carried.length > 3 ? ` and ${carried.length - 3} more` : "");
  const message = `The build has ${names} in a node_modules folder, which ${loss}.`;
  const hint = "Pack and publish with npm or pnpm, or make those packages --external.";
  return [{ severity: "note", code: "lost-in-packing", message, hint }];
}
