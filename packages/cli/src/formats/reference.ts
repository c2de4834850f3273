import { basename, dirname, resolve } from "node:path";
import { manOf, markdownPage, skillName, skillOf } from "@sigline/runtime/help";
import type { Spec } from "@sigline/spec";
import { rootRoute } from "@sigline/spec/model";
import { Inputs } from "../cache/inputs.js";
import { refuseOverwrite, writeAtomically } from "../files/index.js";
import { findSource, loadSpec } from "../sources/index.js";
import { readSource } from "../sources/read-source.js";

const writers = {
  markdown: (spec: Spec) => markdownPage(rootRoute(spec)).text,
  man: (spec: Spec) => manOf(spec, pageDate()),
  skill: skillOf,
};
type ReferenceFormat = keyof typeof writers;

/** Writes a source's reference to `output`, or returns the text if there is no `output`. */
export async function writeReference(
  word: string,
  { output, format = formatOf(output) }: { format?: ReferenceFormat; output?: string },
): Promise<string | undefined> {
  const inputs = new Inputs();
  // Bypass the cache, which cannot list the input files that must not be overwritten.
  const { spec, version } = output === undefined ? await loadSpec(word) : await readSource(findSource(word), inputs);
  const text = writers[format]({ ...spec, version });
  if (output === undefined) return text;
  refuseOverwrite(output, inputs.paths());
  writeAtomically(output, text);
  if (format === "skill" && basename(dirname(resolve(output))) !== skillName(spec))
    console.error(`note: Agents take this skill only as ${skillName(spec)}/SKILL.md, in a folder of that name.`);
  return undefined;
}

function formatOf(output = ""): ReferenceFormat {
  if (basename(output) === "SKILL.md") return "skill";
  return /\.(1|man)$/i.test(output) ? "man" : "markdown";
}

/** A man page needs a date, and a reproducible build sets it. */
function pageDate(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new Error(
    `SOURCE_DATE_EPOCH is ${JSON.stringify(seconds)}, where a number of seconds since 1970 was expected.`,
  );
}
