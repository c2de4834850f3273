import { dirname, join, resolve } from "node:path";
import type { Spec } from "@sigline/spec";
import { Inputs } from "../cache/inputs.js";
import { realPathOf } from "../files/index.js";
import { statOf } from "../files/stamp.js";
import { allModules, allPathWords } from "../packed/needs.js";
import { findSource, reportWarnings, SourceError } from "../sources/index.js";
import { readSource } from "../sources/read-source.js";
import { binsAround, danglingBins, withBinName } from "./bins.js";
import { buildFile } from "./build-file.js";
import { buildFolder, entryNameOf } from "./folder/build-folder.js";
import { servingMcp } from "./mcp-part.js";
import { Bundler } from "./modules/bundler.js";
import type { BuildOptions } from "./options.js";

export async function buildSource(word: string, options: BuildOptions): Promise<void> {
  const source = findSource(word);
  const inputs = new Inputs();
  const reading = await readSource(source, inputs);
  const isFolder = /[/\\]$/.test(options.output) || statOf(options.output)?.isDirectory() === true;
  const output = realPathOf(options.output);
  const entry = isFolder ? join(output, `${entryNameOf(reading.spec)}.cjs`) : output;
  const bins = binsAround(entry, source);
  const named = withBinName(reading.spec, source, bins, entry);
  const spec: Spec = { ...(options.mcp ? servingMcp(named) : named), version: reading.version };
  const programs = allPathWords(spec).map(({ path }) => resolve(source.folder, path));

  // A folder build keeps its chunks one level down.
  const mapFolder = isFolder ? join(output, "parts") : dirname(output);
  const bundler = new Bundler({ ...options, source, output, isFolder, mapFolder }, allModules(spec));
  const made = await (isFolder ? buildFolder : buildFile)(spec, bundler, options.output);

  const errors = made.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new SourceError(errors);
  reportWarnings([...reading.diagnostics, ...made.diagnostics, ...danglingBins(bins, entry, isFolder)], options.strict);
  reportWarnings(made.write([source.id, ...inputs.paths(), ...programs]));
}
