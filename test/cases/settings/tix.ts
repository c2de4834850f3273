/**
 * @module
 * @envPrefix TIX
 * @config tix
 * @configLayers
 */
import { currentCommand } from "sigline";

interface Log {
  quiet: boolean;
}

/** @context always */
export function log(quiet = false): Log {
  if (!quiet) console.error("starting");
  return { quiet };
}

export const search = (limit = 10, state = "any") => `${limit} ${state}`;
/** @envPrefix off */
export const edit = (state?: string) => `state ${state}`;
/** @envPrefix TIX_REPORT */
export const report = (limit = 1) => limit;

/** @confirm Close all? */
export const close = (/** @implies yes */ force = false) => `closed ${force}`;

/** @noConfig */
export const repair = () => currentCommand()?.config?.userFile;
export const sources = () => currentCommand()?.config?.files.length;
export const where = (/** @path */ store = "store") => store;

export const connect = (db: { host: string; ssl: boolean } = { host: process.env.HOST ?? "localhost", ssl: true }) =>
  `${db.host} ${db.ssl}`;
