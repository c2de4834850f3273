import { dirname } from "node:path";
import { parseSpec, type Spec, stringifySpec, validateSpec } from "@sigline/spec";
import { decodeText } from "@sigline/spec/text";
import { Inputs } from "../cache/inputs.js";
import { realPathOf, refuseOverwrite, writeAtomically } from "../files/index.js";
import { isFile } from "../files/stamp.js";
import { fileError, findSource, reportWarnings, SourceError } from "../sources/index.js";
import { readLimited } from "../sources/read-limited.js";
import { readSource } from "../sources/read-source.js";
import { outlineOf } from "./from-spec.js";
import { Losses } from "./losses.js";
import { readOpenCli } from "./opencli/read.js";
import { writeOpenCli } from "./opencli/write.js";
import type { Outline } from "./outline.js";
import { specOf } from "./to-spec.js";
import { readUsage } from "./usage/read.js";
import { writeUsage } from "./usage/write.js";

type ForeignFormat = "usage" | "opencli";
export type ConvertFormat = "sigline" | ForeignFormat | "typescript";

export async function convertFile(file: string, format: ConvertFormat, output?: string): Promise<void> {
  const [losses, inputs] = [new Losses(), new Inputs()];
  if (format === "typescript" && output !== undefined && isFile(output))
    throw new Error(`${output} exists, and may hold code that you wrote. Write to another file, or delete it first.`);
  const { spec, version } = await readAnyFormat(file, losses, inputs, output && realPathOf(dirname(output)));
  let text: string;
  if (format === "typescript") text = await writeModule(spec, output ?? "cli.ts", losses);
  else text = format === "sigline" ? stringifySpec(spec) : writeForeign({ ...spec, version }, format, losses);
  if (output === undefined) {
    process.stdout.write(text);
  } else {
    refuseOverwrite(output, inputs.paths());
    writeAtomically(output, text);
  }
  for (const line of losses.lines()) process.stderr.write(`${line}\n`);
}

export function writeForeign(spec: Spec, format: ForeignFormat, losses: Losses): string {
  return (format === "usage" ? writeUsage : writeOpenCli)(outlineOf(spec, losses), losses);
}

/** Only this format needs the compiler. */
async function writeModule(spec: Spec, file: string, losses: Losses): Promise<string> {
  const { writeTypeScript } = await import("./typescript/write.js");
  const { readBack } = await import("./typescript/read-back.js");
  const text = writeTypeScript(spec, losses);
  reportWarnings(readBack(spec, text, file, losses));
  return text;
}

async function readAnyFormat(
  file: string,
  losses: Losses,
  inputs: Inputs,
  specFolder?: string,
): Promise<{ spec: Spec; version?: string }> {
  const source = findSource(file);
  const read = (path: string): string => {
    if (isFile(path)) inputs.note(realPathOf(path));
    return readText(path);
  };
  // A pipe can be read only once.
  const text = source.kind === "spec" ? read(file) : undefined;
  const format = text === undefined ? "sigline" : formatOf(file, text);
  if (text !== undefined && format !== "sigline") {
    const outline =
      format === "usage"
        ? readUsage(file, (path) => (path === file ? text : read(path)), losses)
        : readOpenCli(text, file, losses);
    const spec = importedSpec(outline, file, losses);
    return { spec, version: spec.version };
  }
  if (text !== undefined && !isFile(file)) {
    const { spec, diagnostics } = parseSpec(text, file);
    if (!spec) throw new SourceError(diagnostics);
    return { spec, version: spec.version };
  }
  const reading = await readSource(source, inputs, specFolder);
  reportWarnings(reading.diagnostics);
  return reading;
}

function formatOf(file: string, text: string): "sigline" | ForeignFormat {
  if (/\.kdl$/i.test(file)) return "usage";
  if (/\.ya?ml$/i.test(file)) return "opencli";
  if (!/\.jsonc?$/i.test(file) && !text.trimStart().startsWith("{")) return "usage";
  return /"opencli"\s*:/.test(text) && !/"sigline"\s*:\s*\d/.test(text) ? "opencli" : "sigline";
}

function readText(file: string): string {
  const text = decodeText(readLimited(file));
  if (text === undefined)
    throw fileError(file, "unknown-encoding", "The file is neither UTF-8 nor UTF-16.", "Save it as UTF-8.");
  return text;
}

function importedSpec(outline: Outline, file: string, losses: Losses): Spec {
  const spec = specOf(outline, losses);
  const [fault] = validateSpec(spec);
  if (fault)
    throw fileError(file, fault.code, `It cannot be made a spec, at ${fault.pointer}: ${fault.message}`, fault.hint);
  return spec;
}
