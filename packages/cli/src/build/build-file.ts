import { basename, dirname } from "node:path";
import { Inputs } from "../cache/inputs.js";
import type { BuildOptions } from "../commands/build.js";
import { realPathOf, refuseOverwrite, writeAtomically } from "../files/index.js";
import { factsName, scopeName } from "../modules/bundle-api.js";
import { allModules, allPathWords } from "../packed/needs.js";
import { findSource, reportWarnings } from "../sources/index.js";
import { movedPath } from "../sources/move-paths.js";
import { readSource } from "../sources/read-source.js";
import { noticesOf } from "./notices.js";
import { bundleRuntime, userBundleName } from "./runtime-bundle.js";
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
  const runtime = await bundleRuntime({ ...spec, version }, { ...user.habits, sourceMap: sourcemap });

  // The file has no `import`, `export` or top-level `await`, so that it runs as either kind of module.
  const head = `#!/usr/bin/env node\n"use strict";\nfunction ${userBundleName}(${scopeName}, require, ${factsName}) {\n`;
  const code = `${head}${user.code}}\n((require) => {${runtime.code}})(process.getBuiltinModule);\n`;
  const mapLink = user.map ? `//# sourceMappingURL=${encodeURIComponent(basename(output))}.map\n` : "";
  if (user.map) writeAtomically(`${output}.map`, mapText(user.map, head));
  writeAtomically(output, code + noticesOf([...user.bundled, ...runtime.bundled]) + mapLink, { executable: true });
}

/** In a source map, each `;` is a line with no mappings. */
function mapText(map: NonNullable<UserBundle["map"]>, head: string): string {
  return JSON.stringify({ ...map, mappings: ";".repeat(head.split("\n").length - 1) + map.mappings });
}
