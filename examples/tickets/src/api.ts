import { failure } from "./errors.ts";
import type { Log } from "./log.ts";
import type { Login, Profile } from "./profile.ts";

export type Api = <T>(method: string, path: string, body?: object) => Promise<T>;

const hints: Record<number, string> = {
  401: "Log in with a new token: tix auth login",
  404: 'See what exists with "tix list --state all" or "tix projects".',
};

/** @context */
export function api(profile: Profile, log: Log, signal: AbortSignal): Api {
  return connect(profile.load(), log, signal);
}

export function connect({ url, token }: Login, log: Log, signal: AbortSignal): Api {
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  return async (method, path, body) => {
    const request = { method, headers, body: JSON.stringify(body), signal };
    const response = await fetch(new URL(path, url), request).catch((error) => {
      throw failure(`Cannot reach ${url}`, "Check your network and the URL.", error.cause ?? error);
    });
    log.debug(`${method} ${path} ${response.status}`);
    const text = await response.text();
    if (!response.ok) throw failure(text || response.statusText, hints[response.status]);
    return JSON.parse(text);
  };
}

/** Fetches a page only when its first item is needed. */
export async function* paginate<T>(api: Api, path: string): AsyncGenerator<T> {
  for (let next: string | null = path; next; ) {
    const page: { items: T[]; next: string | null } = await api("GET", next);
    yield* page.items;
    next = page.next;
  }
}
