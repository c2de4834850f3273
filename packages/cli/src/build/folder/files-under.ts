import { readdirSync, realpathSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { statOf } from "../../files/stamp.js";

/** Why a build skips a file inside a folder that it copies. */
export type Omission = "secrets" | "tooling" | "no-file" | "circle";

export interface FolderListing {
  /** The paths to copy, relative to the listed folder. An empty folder's path ends in a slash. */
  paths: string[];
  leftOut: [path: string, why: Omission][];
}

/** Why a file or folder with this name is never copied. */
export function omissionOf(file: string): Omission | undefined {
  const name = basename(file);
  if (name === "node_modules" || name === ".git") return "tooling";
  const isEnvFile = /^\.env(\.|$)/i.test(name) && !/\.(example|sample|template)$/i.test(name);
  return isEnvFile || name === ".npmrc" ? "secrets" : undefined;
}

/** npm obeys an ignore file when it packs a build, and omits the ignore file itself. */
export function isIgnoreFile(file: string): boolean {
  return [".gitignore", ".npmignore"].includes(basename(file));
}

/** Lists a file or a folder's contents, except what `omit` rejects. Links are followed, since npm would drop them. */
export function filesUnder(top: string, omit: (file: string) => Omission | undefined): FolderListing {
  const { paths, leftOut }: FolderListing = { paths: [], leftOut: [] };
  const visit = (path: string, above: string[]): void => {
    const file = join(top, path);
    const [why, stats] = [omit(file), statOf(file)];
    const real = stats?.isDirectory() && realpathSync.native(file);
    if (why) leftOut.push([path, why]);
    else if (stats?.isFile()) paths.push(path);
    else if (!real) leftOut.push([path, "no-file"]);
    else if (above.includes(real)) leftOut.push([path, "circle"]);
    else {
      const count = paths.length;
      for (const name of readdirSync(file).sort()) visit(posix.join(path, name), [...above, real]);
      if (paths.length === count) paths.push(`${path}/`);
    }
  };
  visit(".", []);
  return { paths, leftOut };
}
