// Finds programs on PATH.
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, isAbsolute, join, resolve } from "node:path";
import type { Surroundings } from "../../../core/host.js";
import { isWindows } from "../../../node/windows-files.js";

/** What a program's file adds to its name. Windows would open any other kind in whatever application claims it. */
export const endings: string[] = isWindows ? [".com", ".exe", ".bat", ".cmd"] : [""];

/** Relative entries are skipped, since they would let any working directory supply commands. */
export function foldersOnPath({ env }: Surroundings): string[] {
  return [...new Set((env?.PATH ?? env?.Path ?? "").split(delimiter))].filter(isAbsolute);
}

/** The first program at one of these paths, which lack their ending. */
export function programAt(stems: string[]): string | undefined {
  return stems.flatMap((stem) => endings.map((ending) => stem + ending)).find(isProgram);
}

/** The batch file that a word starts on Windows, if it starts one. Node finds only `.exe` and `.com` files. */
export function batchFileOf(word: string, surroundings: Surroundings): string | undefined {
  if (!isWindows) return undefined;
  const isBatch = (file = ""): boolean => /\.(bat|cmd)$/i.test(file);
  const paths =
    basename(word) === word
      ? foldersOnPath(surroundings).map((folder) => join(folder, word))
      : [resolve(surroundings.cwd ?? "", word)];
  const file = isBatch(word) ? paths.find(isProgram) : programAt(paths);
  return isBatch(file) ? file : undefined;
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
