import { stringifySpec } from "@sigline/spec";
import { mostPackageSpecBytes } from "@sigline/spec/model";
import { Inputs } from "../cache/inputs.js";
import { refuseOverwrite, writeAtomically } from "../files/index.js";
import { findSource, reportWarnings } from "../sources/index.js";
import { readSource } from "../sources/read-source.js";
import { specForFile } from "./spec-for-file.js";

/** Writes a source's spec to `output`, with paths relative to that file, or to stdout. */
export async function writeSpec(
  word: string,
  { output, strict }: { output?: string; strict?: boolean },
): Promise<void> {
  const inputs = new Inputs();
  const source = findSource(word);
  const { spec, diagnostics } =
    output === undefined ? await readSource(source, inputs) : await specForFile(source, output, inputs);
  reportWarnings(diagnostics, strict);
  const indented = stringifySpec(spec);
  const isTooLarge = source.kind === "package" && Buffer.byteLength(indented) >= mostPackageSpecBytes;
  const text = isTooLarge ? `${JSON.stringify(spec)}\n` : indented;
  if (output === undefined) {
    process.stdout.write(text);
  } else {
    refuseOverwrite(output, inputs.paths());
    writeAtomically(output, text);
  }
}
