import { type Api, connect } from "./api.ts";
import type { Log } from "./log.ts";
import type { Profile } from "./profile.ts";

/**
 * Check a token and store it.
 * @param url The ticket server. @prompt Server URL?
 * @param token Your API token. @secret @prompt Token?
 */
export async function login(profile: Profile, log: Log, signal: AbortSignal, url: URL, token: string) {
  const login = { url: url.href, token };
  const user = await connect(login, log, signal)<{ login: string }>("GET", "/me");
  profile.save(login);
  log.info(`Logged in as ${user.login}.`);
}

/** Delete the stored token. */
export function logout(profile: Profile, log: Log) {
  profile.remove();
  log.info("Logged out.");
}

/**
 * Show who is logged in.
 * @columns profile user url
 * @effect read
 */
export async function status(api: Api, profile: Profile) {
  const user = await api<{ login: string }>("GET", "/me");
  return { profile: profile.name, user: user.login, url: profile.load().url };
}
