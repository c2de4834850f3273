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

/** Refuses an output path that would overwrite a package.json or one of the inputs. */
export function refuseOverwrite(output: string, inputs: string[]): void {
  if (!statOf(output)?.isFile()) return;
  const real = realPathOf(output);
  if ([output, real].some((path) => basename(path).toLowerCase() === "package.json"))
    throw new Error(`${output} describes a package, and is never replaced. Write to another file.`);
  if (inputs.some((input) => input === real || (statOf(input)?.isFile() && realPathOf(input) === real)))
    throw new Error(`${output} is one of the files being read. Write to another file.`);
}
