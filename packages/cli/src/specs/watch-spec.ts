import { resolve } from "node:path";
import { type OwningHost, reportFailure, write } from "@sigline/runtime/run";
import { stringifySpec } from "@sigline/spec";
import { printable } from "@sigline/spec/text";
import { Inputs } from "../cache/inputs.js";
import { nextChange } from "../cache/next-change.js";
import { refuseOverwrite, writeAtomically } from "../files/index.js";
import { isFile } from "../files/stamp.js";
import { findSource, reportWarnings, SourceError } from "../sources/index.js";
import { readSpecFile } from "../sources/read-spec-file.js";
import { differencesOf } from "./differences.js";
import { specForFile } from "./spec-for-file.js";

/** Keeps `output` up to date until the run is interrupted. While the source has errors, the last good spec stays. */
export async function watchSpec(
  word: string,
  output: string,
  strict: boolean | undefined,
  host: OwningHost,
): Promise<void> {
  // A source that is missing at the start is a mistake on the command line, so fail rather than wait.
  findSource(word);
  const { signal } = host;
  const say = (news: string): Promise<void> => write(host.stderr, printable(`${news} Watching for changes.\n`));
  for (;;) {
    const inputs = new Inputs();
    inputs.note(resolve(word));
    try {
      await say((await refresh(word, output, strict, inputs)) ? `Wrote ${output}.` : `${output} is up to date.`);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      await reportFailure(error, host);
      await say(`${output} is left as it was.`);
    }
    inputs.note(resolve(output));
    await nextChange(() => inputs.list(), signal);
  }
}

/** Returns whether the file had to be rewritten. */
async function refresh(word: string, output: string, strict: boolean | undefined, inputs: Inputs): Promise<boolean> {
  const { spec, diagnostics } = await specForFile(findSource(word), output, inputs);
  reportWarnings(diagnostics, strict);
  refuseOverwrite(output, inputs.paths());
  const text = stringifySpec(spec);
  if (isFile(output) && differencesOf(readSpecFile(output).spec, JSON.parse(text)).length === 0) return false;
  writeAtomically(output, text);
  return true;
}
