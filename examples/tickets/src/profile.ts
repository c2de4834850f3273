import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { failure } from "./errors.ts";

/** The URL is stored with the token, so no setting can send the token to another server. */
export interface Login {
  url: string;
  token: string;
}

export interface Profile {
  name: string;
  load(): Login;
  save(login: Login): void;
  remove(): void;
}

/**
 * @context
 * @param name The login to use. @flag profile @short P @pattern ^[\w-]+$ @noMcp
 */
export function profile(name = "default"): Profile {
  const folder = join(homedir(), ".tix");
  const file = join(folder, `${name}.json`);
  return {
    name,
    load() {
      if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
      throw failure("You are not logged in.", `Run: tix auth login --profile ${name}`);
    },
    save(login) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, JSON.stringify(login), { mode: 0o600 });
    },
    remove: () => rmSync(file, { force: true }),
  };
}
