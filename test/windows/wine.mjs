// Sets up Wine and Node for Windows on Debian, and runs that Node. It needs root, for `chroot`, and `micromamba`.
// Debian 12's Wine 8 is too old for esbuild, so Debian 13's Wine 10 is unpacked into a folder, with its libraries.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const cache = join(
  process.env.SIGLINE_CI_CACHE ?? join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "sigline-ci"),
  "wine",
);
const system = join(cache, "debian");
const nodeFolder = (version) => join(cache, `node${version}`);

/** Node 20 runs the loader's hooks on a thread of their own, and Node 22 does not. */
export const nodeVersions = [20, 22];

const has = (program) => spawnSync(program, ["--version"]).error === undefined;
const run = (program, ...words) => execFileSync(program, words, { stdio: ["ignore", "inherit", "inherit"] });

/** Why this machine cannot run Wine, if it cannot. */
export function wineObstacle() {
  if (process.platform !== "linux" || process.arch !== "x64" || !has("apt-get"))
    return "this is neither Windows nor Debian on x86-64";
  if (process.getuid() !== 0) return "Wine runs in a chroot, which needs root";
  return has("micromamba") ? undefined : "micromamba, which fetches Node for Windows, is not on PATH";
}

export function setUpWine() {
  makeOnce(system, "Debian 13's Wine", unpackWine);
  const origin = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"];
  for (const version of nodeVersions) {
    const [folder, name] = [nodeFolder(version), `nodejs=${version}`];
    makeOnce(folder, name, () => run("micromamba", "create", "--quiet", "--yes", "--prefix", folder, ...origin, name));
  }
}

/** The mark is written last, so a broken install is made again. */
function makeOnce(folder, name, make) {
  const mark = join(folder, "installed");
  if (existsSync(mark) && readFileSync(mark, "utf8") === name) return;
  console.log(`Installing ${name} into ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  make();
  writeFileSync(mark, name);
}

function unpackWine() {
  run("apt-get", "update", "-qq");
  if (!has("mmdebstrap")) run("apt-get", "install", "-qq", "--yes", "--no-install-recommends", "mmdebstrap");
  const packages = "--include=wine64,wine,dash,coreutils,base-files";
  run("mmdebstrap", "--quiet", "--variant=extract", packages, "trixie", system, debianMirror());
  for (const name of ["proc", "dev", "tmp", "root/prefix", "run", "node", "work"])
    mkdirSync(join(system, name), { recursive: true });
  writeFileSync(join(system, "etc/passwd"), "root:x:0:0::/root:/bin/sh\n");

  // What libwine's install script does, which unpacking does not run.
  const zlib = readFileSync(join(system, "usr/x86_64-w64-mingw32/lib/zlib1.dll"));
  zlib.fill(0, 64, 96).write("Wine builtin DLL", 64);
  writeFileSync(join(system, "usr/lib/x86_64-linux-gnu/wine/x86_64-windows/zlib1.dll"), zlib);
}

function debianMirror() {
  const query = ["indextargets", "--format", "$(REPO_URI)", "Label: Debian"];
  const [mirror] = execFileSync("apt-get", query, { encoding: "utf8" }).split("\n");
  if (!mirror) throw new Error("apt has no mirror of Debian. Add one to /etc/apt/sources.list.");
  return mirror;
}

const inChroot = `
  /usr/lib/wine/wineserver64 -p
  /usr/lib/wine/wine64 wineboot --init 2>/dev/null
  trap '/usr/lib/wine/wineserver64 -k' EXIT
  ln -sfn /work/d "$WINEPREFIX/dosdevices/d:"
  ln -sfn /work/e "$WINEPREFIX/dosdevices/e:"
  ln -sfn /node "$WINEPREFIX/dosdevices/n:"
  cd /work/d/project
  /usr/lib/wine/wine64 'N:\\node.exe' "$@"`;

const inNamespace = `
  set -e
  system=$1 node=$2 work=$3 script=$4
  shift 4
  mount -t proc proc "$system/proc"
  mount -t tmpfs tmp "$system/tmp"
  mount --rbind /dev "$system/dev"
  mount --bind "$node" "$system/node"
  mount --bind "$work" "$system/work"
  exec chroot "$system" /usr/bin/dash -ec "$script" wine "$@"`;

/** Runs Node for Windows in `D:\project`, with `work/d` and `work/e` as its drives D: and E:. Returns its exit code. */
export function runUnderWine(version, work, words) {
  const env = {
    PATH: "/usr/sbin:/usr/bin:/sbin:/bin",
    HOME: "/root",
    LANG: "C.UTF-8",
    WINEPREFIX: "/root/prefix",
    WINEPATH: "N:\\",
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
    SIGLINE_TEST_OTHER_DRIVE: "E:\\",
  };
  // The mounts and all of Wine's processes end with these namespaces, which have no network.
  const namespaces = ["--mount", "--net", "--pid", "--fork", "--kill-child"];
  const command = ["sh", "-c", inNamespace, "sh", system, nodeFolder(version), work, inChroot, ...words];
  // Node for Windows cannot write to a Unix pipe.
  const log = join(work, "output.log");
  const output = openSync(log, "w");
  const { status } = spawnSync("unshare", [...namespaces, ...command], { env, stdio: ["ignore", output, output] });
  closeSync(output);
  console.log(readFileSync(log, "utf8").trimEnd());
  return status;
}
