import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Program } from "@sigline/runtime/run";
import { isFile } from "../files/stamp.js";
import { allReferences } from "../packed/needs.js";
import { fileError, loadSpec } from "../sources/index.js";
import { loadProgram } from "./program.js";

/** A file that has called `main()` and was started by something other than sigline. */
export interface SelfRun {
  file: string;
  /** The file's `import.meta.url`. */
  url: string;
  shape: unknown;
  /** Imports through whatever loads the file: Node, tsx, Bun. */
  importUrl(url: string): Promise<unknown>;
}

const extension = /\.([cm]?)[jt]sx?$/;

export async function selfProgram({ file, url, shape, importUrl }: SelfRun, words: string[]): Promise<Program> {
  const program = await loadProgram(await describerOf(file), words);
  const folder = program.folder as string;
  program.importModule = async (specifier, main) => {
    // Wait for the rest of the file to load, since it may declare things that the command uses.
    const exports = await importUrl(url);
    if (main) return shape;
    if (!specifier.startsWith(".")) return importUrl(packageUrl(specifier, file));
    // The spec's paths point to the sources. Compiled files keep the same relative layout.
    const own = allReferences(program.spec).find((reference) => "main" in reference)?.module ?? basename(file);
    const target = resolve(dirname(file), relative(resolve(folder, dirname(own)), resolve(folder, specifier)));
    if (specifier === own || stemOf(target) === stemOf(file)) return exports;
    return importUrl(pathToFileURL(isCompiled(file) ? target.replace(extension, ".$1js") : target).href);
  };
  return program;
}

/** Finds the source with the file's types. Compiled JavaScript has none, and assuming strings would be a guess. */
async function describerOf(file: string): Promise<string> {
  if (!isCompiled(file)) return file;
  const spec = `${stemOf(file)}.sigline.json`;
  if (isFile(spec)) return spec;
  if (/@(param|type)\s*\{/.test(readFileSync(file, "utf8"))) return file;
  const hasDeclarations = isFile(file.replace(extension, ".d.$1ts"));
  if (hasDeclarations && !(await hasUndeclaredCommand(file))) return file;
  const message = hasDeclarations
    ? "This JavaScript file has no types, and the declarations beside it lack those of commands that it does not export."
    : "This JavaScript file has no types, and neither a .sigline.json nor declarations are beside it.";
  const hint = 'Build the TypeScript source with "sigline build", or write its spec here with "sigline extract".';
  throw fileError(file, "no-types", message, hint);
}

async function hasUndeclaredCommand(file: string): Promise<boolean> {
  const { diagnostics } = await loadSpec(file);
  return diagnostics.some(({ code, location }) => code === "untyped-parameter" && isCompiled(location?.file ?? ""));
}

function isCompiled(file: string): boolean {
  return /\.[cm]?jsx?$/.test(file);
}

function stemOf(file: string): string {
  return file.replace(extension, "");
}

function packageUrl(specifier: string, from: string): string {
  return specifier.startsWith("node:") ? specifier : pathToFileURL(createRequire(from).resolve(specifier)).href;
}
