import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL("../../packages/spec/", import.meta.url));
const timeOf = (file: string): number => statSync(cwd + file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Tests import sources with no build before them, and the format's validators are generated. */
export default function compileFormatIfStale(): void {
  if (timeOf("sigline.schema.json") > timeOf("generated/fits-format-2.js"))
    execFileSync(process.execPath, ["scripts/compile-format.mjs"], { cwd });
}
