import { readFileSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import type { Diagnostic, Spec } from "@sigline/spec";
import { sourceNameOf } from "@sigline/spec/model";
import { isInstalled, shownPath } from "../../files/folders.js";
import { isFile, statOf } from "../../files/stamp.js";
import { distFolder } from "../../installation.js";
import { allExecHandlers, allPathWords } from "../../packed/needs.js";
import { ownFindings } from "../differences.js";
import { builtMark, headingOf } from "../heading.js";
import { joinLines, mapLink } from "../mapped-text.js";
import type { Bundled, Bundler } from "../modules/bundler.js";
import { type ChunkText, chunksOf } from "../modules/chunks.js";
import { bundle, bundledFiles } from "../modules/esbuild.js";
import { starterOf } from "../modules/linker.js";
import { loaderOf, readModule } from "../modules/module-files.js";
import { hasAwaitingModule } from "../modules/tidy.js";
import { noticesOf } from "../notices.js";
import type { ReadyBuild } from "../options.js";
import { runtimeInChunks } from "../runtime-bundle.js";
import { carriedPackages } from "./cargo.js";
import { ownFilesOf } from "./own-files.js";
import type { CarriedPackages } from "./packages.js";
import { packerNotes, packingLosses } from "./packing.js";
import { type Contents, writeFolder } from "./write-folder.js";

/**
 * Builds a small launcher, and beside it a folder with the runtime, the chunks and everything that cannot be bundled.
 */
export async function buildFolder(spec: Spec, bundler: Bundler, shownOutput: string): Promise<ReadyBuild> {
  const { job } = bundler;
  const { folder } = job.source;
  const whole = await bundler.bundle();
  const carried = carriedPackages(whole, bundler);
  const bundled = await bundleInChunks(bundler, whole, carried);
  const { chunks, notes } = await chunksOf(bundled, job);

  const programs = allPathWords(spec).filter(({ path }) => statOf(resolve(folder, path)) && !isAbsolute(path));
  const programFiles = programs.map(({ path }) => resolve(folder, path));
  const ownModules = [...bundled.modules.keys()].filter((file) => !isInstalled(file));
  const own = ownFilesOf(ownFindings(bundled.modules), ownModules, programFiles, job, spec.envFiles);
  const packing = packingLosses(own.copies);
  for (const word of programs) word.path = `./${own.placeOf(resolve(folder, word.path))}`;

  const runtime = await runtimeInChunks(spec, (members) => runtimeEntry(members, spec, chunks, own.source), job.mcp);
  const contents: Contents = new Map(carried.copies().map(([place, file]) => [place, { file }]));
  for (const copy of own.copies) contents.set(copy.place, copy);
  for (const place of packing.shields) contents.set(place, "");
  for (const [file, code] of runtime.chunks)
    contents.set(file, `${builtMark}\n(function (require, module, __launch) { "use strict";\n${code}\n});\n`);
  contents.set("LICENCES.txt", noticesOf([...bundledFiles(bundled.metafile, folder), ...runtime.bundled]));
  for (const chunk of chunks) addChunk(contents, chunk);
  const name = entryNameOf(spec);
  for (const key of bundled.started) contents.set(starterOf(key), await starterText(key, resolve(folder, key)));
  if (bundled.started.length > 0)
    contents.set("launch.cjs", `module.exports = ${launchCode(`../${name}.cjs`, ".", runtime.first)};\n`);

  const entryText = (parts: string): string =>
    `${headingOf(spec)}\n${launchCode(undefined, parts, runtime.first)}.run();\n`;
  const read = Object.keys(whole.metafile.inputs).map((path) => resolve(folder, path));
  return {
    diagnostics: [
      ...bundled.warnings,
      ...own.diagnostics,
      ...packing.notes,
      ...packerNotes(carried.names),
      ...notes,
      ...programNotes(programFiles),
    ],
    write: (inputs) => writeFolder({ folder: shownOutput, name, contents, entryText }, [...inputs, ...read]),
  };
}

/** The name of a folder's entry, without its `.cjs`. */
export function entryNameOf(spec: Spec): string {
  return (
    sourceNameOf(spec)
      .replace(/^.*[/\\]/, "")
      .replace(/[^\p{L}\p{N}._-]/gu, "-") || "cli"
  );
}

async function bundleInChunks(bundler: Bundler, whole: Bundled, carried: CarriedPackages): Promise<Bundled> {
  const placeOf = carried.size > 0 ? (file: string) => carried.placeOf(file) : undefined;
  const imports = Object.values(whole.metafile.inputs).flatMap((input) => input.imports);
  const lazy = imports.filter(({ kind, external }) => kind === "dynamic-import" && !external);
  // Chunks are loaded with `require`, which cannot wait for a module with top-level `await`.
  const canSplit = lazy.length > 1 && ![...whole.outputs.values()].some(({ code }) => hasAwaitingModule(code));
  return canSplit || placeOf ? bundler.bundle(placeOf, canSplit) : whole;
}

function runtimeEntry(members: string, spec: Spec, chunks: ChunkText[], source: string): string {
  const hasMaps = chunks.some(({ map }) => map);
  const ids = (some: ChunkText[]): string[] => some.map(({ name }) => `./${name}`);
  const [first] = ids(chunks.filter(({ isFirst }) => isFirst));
  const plain = ids(chunks.filter(isPlain));
  return `const scope = chunks.scopeOfFolder(__launch, ${JSON.stringify(source)});
    const chunk = chunks.chunkOfFolder(__launch, ...${JSON.stringify([first, plain, hasMaps])});
    __launch.launched = {
      startModule: (key) => chunks.startModule(scope, chunk, key),
      run: () => runBuilt({
        ${members},
        modules: () => chunks.modulesOf(scope, chunk),
        ${allExecHandlers(spec).length > 0 ? "folder: __launch.parts," : ""}
      }),
    };`;
}

/** A plain chunk needs Node's own loader. The launcher evaluates the other chunks as scripts. */
function isPlain({ code, map }: ChunkText): boolean {
  return map !== undefined || /(?<![.\w$])import\s*\(/.test(code);
}

function addChunk(contents: Contents, chunk: ChunkText): void {
  const { code, map } = joinLines([`${builtMark}\n${isPlain(chunk) ? "module.exports = (" : "("}`, chunk, ");", ""]);
  contents.set(chunk.name, code + (map ? mapLink(chunk.name) : ""));
  if (map) contents.set(`${chunk.name}.map`, JSON.stringify(map));
}

/** The code of an expression that gives `Launched`. Its paths are relative to its own file, by default the entry. */
function launchCode(entry: string | undefined, parts: string, first: string): string {
  const launcher = readFileSync(join(distFolder, "launch.cjs"), "utf8");
  const pathOf = (path: string): string => `require("node:path").join(__dirname, ${JSON.stringify(path)})`;
  const place = `${entry ? pathOf(entry) : "__filename"}, ${pathOf(parts)}, "./${first}"`;
  return `(function (require, exports) {
${launcher}return exports.launch(${place}, (specifier) => import(specifier));
})(process.getBuiltinModule, {})`;
}

/** A worker pool imports the file that it is given, so a starter must re-export its module's exports. */
async function starterText(key: string, file: string): Promise<string> {
  const stdin = { contents: readModule(file), loader: loaderOf(file) };
  const { metafile } = await bundle({ absWorkingDir: distFolder, stdin, format: "esm", external: ["*"] }).catch(() => ({
    metafile: undefined,
  }));
  const names = Object.values(metafile?.outputs ?? {}).flatMap(({ exports }) => exports);
  const named = names.filter((one) => one !== "default" && /^[\w$]+$/.test(one));
  return `${builtMark}
import launched from "./launch.cjs";
const __module = await launched.startModule(${JSON.stringify(key)});
export default __module.default;
export const { ${named.join(", ")} } = __module;
`;
}

function programNotes(programs: string[]): Diagnostic[] {
  return [...new Set(programs)].filter(isFile).map((file) => ({
    severity: "note",
    code: "file-not-bundled",
    message: `${shownPath(file)} is copied into the build, without any file that it needs in turn.`,
    location: { file, line: 1, column: 1 },
  }));
}
