import { basename, relative, resolve, sep } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import { joinLines, type Mapped } from "../mapped-text.js";
import type { Bundled, Job } from "./bundler.js";
import { reprint } from "./esbuild.js";
import { Graph } from "./graph.js";
import { scriptId } from "./linked-files.js";
import type { Linked } from "./linker.js";
import { factsName, portableName, scopeName } from "./names-in-bundle.js";
import { tidy } from "./tidy.js";

/** The text of a `Chunk` function. */
export interface ChunkText extends Mapped {
  name: string;
  /** The first chunk is the one that declares the modules. */
  isFirst: boolean;
}

/**
 * Wraps each output in a function. Its ES modules go into a strict function. Each CommonJS module gets its own function
 * outside that, and is strict only if it says so.
 */
export async function chunksOf(bundled: Bundled, job: Job): Promise<{ chunks: ChunkText[]; notes: Diagnostic[] }> {
  const { folder } = job.source;
  const graph = new Graph(bundled.metafile, folder);
  const awaiting = new Set<string>();
  const isSplit = bundled.outputs.size > 1;

  const chunks = Object.entries(bundled.metafile.outputs).map(async ([path, { inputs }]): Promise<ChunkText[]> => {
    const output = bundled.outputs.get(resolve(folder, path));
    if (!output) return [];
    const tidied = tidy(output.code, { folder, willMinify: !!job.minify, isInCycle: (one) => graph.isInCycle(one) });
    for (const one of tidied.awaiting) awaiting.add(one);
    let modules: Mapped = { code: tidied.code, map: output.map };
    // Convert and minify in two steps, since esbuild keeps top-level names only when it minifies without a `format`.
    if (isSplit) modules = await reprint(modules, { format: "cjs", platform: "neutral" });
    modules = await reprint(modules, { minify: job.minify });
    const scripts = Object.keys(inputs).map((input) => resolve(folder, input));
    const { code, map } = joinLines([
      `function (${scopeName}, ${factsName}, require) {`,
      ...(await Promise.all(scripts.map((file) => scriptOf(file, bundled.modules.get(file), job)))).flat(),
      `return (function (${isSplit ? "module" : ""}) { "use strict";`,
      modules,
      isSplit ? "return module.exports; })({}); }" : "})(); }",
    ]);
    const sources = map?.sources.map((one) => portableName(one, job.mapFolder)) ?? [];
    return [{ code, map: map && { ...map, sources }, name: basename(path), isFirst: "[modules]" in inputs }];
  });
  return { chunks: (await Promise.all(chunks)).flat(), notes: graph.notes(bundled.modules, awaiting) };
}

async function scriptOf(file: string, module: Linked | undefined, job: Job): Promise<(Mapped | string)[]> {
  if (!module?.isScript) return [];
  const { minify, sourcemap, source, mapFolder } = job;
  // Strip the module's source map comment, or Node would apply it to the built file.
  let script: Mapped = { code: module.code.trimEnd().replace(/\n\/\/[#@] sourceMappingURL=.*$/, "") };
  if (minify || sourcemap) {
    script = await reprint(script, { minify, sourcefile: file, sourcemap: sourcemap && "external" });
    if (script.map) script.map.sources = [relative(mapFolder, file).replaceAll(sep, "/")];
  }
  const id = JSON.stringify(scriptId(file, module, source.folder));
  const parameters = `exports, require, module, __filename, __dirname, ${factsName}`;
  return [`${scopeName}.code[${id}] = function (${parameters}) {`, script, "};"];
}
