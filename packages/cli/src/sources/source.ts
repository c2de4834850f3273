import { realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readAtMost } from "@sigline/runtime/process";
import { foldersFrom } from "../files/folders.js";
import { isFile, statOf } from "../files/stamp.js";
import { fileError } from "./source-error.js";

/** A source named on the command line, resolved. */
export interface Source {
  /** A `script` is TypeScript in a file with no such extension. A `package` may be a `node:` module. */
  kind: "code" | "script" | "spec" | "package";
  /** A file's real path, or a package's name. */
  id: string;
  /** The folder that the spec's paths are relative to, and from which packages are resolved. */
  folder: string;
  /** `false` reads a package as sigline 0.1 did. */
  packageRules?: boolean;
  /** Reads defaults and schemas as the release of format 2 did. */
  asFormat2?: boolean;
}

const codeExtension = /\.([cm]?[jt]s|[jt]sx)$/i;
const specExtension = /\.jsonc?$/i;

export function isCodeFile(file: string): boolean {
  return codeExtension.test(file);
}

/** The compiler picks the language by extension, so a script gets a `.ts` name. */
export function nameForCompiler({ kind, id }: Source): string {
  return kind === "script" ? `${id}.ts` : id;
}

/** Whether `run` can be omitted before this word. No command of the tool will ever look like a path. */
export function looksLikeSource(word: string): boolean {
  return !word.startsWith("-") && (/[/\\:]/.test(word) || codeExtension.test(word) || specExtension.test(word));
}

/** Whether a word names a file or an installed package. */
export function isSource(word: string): boolean {
  return isFile(word) || isInstalledPackage(word);
}

export function findSource(word: string): Source {
  const hasExtension = codeExtension.test(word) || specExtension.test(word);
  const stats = statOf(word);
  const isPlainFile = stats?.isFile() === true;
  if (word.startsWith("node:") || (!(isPlainFile && hasExtension) && isInstalledPackage(word)))
    return { kind: "package", id: word, folder: process.cwd() };
  if (!stats) throw notFound(word, hasExtension);
  if (stats.isDirectory())
    throw fileError(word, "not-a-file", "This is a folder.", "Name the file in it that exports the commands.");
  // A pipe, as from <(git show …), can be read only once, and has no folder of its own.
  if (!isPlainFile) return { kind: "spec", id: resolve(word), folder: process.cwd() };
  const id = realpathSync.native(word);
  return { kind: kindOf(id), id, folder: dirname(id) };
}

function kindOf(file: string): Source["kind"] {
  if (isCodeFile(file)) return "code";
  if (specExtension.test(file)) return "spec";
  try {
    return String.fromCharCode(...readAtMost(file, 2)) === "#!" ? "script" : "spec";
  } catch {
    return "spec";
  }
}

/** The package that a specifier starts with. Undefined for a path. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(@[^/\\]+\/)?[^/\\.:@#][^/\\:]*(?=\/|$)/.exec(specifier)?.[0];
}

function isInstalledPackage(word: string): boolean {
  const name = packageNameOf(word);
  return !!name && foldersFrom(process.cwd()).some((folder) => statOf(join(folder, "node_modules", name)));
}

function notFound(word: string, hasExtension: boolean): Error {
  const name = hasExtension ? undefined : packageNameOf(word);
  const message = name ? "There is no such file, and no such package is installed here." : "There is no such file.";
  const meant = [".ts", ".js", ".sigline.json"].map((extension) => word + extension).find(statOf);
  const hint = "A source is a TypeScript or JavaScript file, a spec file, an installed package or a node: module.";
  return fileError(word, "source-not-found", message, meant ? `Did you mean ${meant}?` : hint);
}
