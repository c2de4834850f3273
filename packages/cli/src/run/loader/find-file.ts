// Finds an import's file where Node would find none, or a different file than TypeScript.
import { realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isJsonObject } from "@sigline/spec/model";
import { foldersFrom, isInside, isInstalled } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { isFile, statOf } from "../../files/stamp.js";
import { packageNameOf } from "../../sources/source.js";
import { isJavaScript } from "../compile/compiled.js";
import { isOwnCode, lookupsFor } from "./own-files.js";

const ownExtensions = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".json", ".node"];
const installedExtensions = [".js", ".mjs", ".cjs", ".json", ".node", ".jsx", ".ts", ".tsx", ".mts", ".cts"];

export function isPath(specifier: string): boolean {
  return /^(\.\.?([\\/]|$)|[\\/]|[a-z]:[\\/])/i.test(specifier);
}

export function pathFrom(importer: string, specifier: string): string {
  return resolve(dirname(importer), specifier) + (/(^|[\\/])\.{0,2}$/.test(specifier) ? "/" : "");
}

/** The file for a path that may lack its extension, use .js for .ts, or name a folder. */
export function findFile(path: string, importer: string): string | undefined {
  const file = findInAnyCase(path, importer);
  if (!file || process.platform === "linux" || isInstalled(file)) return file;
  // On a disk that ignores case, `./db` finds Db.ts. Under two names, Node would run the module twice.
  const real = realpathSync.native(file);
  return real.toLowerCase() === file.toLowerCase() ? real : file;
}

function findInAnyCase(path: string, importer: string): string | undefined {
  const extensions = isInstalled(path) ? installedExtensions : ownExtensions;
  const asFile = (stem: string): string | undefined =>
    sourceOf(stem, importer) ?? [stem, ...twinsOf(stem), ...extensions.map((one) => stem + one)].find(isFile);
  const found = /[\\/]$/.test(path) ? undefined : asFile(path);
  if (found || !statOf(path)?.isDirectory()) return found;
  const [manifest] = isFile(join(path, "package.json")) ? manifestsFrom(path) : [];
  const mains = [manifest?.fields.main, manifest?.fields.module].filter((main) => typeof main === "string");
  const stems = [...mains.flatMap((main) => [join(path, main), join(path, main, "index")]), join(path, "index")];
  return firstOf(stems, asFile);
}

/** To TypeScript, "./x.js" means x.ts even when an old x.js lies beside it. */
export function sourceOf(file: string, importer: string): string | undefined {
  const hasTypes = !isJavaScript(importer) && isOwnCode(importer);
  return hasTypes && (!isInstalled(file) || isInstalled(importer)) ? twinsOf(file).find(isFile) : undefined;
}

function twinsOf(file: string): string[] {
  const [, stem, prefix] = /^(.*)\.([cm]?)jsx?$/.exec(file) ?? [];
  if (stem === undefined) return [];
  return prefix ? [`${stem}.${prefix}ts`] : [`${stem}.ts`, `${stem}.tsx`];
}

/** Resolves a bare import through the tsconfig. This takes priority over packages. */
export function findAlias(specifier: string, importer: string, conditions: string[]): string | undefined {
  const candidates = lookupsFor(importer).flatMap(({ paths, baseUrl }) => {
    const { value = [], fill } = match(paths, specifier);
    return [...value.map(fill), ...(baseUrl ? [join(baseUrl, specifier)] : [])];
  });
  return firstOf(candidates, (path) => findFile(path, importer)) ?? findUnbuilt(specifier, importer, conditions);
}

/** Resolves a bare import that Node rejected: a path in a package without `exports`, or an entry of `imports`. */
export function findRefused(specifier: string, importer: string, conditions: string[]): string | undefined {
  if (specifier.startsWith("#"))
    return firstOf(importsTargets(specifier, importer, conditions), (path) => findFile(path, importer));
  const name = packageNameOf(specifier);
  if (!name) return undefined;
  const folders = foldersFrom(dirname(importer)).map((folder) => join(folder, "node_modules"));
  const folder = folders.find((one) => statOf(join(one, name)));
  if (!folder) return undefined;
  const [manifest] = manifestsFrom(join(folder, name));
  const hasExports = manifest?.folder === join(folder, name) && manifest.fields.exports !== undefined;
  return hasExports ? undefined : findFile(join(folder, specifier), importer);
}

/** A `#` import that names a file of `outDir` means its source, as it does to TypeScript. */
function findUnbuilt(specifier: string, importer: string, conditions: string[]): string | undefined {
  const output = specifier.startsWith("#") ? lookupsFor(importer)[0]?.output : undefined;
  if (!output || isInstalled(importer)) return undefined;
  const [built] = importsTargets(specifier, importer, conditions);
  if (!built || !isInside(output.outDir, built)) return undefined;
  return twinsOf(join(output.rootDir, relative(output.outDir, built))).find(isFile);
}

function importsTargets(specifier: string, importer: string, conditions: string[]): string[] {
  const [manifest] = manifestsFrom(dirname(importer));
  if (!manifest || !isJsonObject(manifest.fields.imports)) return [];
  const { value, fill } = match(manifest.fields.imports, specifier);
  const targets = targetsOf(value, conditions).filter((target) => target.startsWith("./"));
  return targets.map((target) => join(manifest.folder, fill(target)));
}

function targetsOf(value: unknown, conditions: string[]): string[] {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap((one) => targetsOf(one, conditions));
  const branches = isJsonObject(value) ? Object.entries(value) : [];
  return branches.flatMap(([key, one]) =>
    key === "default" || conditions.includes(key) ? targetsOf(one, conditions) : [],
  );
}

/** The entry that is the specifier itself, or else the pattern with the most text before its star. */
function match<T>(table: Record<string, T>, specifier: string): { value?: T; fill(target: string): string } {
  if (Object.hasOwn(table, specifier)) return { value: table[specifier], fill: (target) => target };
  for (const pattern of Object.keys(table).sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length)) {
    const [before = "", after] = pattern.split("*");
    if (after === undefined || !specifier.startsWith(before) || !specifier.slice(before.length).endsWith(after))
      continue;
    const middle = specifier.slice(before.length, specifier.length - after.length);
    return { value: table[pattern], fill: (target) => target.replaceAll("*", () => middle) };
  }
  return { fill: (target) => target };
}

function firstOf(candidates: string[], find: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found) return found;
  }
  return undefined;
}
