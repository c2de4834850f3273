import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each package that one of the bundled files comes from. */
export function noticeListOf(bundledFiles) {
  const folders = new Set(
    bundledFiles.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}`;
  });
}

export function noticesOf(bundledFiles) {
  return `${noticeListOf(bundledFiles).join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
