import { isJsonObject, limits } from "@sigline/spec/model";
import ts from "typescript";
import { fatal } from "../diagnostics/report.js";
import { aboutSource } from "../diagnostics/wording.js";
import type { PackageJson, TrackedFiles } from "./files.js";
import { baseName, isAbsolute, packageNameOf, pathInPackages, resolvePath } from "./paths.js";
import { fixedOptions } from "./project.js";

/** What is being extracted. */
export interface FoundSource {
  /** The file to read. A `node:` module has none. */
  file?: string;
  /** For a package or a `node:` module: the name that the user gave. */
  specifier?: string;
  /** For a JavaScript file: the declarations beside it. */
  declarations?: string;
  /** The CLI's name, unless the file's comment gives one. */
  name: string;
  version?: string;
}

const sourceExtension = /(\.d)?\.([cm]?[jt]s|[jt]sx)$/;

export function findSource(source: string, cwd: string, files: TrackedFiles): FoundSource {
  if (source.startsWith("node:")) return { specifier: source, name: baseName(source.slice("node:".length)) };
  const isPath = isAbsolute(source) || /^\.\.?[/\\]/.test(source);
  return isPath ? fileSource(resolvePath(cwd, source), files) : packageSource(source, cwd, files);
}

function fileSource(file: string, files: TrackedFiles): FoundSource {
  const text = files.readFile(file);
  if (text === undefined && !files.fileExists(file)) throw fatal(aboutSource.noFile(), file);
  if (text === undefined) throw fatal(aboutSource.unreadable(), file);
  if (text.length > limits.fileBytes) throw fatal(aboutSource.tooLarge(), file);

  const manifest = files.manifestAbove(file);
  const beside = file.replace(/\.([cm]?)js$/, ".d.$1ts");
  return {
    file,
    declarations: beside !== file && files.fileExists(beside) ? beside : undefined,
    name: (manifest && binNameOf(file, manifest)) || baseName(file).replace(sourceExtension, "") || "cli",
    version: versionOf(manifest),
  };
}

function binNameOf(file: string, { folder, name, bin }: PackageJson): string | undefined {
  const entries = isJsonObject(bin) ? Object.entries(bin) : [[typeof name === "string" ? baseName(name) : "", bin]];
  const entry = entries.find(([, path]) => typeof path === "string" && resolvePath(folder, path) === file);
  return entry?.[0] as string | undefined;
}

function packageSource(specifier: string, cwd: string, files: TrackedFiles): FoundSource {
  const name = packageNameOf(specifier);
  const manifest = files.findUp(cwd, `node_modules/${name}/package.json`);
  const importer = resolvePath(cwd, "importer.ts");
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, fixedOptions, files);
  const asFile = resolvePath(cwd, specifier);
  const meansFile = !manifest && !resolvedModule && (files.fileExists(asFile) || /\.[cm]?tsx?$/.test(specifier));
  if (meansFile) return fileSource(asFile, files);
  if (!resolvedModule) throw fatal(manifest ? aboutSource.noSubpath(name, specifier) : aboutSource.noPackage(name));
  if (!/\.[cm]?tsx?$/.test(resolvedModule.resolvedFileName))
    throw fatal(aboutSource.noDeclarations(specifier, `@types/${name.replace(/^@(.*)\//, "$1__")}`));
  return {
    file: resolvedModule.resolvedFileName,
    specifier,
    name: baseName(specifier).replace(sourceExtension, ""),
    version: versionOf(manifest === undefined ? undefined : files.manifestAt(manifest)),
  };
}

function versionOf(manifest: PackageJson | undefined): string | undefined {
  return typeof manifest?.version === "string" ? manifest.version : undefined;
}

/** Whether users cannot add tags to a source: it is a `node:` module, or its real path is in node_modules. */
export function isPackageSource({ file, specifier }: FoundSource, files: TrackedFiles): boolean {
  if (file === undefined) return true;
  if (pathInPackages(files.host.realpath?.(file) ?? file) === undefined) return false;
  // A tool that was written for sigline must be read the same way once it is installed.
  return specifier !== undefined || !/^#!.*\bsigline\b|\bfrom\s*["']sigline["']/.test(files.readFile(file) ?? "");
}
