import { rmSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { manifestOf, publishedFolders, root } from "../support/checkout";
import { scratchFolder } from "../support/sandbox";
import { installInto, npm } from "./project";

function tarballName(folder: string): string {
  const { name, version } = manifestOf(folder);
  return `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
}

/** Packs everything once for all suites. `tarballs` is keyed by each package's folder, and "." is the root. */
export default async function pack(project: TestProject) {
  const scratch = scratchFolder();
  await npm(root, "run", "tarballs", "--", join(scratch, "packages"));
  await npm(root, "pack", "--pack-destination", scratch);
  const tarballs = {
    ".": join(scratch, tarballName(".")),
    ...Object.fromEntries(publishedFolders.map((folder) => [folder, join(scratch, "packages", tarballName(folder))])),
  };
  await installInto(join(scratch, "project"), [tarballs["."]]);

  project.provide("tarballs", tarballs);
  project.provide("installedTool", join(scratch, "project/node_modules/.bin/sigline"));
  return () => rmSync(scratch, { recursive: true, force: true });
}
