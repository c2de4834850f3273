import type { Surroundings } from "../../core/host.js";
import { homeFolderOf } from "../../core/variables.js";
import { formatsByExtension } from "./formats.js";

/** The file system operations that the config part needs. */
export interface ConfigFiles {
  isWindows: boolean;
  /** Joins paths into an absolute path. */
  resolve(...paths: string[]): string;
  isAbsolute(path: string): boolean;
  /** Follows symbolic links. Returns the path unchanged if it does not exist. */
  realPath(path: string): string;
  /** Undefined for a folder that cannot be listed. */
  namesIn(folder: string): string[] | undefined;
  exists(path: string): boolean;
  /** Whether a file exists, and if so whether the user or root owns it. */
  standingOf(path: string): "trusted" | "foreign" | "pipe" | "absent";
  /** Reads at most `mostBytes`. Throws an error with a Node-style `code`. */
  read(path: string, mostBytes: number): Uint8Array;
}

/** The files called `<name>.config.<extension>` in one folder. */
export interface FoundConfigs {
  folder: string;
  names: string[];
  /** The paths of the files that belong to another user. */
  foreign: string[];
}

/** The config files in each searched folder, from the nearest to the system's. Folders are listed lazily. */
export function* findConfigs(name: string, surroundings: Surroundings, files: ConfigFiles): Generator<FoundConfigs> {
  const bases = [userFolderOf(surroundings, files) ?? [], systemFoldersOf(surroundings, files)].flat();
  for (const folder of projectFoldersOf(surroundings, files)) yield configsIn(folder, name, files);
  for (const base of bases) yield* configsBelow(base, name, files);
}

/** The user's own config file, or the path where a new file belongs. Undefined if the user has no home folder. */
export function userConfigOf(name: string, surroundings: Surroundings, files: ConfigFiles): string | undefined {
  const base = userFolderOf(surroundings, files);
  if (base === undefined) return undefined;
  for (const { folder, names } of configsBelow(base, name, files)) if (names[0]) return files.resolve(folder, names[0]);
  return files.resolve(base, `${name}.config.json`);
}

function* configsBelow(base: string, name: string, files: ConfigFiles): Generator<FoundConfigs> {
  yield configsIn(files.resolve(base), name, files);
  yield configsIn(files.resolve(base, name), name, files);
}

function configsIn(folder: string, name: string, files: ConfigFiles): FoundConfigs {
  const stem = `${name}.config.`;
  const found: FoundConfigs = { folder, names: [], foreign: [] };
  for (const file of files.namesIn(folder) ?? [...formatsByExtension.keys()].map((extension) => stem + extension)) {
    if (!file.startsWith(stem) || !formatsByExtension.has(file.slice(stem.length).toLowerCase())) continue;
    const standing = files.standingOf(files.resolve(folder, file));
    if (standing === "trusted") found.names.push(file);
    if (standing === "foreign") found.foreign.push(files.resolve(folder, file));
  }
  found.names.sort();
  return found;
}

function* projectFoldersOf(surroundings: Surroundings, files: ConfigFiles): Generator<string> {
  const home = homeFolderOf(surroundings);
  const realHome = home && files.realPath(home);
  let folder = files.realPath(surroundings.cwd ?? ".");
  // The working directory has no real path once it is deleted.
  while (folder !== ".") {
    yield folder;
    const parent = files.resolve(folder, "..");
    if (parent === folder || folder === realHome || files.exists(files.resolve(folder, ".git"))) break;
    folder = parent;
  }
}

function userFolderOf({ env = {} }: Surroundings, files: ConfigFiles): string | undefined {
  const home = homeFolderOf({ env });
  const folders = [env.XDG_CONFIG_HOME, files.isWindows ? env.APPDATA : "", home && files.resolve(home, ".config")];
  return folders.find((folder) => folder && files.isAbsolute(folder));
}

function systemFoldersOf({ env = {} }: Surroundings, files: ConfigFiles): string[] {
  const folders = files.isWindows ? env.XDG_CONFIG_DIRS?.split(";") : (env.XDG_CONFIG_DIRS || "/etc/xdg").split(":");
  return folders?.filter((folder) => files.isAbsolute(folder)) ?? [];
}
