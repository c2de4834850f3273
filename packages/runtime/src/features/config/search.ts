import type { Surroundings } from "../../core/host.js";
import { formatsByExtension } from "./formats.js";
import { ConfigError } from "./source.js";

/** All that config files need of a file system. */
export interface ConfigFiles {
  isWindows: boolean;
  /** Joins paths into an absolute one. */
  resolve(...paths: string[]): string;
  isAbsolute(path: string): boolean;
  /** With links followed. The path itself if it leads nowhere. */
  realPath(path: string): string;
  /** Undefined for a folder that cannot be listed. */
  namesIn(folder: string): string[] | undefined;
  exists(path: string): boolean;
  /** Whether a file is there, and if so whether it belongs to the user or to root. */
  standingOf(path: string): "trusted" | "foreign" | "pipe" | "absent";
  /** At most `mostBytes` of it. Throws an error with a `code` as Node's have. */
  read(path: string, mostBytes: number): Uint8Array;
}

/** The nearest `<name>.config.<extension>`. `skip` is told of each nearer one that belongs to another user. */
export function findConfig(
  name: string,
  surroundings: Surroundings,
  files: ConfigFiles,
  skip: (file: string) => void,
): string | undefined {
  const stem = `${name}.config.`;
  const usualNames = [...formatsByExtension.keys()].map((extension) => stem + extension);
  for (const folder of foldersToSearch(name, surroundings, files)) {
    const found: string[] = [];
    for (const file of files.namesIn(folder) ?? usualNames) {
      if (!file.startsWith(stem) || !formatsByExtension.has(file.slice(stem.length).toLowerCase())) continue;
      const standing = files.standingOf(files.resolve(folder, file));
      if (standing === "trusted") found.push(file);
      if (standing === "foreign") skip(files.resolve(folder, file));
    }
    if (found.length > 1)
      throw new ConfigError("ambiguous", `${folder} has more than one config file: ${found.sort().join(", ")}.`, {
        hint: "Remove all but one, or choose one with --config.",
      });
    if (found[0]) return files.resolve(folder, found[0]);
  }
  return undefined;
}

function* foldersToSearch(name: string, { cwd, env = {} }: Surroundings, files: ConfigFiles): Generator<string> {
  const home = env.HOME || env.USERPROFILE;
  const realHome = home && files.realPath(home);
  let folder = files.realPath(cwd ?? ".");
  // The working directory has no real path once it is deleted.
  while (folder !== ".") {
    yield folder;
    const parent = files.resolve(folder, "..");
    if (parent === folder || folder === realHome || files.exists(files.resolve(folder, ".git"))) break;
    folder = parent;
  }
  const usual = home && files.resolve(home, ".config");
  const isUsable = (path: string | undefined): path is string => !!path && files.isAbsolute(path);
  const users = [env.XDG_CONFIG_HOME, files.isWindows ? env.APPDATA : undefined, usual].find(isUsable);
  const systems = files.isWindows ? env.XDG_CONFIG_DIRS?.split(";") : (env.XDG_CONFIG_DIRS || "/etc/xdg").split(":");
  for (const base of [users, ...(systems ?? [])].filter(isUsable))
    yield* [files.resolve(base), files.resolve(base, name)];
}
