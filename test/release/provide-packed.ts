import { existsSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { manifestOf, publishedFolders, root } from "../support/checkout";
import { sharedFolder } from "../support/shared-folder";
import { outputOf } from "../support/spawn";

function tarballName(folder: string): string {
  const { name, version } = manifestOf(folder);
  return `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
}

/** Packs everything for all suites, unless `.ci/run` has. `tarballs` is keyed by each package's folder, and "." is the root. */
export default async function providePacked(project: TestProject) {
  const packed = sharedFolder("packed");
  const installedTool = join(packed, "project/node_modules/.bin/sigline");
  if (!existsSync(installedTool))
    await outputOf(process.execPath, ["test/release/pack.mjs", packed], { cwd: root, seconds: 900 });

  project.provide("installedTool", installedTool);
  project.provide("tarballs", {
    ".": join(packed, tarballName(".")),
    ...Object.fromEntries(publishedFolders.map((folder) => [folder, join(packed, "packages", tarballName(folder))])),
  });
}
