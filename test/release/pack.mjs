// Packs the four packages and the root into the given folder, and installs the root's tarball in project/ there.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const root = join(import.meta.dirname, "../..");
const folder = resolve(process.argv[2]);
const project = join(folder, "project");
const npm = (cwd, ...words) =>
  execFileSync("npm", ["--no-audit", "--no-fund", "--prefer-offline", ...words], {
    cwd,
    stdio: "pipe",
    encoding: "utf8",
  });

mkdirSync(project, { recursive: true });
npm(root, "run", "tarballs", "--", join(folder, "packages"));
npm(root, "pack", "--pack-destination", folder);
const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');
npm(project, "install", join(folder, tarball));
