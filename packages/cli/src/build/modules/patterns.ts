import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { isInside } from "../../files/folders.js";
import { statOf } from "../../files/stamp.js";
import { resolveExtensions } from "./module-files.js";

/** For a computed specifier such as `./plugins/${name}.js`: each possible specifier, with the file that it loads. */
export function patternMatches(pattern: string[], folder: string, output: string): Map<string, string> {
  const pieces = pattern.join("\0").replace(/\?.*/s, "").split("\0");
  const fits = new RegExp(`^${pieces.map((piece) => piece.replace(/[^\w/]/g, "\\$&")).join(".*")}$`);
  const start = (pieces[0] ?? "").replace(/[^/]*$/, "");
  const matches = new Map<string, string>();
  const files = filesIn(start, folder, output).sort((a, b) => rankOf(b) - rankOf(a));
  for (const file of files) for (const text of spellingsOf(file)) if (fits.test(text)) matches.set(text, file);
  // A file's exact name wins over an alternative spelling of another file.
  for (const file of files) if (fits.test(file)) matches.set(file, file);
  return matches;
}

function filesIn(start: string, folder: string, output: string): string[] {
  if (!statOf(resolve(folder, start))?.isDirectory()) return [];
  return readdirSync(resolve(folder, start), { withFileTypes: true }).flatMap((entry) => {
    const isSkipped = /^(\.|node_modules$)|\.d\.[cm]?ts$/.test(entry.name);
    if (isSkipped || isInside(output, join(folder, start, entry.name))) return [];
    return entry.isDirectory() ? filesIn(`${start}${entry.name}/`, folder, output) : start + entry.name;
  });
}

function rankOf(file: string): number {
  return resolveExtensions.findIndex((extension) => file.endsWith(extension));
}

function spellingsOf(file: string): string[] {
  if (rankOf(file) < 0) return [];
  const stem = file.replace(/\.\w+$/, "");
  return [stem, stem.replace(/\/index$/, ""), file.replace(/\.([cm]?)tsx?$/, ".$1js")];
}
