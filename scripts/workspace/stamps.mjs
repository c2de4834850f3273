// A stamp records what an install or a build was made from, so that the next one can be left out.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./pnpm.mjs";

const stampFolder = join(root, "node_modules/.cache/workspace");
const productFolders = new Set(["node_modules", "dist", "generated"]);
const unreadFolders = new Set(["test", "docs"]);

/** The files that a build can read, and the folders that installs and builds have made. */
export function survey(folder = root, found = { sources: [], products: [] }) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const isTopOfPackage = () => existsSync(join(folder, "package.json"));
    if (entry.name.startsWith(".")) continue;
    if (entry.isFile()) {
      // What users try out or write at the top of the checkout is no reason to build again.
      if (folder !== root || /^(package\.json|pnpm-.*|turbo\.json|tsconfig.*)$/.test(entry.name))
        found.sources.push(path);
    } else if (productFolders.has(entry.name)) found.products.push(path);
    else if (!entry.isDirectory() || (unreadFolders.has(entry.name) && isTopOfPackage())) continue;
    else if (folder !== root || ["packages", "apps", "scripts"].includes(entry.name)) survey(path, found);
  }
  return found;
}

export function isManifest(file) {
  return ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"].includes(basename(file));
}

export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file}\0${size}\0${mtimeMs}\0`);
  }
  return hash.digest("hex");
}

function stampFile(name) {
  return join(stampFolder, `${encodeURIComponent(name)}.json`);
}

export function isStamped(name, wanted) {
  try {
    const { madeFrom, products } = JSON.parse(readFileSync(stampFile(name), "utf8"));
    return madeFrom === wanted && products.every((folder) => existsSync(folder));
  } catch {
    return false;
  }
}

export function stamp(name, madeFrom, products) {
  mkdirSync(stampFolder, { recursive: true });
  writeFileSync(stampFile(name), JSON.stringify({ madeFrom, products }));
}
