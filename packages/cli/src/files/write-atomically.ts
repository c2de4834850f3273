import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { endsLikeFolder, windowsDeviceOf } from "@sigline/runtime/process";
import { reasonOf } from "./reason.js";
import { replaceFile } from "./replace.js";
import { holdSignals } from "./signals.js";
import { statOf } from "./stamp.js";

/** Writes a user's file atomically, creating its folders. Keeps symbolic links and permissions. */
export function writeAtomically(file: string, content: string | Uint8Array, { executable = false } = {}): void {
  try {
    if (endsLikeFolder(file)) throw Object.assign(new Error(), { code: "EISDIR" });
    const device = windowsDeviceOf(file);
    const old = device ? undefined : statOf(file);
    if (device || (old && !old.isFile())) {
      // A device or a pipe, such as /dev/stdout, must not be replaced.
      writeFileSync(device ?? file, content);
      return;
    }
    holdSignals();
    if (!old) {
      mkdirSync(dirname(file), { recursive: true });
      replaceFile(file, content, executable ? 0o777 : 0o666);
    } else {
      const executeWhereRead = executable ? (old.mode & 0o444) >> 2 : 0;
      replaceFile(realpathSync(file), content, (old.mode & 0o777) | executeWhereRead, true);
    }
  } catch (error) {
    throw new Error(`Cannot write ${file}: ${reasonOf(error)}.`);
  }
}
