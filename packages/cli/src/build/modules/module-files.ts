import { readFileSync, realpathSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { decodeText } from "@sigline/spec/text";
import type { Loader } from "esbuild";
import { foldersFrom, isInstalled } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { statOf } from "../../files/stamp.js";

export const resolveExtensions = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".json", ".node"];

/** Reads a module in any supported encoding, since esbuild knows only UTF-8. A `#!` line becomes a comment. */
export function readModule(file: string): string {
  const bytes = readFileSync(file);
  return (decodeText(bytes) ?? bytes.toString()).replace(/^#!/, "//");
}

export function loaderOf(file: string): Loader {
  const extension = extname(file);
  if (extension === ".tsx" || extension === ".jsx") return extension.slice(1) as Loader;
  if (/^\.[cm]?js$/.test(extension)) return isInstalled(file) ? "js" : "jsx";
  return "ts";
}

/** Whether its name or its package says that a file is an ES module. */
export function isDeclaredModule(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  const [nearest] = manifestsFrom(dirname(file));
  return nearest?.fields.type === "module";
}

/** The extension for a virtual module that imports on behalf of `file`. esbuild's `default` interop depends on it. */
export function endingLike(file: string): string {
  return isDeclaredModule(file) ? ".mjs" : ".js";
}

/** The real folder of the package that Node finds under a name from `folder`. */
export function installedFolder(name: string, folder: string): string | undefined {
  const places = foldersFrom(folder).map((above) => join(above, "node_modules", name));
  const found = places.find((place) => statOf(place)?.isDirectory());
  return found && realpathSync.native(found);
}
