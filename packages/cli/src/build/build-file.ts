import { basename, dirname } from "node:path";
import { Inputs } from "../cache/inputs.js";
import type { BuildOptions } from "../commands/build.js";
import { realPathOf, refuseOverwrite, writeAtomically } from "../files/index.js";
import { allModules, allPathWords } from "../packed/needs.js";
import { packSpec } from "../packed/packed-spec.js";
import { findSource, reportWarnings } from "../sources/index.js";
import { movedPath } from "../sources/move-paths.js";
import { readSource } from "../sources/read-source.js";
import { fileText, linesBeforeUserCode } from "./file-text.js";
import { noticesOf } from "./notices.js";
import { bundleRuntime } from "./runtime-bundle.js";
import { bundleForBuild, type UserBundle } from "./user-bundle.js";

/** Writes nothing until all has succeeded. */
export async function buildFile(word: string, options: BuildOptions): Promise<void> {
  const { output, strict, sourcemap = false } = options;
  const source = findSource(word);
  const inputs = new Inputs();
  const { spec, version, diagnostics } = await readSource(source, inputs);
  const user = await bundleForBuild(source, allModules(spec), options);
  reportWarnings([...diagnostics, ...user.warnings], strict);
  refuseOverwrite(output, [source.id, ...user.inputs]);

  const outputFolder = dirname(realPathOf(output));
  for (const word of allPathWords(spec)) word.path = movedPath(word.path, source.folder, outputFolder);
  const packed = packSpec({ ...spec, version });
  const runtime = await bundleRuntime(spec, packed, { ...user.habits, sourceMap: sourcemap });

  const code = fileText(user, runtime.code, packed.lines);
  const mapLink = user.map ? `//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n` : "";
  if (user.map) writeAtomically(`${output}.map`, mapText(user.map));
  writeAtomically(output, code + noticesOf([...user.bundled, ...runtime.bundled]) + mapLink, { executable: true });
}

/** In a source map, each `;` is a line with no mappings. */
function mapText(map: NonNullable<UserBundle["map"]>): string {
  return JSON.stringify({ ...map, mappings: ";".repeat(linesBeforeUserCode) + map.mappings });
}
