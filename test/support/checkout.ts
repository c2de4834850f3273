import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const checkoutTool = join(root, "packages/cli/bin/sigline.js");

/** The folders of the packages that users install. */
export const publishedFolders = ["packages/spec", "packages/extract", "packages/runtime", "packages/cli"];

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}
