import { readdirSync, realpathSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { statOf } from "../../files/stamp.js";

/** Why a build leaves out something that lies in a folder which it copies. */
export type Omission = "secrets" | "tooling" | "no-file" | "circle";

export interface FolderListing {
  /** The paths to copy, from where the listing starts. An empty folder's ends in a slash. */
  paths: string[];
  leftOut: [path: string, why: Omission][];
}

/** Why a file or folder is never copied, going by its name. */
export function omissionOf(file: string): Omission | undefined {
  const name = basename(file);
  if (name === "node_modules" || name === ".git") return "tooling";
  const isEnvFile = /^\.env(\.|$)/i.test(name) && !/\.(example|sample|template)$/i.test(name);
  return isEnvFile || name === ".npmrc" ? "secrets" : undefined;
}

/** npm obeys such a file when it packs a build, and leaves the file itself out. */
export function isIgnoreFile(file: string): boolean {
  return [".gitignore", ".npmignore"].includes(basename(file));
}

/** A file, or all in a folder, except what `omit` has a reason against. Links are followed, since npm would drop them. */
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
