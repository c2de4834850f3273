import type { SpecDiff } from "@sigline/spec";
import { loadSpec } from "../sources/index.js";
import { diffText } from "../specs/diff-text.js";

/**
 * Compare two versions of a CLI, and report breaking changes.
 *
 * The verdict is major, minor, patch or none. A major change exits with 1.
 * @example sigline diff tool.sigline.json tool.ts
 * @example sigline diff <(git show v1.0.0:tool.sigline.json) tool.sigline.json
 * @render renderDiff
 */
export async function diff(
  /**
   * The old version: a spec file, or any other source.
   * @complete file
   */
  before: string,
  /**
   * The new version.
   * @complete file
   */
  after: string,
): Promise<SpecDiff> {
  const { diffSpecs } = await import("../specs/diff-specs.js");
  const result = diffSpecs((await loadSpec(before)).spec, (await loadSpec(after)).spec);
  if (result.verdict === "major") process.exitCode = 1;
  return result;
}

export function renderDiff(result: SpecDiff): string {
  return diffText(result);
}
