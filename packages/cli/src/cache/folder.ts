import { isAbsolute, join, resolve } from "node:path";

/** Where this user's cache is. Undefined for a user with no home. */
export function cacheFolder(): string | undefined {
  const { SIGLINE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (SIGLINE_CACHE_DIR) return resolve(SIGLINE_CACHE_DIR);
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "sigline");
  if (process.platform === "win32") return LOCALAPPDATA && join(LOCALAPPDATA, "sigline", "cache");
  if (!HOME) return undefined;
  return join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache", "sigline");
}
