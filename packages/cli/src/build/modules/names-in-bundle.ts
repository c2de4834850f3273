// The names that bundled code shares with the code around it.
import { isAbsolute, resolve } from "node:path";
import { isInside } from "../../files/folders.js";
import { distFolder } from "../../installation.js";

/** The `Scope`. */
export const scopeName = "__sigline";
/** A module's `FileFacts`. */
export const factsName = "__siglineFile";

/** Whether an esbuild module path is a plugin's virtual module rather than a file. */
export function isMadeUp(path: string): boolean {
  return /^([a-z-]{2,}:|\[modules]$|<stdin>$)/.test(path);
}

/** A path from `folder`, without the machine-specific location of a package or of sigline. */
export function portableName(path: string, folder: string): string {
  const [, namespace = "", file = ""] = /^([a-z-]{2,}:)?(.*)/s.exec(path) ?? [];
  if (isInside(distFolder, resolve(folder, file))) return namespace + file.replace(/^(.*\/)?dist\//, "sigline/");
  const isOutside = file.startsWith("../") || isAbsolute(file);
  return namespace + (isOutside ? file.replace(/^.*\/node_modules\//, "node_modules/") : file);
}
