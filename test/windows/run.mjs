// `npm run test:windows`: installs the root's tarball into a new project, and runs suite/ there with Node's own test
// runner. On Debian that Node is the Windows build, under Wine. Words go to the runner, as in --test-name-pattern=NUL.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { nodeVersions, runUnderWine, setUpWine, wineObstacle } from "./wine.mjs";

const isWindows = process.platform === "win32";
const obstacle = process.env.npm_execpath ? !isWindows && wineObstacle() : "start it with npm run test:windows";
if (obstacle) {
  console.error(`Cannot run the Windows suite: ${obstacle}.`);
  process.exit(1);
}

const npm = (cwd, ...words) =>
  execFileSync(process.execPath, [process.env.npm_execpath, "--no-audit", "--no-fund", "--prefer-offline", ...words], {
    cwd,
    stdio: "pipe",
    encoding: "utf8",
  });

const work = realpathSync.native(mkdtempSync(join(tmpdir(), "sigline-windows-")));
process.on("exit", () => rmSync(work, { recursive: true, force: true, maxRetries: 5 }));

const project = join(work, "d/project");
cpSync(join(import.meta.dirname, "suite"), project, { recursive: true });
cpSync(join(import.meta.dirname, "../../docs/mcp.md"), join(project, "mcp.md"));
const tests = readdirSync(project).filter((name) => name.endsWith(".test.mjs"));
const testWords = ["--test", "--test-reporter=spec", "--test-timeout=600000", ...process.argv.slice(2), ...tests];

npm(join(import.meta.dirname, "../.."), "pack", "--pack-destination", work);
const tarball = join(
  work,
  readdirSync(work).find((name) => name.endsWith(".tgz")),
);
writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');

if (isWindows) {
  npm(project, "install", tarball);
  process.exitCode = spawnSync(process.execPath, testWords, { cwd: project, stdio: "inherit" }).status ?? 1;
} else {
  setUpWine();
  mkdirSync(join(work, "e"));
  npm(project, "install", "--os=win32", "--cpu=x64", "--ignore-scripts", "--no-bin-links", tarball);
  // Only npm for Windows writes the .cmd shims.
  const rebuild = ["N:\\node_modules\\npm\\bin\\npm-cli.js", "rebuild", "--ignore-scripts"];
  if (runUnderWine(nodeVersions[0], work, rebuild) !== 0) process.exit(1);
  for (const version of nodeVersions) {
    console.log(`== Node ${version} for Windows, under Wine. The report follows in a few minutes.`);
    if (runUnderWine(version, work, testWords) !== 0) process.exitCode = 1;
  }
}
