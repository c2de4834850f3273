import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { checkoutTool } from "./checkout";
import { sharedFolder } from "./shared-folder";
import { plainEnvironment, type Result, run } from "./spawn";

/** Which sigline a sandbox has, and which Node runs it. */
export interface Setup {
  tool?: string;
  node?: string;
  /** Saves compiling sigline and the compiler anew. Sources are still read cold, since each sandbox has its own path. */
  sharesCache?: boolean;
}

/** An empty working folder, with `sigline` and the cases' helpers on PATH, and a cache and a config folder of its own. */
export interface Sandbox {
  /** Holds the working folder, and whatever else a test must keep out of it. */
  outer: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
  bash(command: string): Promise<Result>;
  remove(): void;
}

export function scratchFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), "sigline-test-")));
}

export function createSandbox({ tool = checkoutTool, node = process.execPath, sharesCache }: Setup = {}): Sandbox {
  const outer = scratchFolder();
  // The space catches code that forgets to quote or to encode a path.
  const cwd = join(outer, "work dir");
  const bin = join(outer, "bin");
  for (const folder of [cwd, bin]) mkdirSync(folder);
  symlinkSync(tool, join(bin, "sigline"));
  symlinkSync(node, join(bin, "node"));
  symlinkSync(join(import.meta.dirname, "cases/mcp.mjs"), join(bin, "mcp"));
  const env = {
    ...plainEnvironment(),
    PATH: [bin, join(import.meta.dirname, "cases/bin"), process.env.PATH].join(delimiter),
    SIGLINE: tool,
    SIGLINE_CACHE_DIR: sharesCache ? sharedFolder("cache") : join(outer, "cache"),
    XDG_CONFIG_HOME: join(outer, "config"),
    npm_config_prefer_offline: "true",
  };
  // Node reads these certificates at every start, which can double it. Only package managers go online.
  const envFor = (command: string): NodeJS.ProcessEnv =>
    /\b(p?np[mx]|yarn)\b/.test(command) ? env : { ...env, NODE_EXTRA_CA_CERTS: undefined };
  return {
    outer,
    cwd,
    env,
    bash: (command) => run("bash", ["-c", command], { cwd, env: envFor(command) }),
    remove: () => rmSync(outer, { recursive: true, force: true }),
  };
}
