import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { currentCommand } from "sigline";
import { failure } from "./errors.ts";

type Settings = Record<string, unknown>;

/** Show your settings. */
export function list(): Settings {
  const file = userFile();
  try {
    return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  } catch (error) {
    throw failure(`Cannot read ${file} as JSON.`, "Change it in an editor.", error);
  }
}

/**
 * Set the default of a flag.
 * @param key The flag's name.
 * @param value Its new default.
 */
export function set(key: "profile" | "project" | "limit" | "format", value: string) {
  save({ ...list(), [key]: value });
}

/**
 * Remove a setting.
 * @param key The setting's name.
 */
export function unset(key: string) {
  const settings = list();
  if (!Object.hasOwn(settings, key)) throw failure(`"${key}" is not set.`, "See your settings: tix config list");
  save({ ...settings, [key]: undefined });
}

function save(settings: Settings) {
  mkdirSync(dirname(userFile()), { recursive: true });
  writeFileSync(userFile(), `${JSON.stringify(settings, null, 2)}\n`);
}

function userFile() {
  const file = currentCommand()?.config?.userFile;
  if (!file) throw failure("There is no home folder for your settings.", "Set HOME.");
  return file;
}
