import { type Stats, statSync } from "node:fs";

/** Undefined for a path that is missing or cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** A value that changes when the file does. No program can set `ctime`, so restoring `mtime` cannot hide an edit. */
export function stampOf(stats: Stats | undefined): string {
  if (!stats) return "missing";
  return stats.isDirectory() ? "folder" : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}
