import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder for work that all suites of a run share. */
export function sharedFolder(name: "builds" | "cache" | "packed"): string {
  const folder = join(process.env.SIGLINE_TEST_SHARED as string, name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Vitest's global setup. `.ci/run` names a folder itself, which lasts for all its steps. */
export default function setUp() {
  if (process.env.SIGLINE_TEST_SHARED) return;
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sigline-shared-")));
  process.env.SIGLINE_TEST_SHARED = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
