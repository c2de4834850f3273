import { accessSync, constants, existsSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { describe, test } from "vitest";

const otherNames: Record<string, string[]> = {
  chromium: ["chromium-browser", "google-chrome", "google-chrome-stable"],
  firefox: ["firefox-esr"],
};

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The path of a program on PATH. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const extension = process.platform === "win32" ? ".exe" : "";
  return [name, ...(otherNames[name] ?? [])]
    .flatMap((spelling) => folders.map((folder) => resolve(folder, spelling + extension)))
    .find(isExecutable);
}

/** A need is a program on PATH, or a device such as /dev/full. */
export function missingOf(needs: string[]): string[] {
  return needs.filter((need) => (need.startsWith("/") ? !existsSync(need) : findProgram(need) === undefined));
}

/** Stands for tests that cannot run here. It is skipped by name, or fails under SIGLINE_REQUIRE_TOOLS=1. */
export function testMissing(missing: string[], purpose = ""): void {
  test.skipIf(process.env.SIGLINE_REQUIRE_TOOLS !== "1")(`needs ${missing.join(", ")}${purpose}`, () => {
    throw new Error(`Not found: ${missing.join(", ")}`);
  });
}

/** A `describe` for tests that need other programs or a device. When one is missing, `body` is not called. */
export function describeWith(
  needs: string[],
  title: string,
  body: () => void,
  options: { concurrent?: boolean } = {},
): void {
  const missing = missingOf(needs);
  if (missing.length === 0) describe(title, options, body);
  else describe(title, () => testMissing(missing));
}
