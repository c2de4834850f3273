import type { TrackedFiles } from "./files.js";
import { pathInPackages } from "./paths.js";
import type { FoundSource } from "./source.js";

/** Whether users cannot add tags to a source: it is a `node:` module, or its real path is in node_modules. */
export function isPackageSource({ file, specifier }: FoundSource, files: TrackedFiles): boolean {
  if (file === undefined) return true;
  if (pathInPackages(files.host.realpath?.(file) ?? file) === undefined) return false;
  // A tool that was written for sigline must be read the same way once it is installed.
  return specifier !== undefined || !/^#!.*\bsigline\b|\bfrom\s*["']sigline["']/.test(files.readFile(file) ?? "");
}
