// The files that the loader handles, and their compiled forms.
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { cachedAtOnce } from "../../cache/cached.js";
import { isInstalled } from "../../files/folders.js";
import { distFolder } from "../../installation.js";
import { isCodeFile } from "../../sources/source.js";
import { type Compiled, isJavaScript, type Lookup } from "../compile/compiled.js";
import type * as Compiler from "../compile/compiler.js";

const toolFolders = [distFolder + sep, join(distFolder, "../bin") + sep];

let entry = "";
const compiledFiles = new Map<string, Compiled>();
const lookups = new Map<string, Lookup>();

export function setEntry(file: string): void {
  entry = file;
}

/** True for the user's code, and for TypeScript anywhere. An installed package's JavaScript is left to Node. */
export function isOwnCode(file: string): boolean {
  if (toolFolders.some((folder) => file.startsWith(folder))) return false;
  if (isCodeFile(file)) return !isJavaScript(file) || !isInstalled(file) || file.endsWith("x");
  return isEntry(file) ? !/\.jsonc?$/i.test(file) : extname(file) === "" && !isInstalled(file);
}

export function isEntry(file: string): boolean {
  return file === entry;
}

export function fileOf(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** With `isFresh`, a file that this thread has compiled before is checked for edits, as for `import("./a.ts?2")`. */
export function compiledOf(file: string, { forRequire = false, isFresh = false } = {}): Compiled {
  const name = `${forRequire ? "CommonJS" : "code"} of ${file} for ${entry} on Node ${process.versions.node}`;
  const compiled =
    (isFresh ? undefined : compiledFiles.get(name)) ??
    cachedAtOnce(name, (inputs) => compiler().compile(file, { entry, forRequire }, inputs));
  compiledFiles.set(name, compiled);
  return compiled;
}

/** What the importer's tsconfig says, and then what the entry's does. */
export function lookupsFor(importer: string): Lookup[] {
  return [...new Set([importer, entry])].map((file) => {
    const lookup =
      lookups.get(file) ?? cachedAtOnce(`lookup of ${file}`, (inputs) => compiler().lookupOf(file, inputs));
    lookups.set(file, lookup);
    return lookup;
  });
}

/** Whether this thread has loaded TypeScript, as it has after reading a source's types. */
export function isCompilerAtHand(): boolean {
  return require("./start.cjs").hasLoaded("typescript");
}

function compiler(): typeof Compiler {
  // Loading through start.cjs reuses the TypeScript that the extractor loaded, and V8's code cache for both.
  return require("./start.cjs").requireFromTool("./compiler.cjs");
}
