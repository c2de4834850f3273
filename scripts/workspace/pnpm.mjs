import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

// An outer npm hands its own flags down in the environment. These would redirect or cut short our install.
const outerFlag =
  /^npm_config_(global|location|(global_|local_)?prefix|omit|only|production|package|call|dry_run|force|json|loglevel|workspaces?)$/i;

function environment() {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlag.test(name))),
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
  };
}

const options = { cwd: root, stdio: ["ignore", "pipe", "pipe"], maxBuffer: 1 << 28 };

/** A program's output is shown only when it fails, which ends this process. */
function endIfFailed(command, { status, stdout, stderr, error }) {
  if (status === 0) return;
  console.error(error?.message ?? `${stdout}${stderr}`);
  console.error(`"${command.join(" ")}" failed.`);
  process.exit(1);
}

/** Runs the pinned pnpm, which npm fetches. That takes two seconds, so it is only for installing. */
export function fetchedPnpm(words) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const npmWords = ["exec", "--yes", "--prefer-offline", `--package=${packageManager}`, "--", "pnpm", ...words];
  const settings = { ...options, env: environment() };
  // On Windows npm is a batch file, which only a shell can start.
  const result =
    process.platform === "win32"
      ? spawnSync(`npm ${npmWords.map((word) => `"${word}"`).join(" ")}`, { ...settings, shell: true })
      : spawnSync("npm", npmWords, settings);
  endIfFailed(["pnpm", ...words], result);
}

const programs = { pnpm: "pnpm/bin/pnpm.cjs", turbo: "turbo/bin/turbo", tsc: "typescript-native/bin/tsc" };

/** Runs the installed workspace's pnpm, turbo or compiler. turbo looks for pnpm on the PATH. */
export function runInstalled(name, words) {
  const env = environment();
  const pathName = Object.keys(env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
  env[pathName] = [join(root, "node_modules/.bin"), env[pathName]].join(delimiter);
  const program = join(root, "node_modules", programs[name]);
  endIfFailed([name, ...words], spawnSync(process.execPath, [program, ...words], { ...options, env }));
}
