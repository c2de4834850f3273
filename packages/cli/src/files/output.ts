import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { statOf } from "./stamp.js";

/** The real path that `path` has, or would have once it is made. */
export function realPathOf(path: string): string {
  const absolute = resolve(path);
  const parent = dirname(absolute);
  if (statOf(absolute)) return realpathSync.native(absolute);
  return parent === absolute ? absolute : join(realPathOf(parent), basename(absolute));
}

/** Refuses an output that would replace what it is made from. */
export function refuseOverwrite(output: string, inputs: string[]): void {
  if (statOf(output)?.isFile() && inputs.includes(realPathOf(output)))
    throw new Error(`${output} is one of the files being read. Write to another file.`);
}
