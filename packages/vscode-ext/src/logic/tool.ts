import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** The word that starts the sigline tool for a file in `folder`: the nearest installed copy, or the one on the PATH. */
export function findTool(folder: string, searchPath = process.env.PATH ?? ""): string | undefined {
  const name = process.platform === "win32" ? "sigline.cmd" : "sigline";
  const installed = join(folder, "node_modules", ".bin", name);
  if (existsSync(installed)) return installed;
  if (dirname(folder) !== folder) return findTool(dirname(folder), searchPath);
  return searchPath.split(delimiter).some((entry) => entry && existsSync(join(entry, name))) ? "sigline" : undefined;
}
