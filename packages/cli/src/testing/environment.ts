import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { byVariableName } from "@sigline/runtime/guest";
import { cacheFolder } from "../cache/folder.js";
import type { RunCliOptions } from "./options.js";

/** The variables that programs need to start, and that tell a library it is under test. */
const basics = /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|TMPDIR|TEMP|TMP|NODE_ENV|NODE_V8_COVERAGE)$/i;

/** Test runners set these for their own reports. */
const aboutTerminal = /^(FORCE_COLOR|COLUMNS)$/;

const isWindows = process.platform === "win32";

/** A test run's replacement for the process's environment and the developer's home folder. */
export interface TestEnvironment {
  env: NodeJS.ProcessEnv;
  /** Undefined if the test gives no `env`, so that the real home folder applies. */
  home?: string;
  remove(): void;
}

export function environmentOf({ env: given, terminal }: RunCliOptions): TestEnvironment {
  const inherited = Object.entries(process.env).filter(([name]) =>
    given ? basics.test(name) : !aboutTerminal.test(name),
  );
  const ownHome = given?.HOME || given?.USERPROFILE;
  const madeHome = given && !ownHome ? realpathSync(mkdtempSync(join(tmpdir(), "sigline-home-"))) : undefined;
  const home = ownHome || madeHome;
  const all = {
    ...Object.fromEntries(inherited),
    // The loader works inside the run, and must find its cache whatever HOME the test gives.
    SIGLINE_CACHE_DIR: cacheFolder(),
    ...(home && { HOME: home, ...(isWindows && { USERPROFILE: home }) }),
    ...(terminal && { NO_COLOR: "1" }),
    ...given,
  };
  return {
    env: likeProcessEnv(all),
    home,
    remove: () => madeHome && rmSync(madeHome, { recursive: true, force: true }),
  };
}

/** As in `process.env`, assigned values become strings, and on Windows `Path` is `PATH`. */
function likeProcessEnv(variables: Record<string, unknown>): NodeJS.ProcessEnv {
  const table = byVariableName<string>([], isWindows);
  for (const [name, value] of Object.entries(variables))
    if (value === undefined) delete table[name];
    else table[name] = String(value);
  Object.setPrototypeOf(table, Object.prototype);
  return new Proxy(table, { set: (env, name, value) => Reflect.set(env, name, String(value)) });
}
