import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { renameWhenFree } from "@sigline/runtime/process";

/** Writes beside `file` and renames, so that a reader never sees partial content. */
export function replaceFile(file: string, content: string | Uint8Array, mode: number, isExactMode = false): void {
  const temporary = `${file}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
  try {
    writeFileSync(temporary, content, { mode, flag: "wx" });
    if (isExactMode) chmodSync(temporary, mode);
    renameWhenFree(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
