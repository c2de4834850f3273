import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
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

/** Runs the pinned pnpm, which npm fetches. Its output is shown only when it fails, which ends this process. */
export function pnpm(words) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const npmWords = ["exec", "--yes", "--prefer-offline", `--package=${packageManager}`, "--", "pnpm", ...words];
  const options = { cwd: root, env: environment(), stdio: ["ignore", "pipe", "pipe"], maxBuffer: 1 << 28 };
  // On Windows npm is a batch file, which only a shell can start.
  const { status, stdout, stderr, error } =
    process.platform === "win32"
      ? spawnSync(`npm ${npmWords.map((word) => `"${word}"`).join(" ")}`, { ...options, shell: true })
      : spawnSync("npm", npmWords, options);
  if (status === 0) return;
  console.error(error?.message ?? `${stdout}${stderr}`);
  console.error(`"pnpm ${words.join(" ")}" failed.`);
  process.exit(1);
}
