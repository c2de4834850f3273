import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/checkout";
import { outputOf } from "../support/spawn";

export function npm(cwd: string, ...words: string[]): Promise<string> {
  return outputOf("npm", ["--no-audit", "--no-fund", "--prefer-offline", ...words], { cwd, seconds: 500 });
}

/** Makes an empty project, and installs packages into it as a user would. */
export async function installInto(folder: string, packages: string[]): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  await npm(folder, "install", ...packages);
}

/** Makes a repository of the checkout as it is now, uncommitted changes included, with nothing installed or built. */
export async function copyCheckout(folder: string): Promise<void> {
  const listing = await outputOf("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: root,
  });
  for (const file of listing.split("\0").filter((name) => name !== "" && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, file), { verbatimSymlinks: true });
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const words of [["init"], ["add", "--all"], [...author, "commit", "--message", "Copy the checkout"]]) {
    await outputOf("git", words, { cwd: folder });
  }
}
