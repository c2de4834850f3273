import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { reasonOf } from "./reason.js";
import { replaceFile } from "./replace.js";
import { holdSignals } from "./signals.js";
import { statOf } from "./stamp.js";

/** Writes a user's file atomically, creating its folders. Keeps symbolic links and permissions. */
export function writeAtomically(file: string, content: string | Uint8Array, { executable = false } = {}): void {
  try {
    const old = statOf(file);
    if (!old || old.isFile()) holdSignals();
    if (!old) {
      mkdirSync(dirname(file), { recursive: true });
      replaceFile(file, content, executable ? 0o777 : 0o666);
    } else if (old.isFile()) {
      const executeWhereRead = executable ? (old.mode & 0o444) >> 2 : 0;
      replaceFile(realpathSync(file), content, (old.mode & 0o777) | executeWhereRead, true);
    } else {
      // A device or a pipe, such as /dev/stdout, must not be replaced.
      writeFileSync(file, content);
    }
  } catch (error) {
    throw new Error(`Cannot write ${file}: ${reasonOf(error)}.`);
  }
}
