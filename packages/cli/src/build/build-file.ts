import { basename, dirname, resolve } from "node:path";
import type { Diagnostic, Spec } from "@sigline/spec";
import { refuseOverwrite, writeAtomically } from "../files/index.js";
import { allExecHandlers, allPathWords } from "../packed/needs.js";
import { movedPath } from "../sources/move-paths.js";
import { differencesOfOneFile } from "./differences.js";
import { notesOnEditedEntry, withChecksum } from "./edited-output.js";
import { headingOf } from "./heading.js";
import { joinLines, mapLink } from "./mapped-text.js";
import type { Bundled, Bundler } from "./modules/bundler.js";
import { chunksOf } from "./modules/chunks.js";
import { bundledFiles } from "./modules/esbuild.js";
import { isDeclaredModule } from "./modules/module-files.js";
import { noticesOf } from "./notices.js";
import type { ReadyBuild } from "./options.js";
import { runtimeAsOne } from "./runtime-bundle.js";

/** Builds one file with no `import`, `export` or top-level `await`, so that it runs as CommonJS or as an ES module. */
export async function buildFile(spec: Spec, bundler: Bundler, shownOutput: string): Promise<ReadyBuild> {
  const { job } = bundler;
  const { folder } = job.source;
  const bundled = await bundler.bundle();
  const { chunks, notes } = await chunksOf(bundled, job);
  for (const word of allPathWords(spec)) word.path = movedPath(word.path, folder, dirname(job.output));
  const runtime = await runtimeAsOne(spec, (members) => runtimeEntry(members, spec, bundled, !!job.sourcemap), job.mcp);

  const { code, map } = joinLines([
    headingOf(spec),
    "(function (require, __chunk, __file, __import) {",
    `"use strict"; ${runtime.code}})(process.getBuiltinModule,`,
    ...chunks,
    ', typeof __filename === "string" ? __filename : undefined, (specifier) => import(specifier));',
    noticesOf([...bundledFiles(bundled.metafile, folder), ...runtime.bundled]),
  ]);
  const differences = [...differencesOfOneFile(bundled.modules, job.output), ...strictnessNotes(bundled, job.output)];
  return {
    diagnostics: [...bundled.warnings, ...differences, ...notes],
    write(inputs) {
      const read = [...inputs, ...Object.keys(bundled.metafile.inputs).map((path) => resolve(folder, path))];
      refuseOverwrite(shownOutput, read);
      if (map) refuseOverwrite(`${shownOutput}.map`, read);
      const edited = notesOnEditedEntry(shownOutput);
      if (map) writeAtomically(`${shownOutput}.map`, JSON.stringify(map));
      const text = withChecksum(code + (map ? mapLink(basename(shownOutput)) : ""));
      writeAtomically(shownOutput, text, { executable: true });
      return edited;
    },
  };
}

function runtimeEntry(members: string, spec: Spec, { modules, started }: Bundled, hasMap: boolean): string {
  const checksForEntry = [...modules.values()].some(
    ({ code }) => /argv(\[1]|\.at\(1)/.test(code) && /import\.meta|__filename/.test(code),
  );
  const run = `runBuilt({
    ${members},
    modules: () => chunks.modulesOf(scope, __chunk),
    ${checksForEntry ? "aroundImport: chunks.asIfImported," : ""}
    ${allExecHandlers(spec).length > 0 ? "folder: scope.file().dirname," : ""}
  })`;
  const asWorker = "const key = chunks.workerModule(); key ? chunks.startModule(scope, __chunk, key) :";
  return `${hasMap ? "chunks.useSourceMap();" : ""}
    const scope = chunks.scopeOfFile(__file, __import);
    ${started.length > 0 ? asWorker : ""} ${run};`;
}

/** Node runs a whole ES module in strict mode, including the CommonJS code bundled into it. */
function strictnessNotes({ modules }: Bundled, output: string): Diagnostic[] {
  const [file] = [...modules].find(([, { isScript, code }]) => isScript && !/["']use strict["']/.test(code)) ?? [];
  if (!file || !isDeclaredModule(output)) return [];
  const message = `This CommonJS module will run as strict code, since ${basename(output)} is an ES module.`;
  const hint = "Give the built file a name that ends in .cjs.";
  return [{ severity: "note", code: "made-strict", message, hint, location: { file, line: 1, column: 1 } }];
}
