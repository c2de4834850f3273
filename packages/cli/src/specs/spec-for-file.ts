import { dirname } from "node:path";
import type { Inputs } from "../cache/inputs.js";
import { isInstalled, specifierOf } from "../files/folders.js";
import { realPathOf } from "../files/index.js";
import { readSource, type SourceSpec } from "../sources/read-source.js";
import type { Source } from "../sources/source.js";

/**
 * A source's spec for writing to `output`: paths are relative to that file, and `x-source` names the entry for editors.
 */
export async function specForFile(source: Source, output: string, inputs: Inputs): Promise<SourceSpec> {
  const folder = realPathOf(dirname(output));
  const read = await readSource(source, inputs, folder);
  if (source.kind === "spec" || source.kind === "package" || isInstalled(source.id)) return read;
  const { sigline, name, ...rest } = read.spec;
  return { ...read, spec: { sigline, name, "x-source": specifierOf(source.id, folder), ...rest } };
}
