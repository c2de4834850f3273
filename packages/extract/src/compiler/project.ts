import type { Diagnostic } from "@sigline/spec";
import ts from "typescript";
import { ExtractionError, fromCompiler } from "../diagnostics/report.js";
import type { TrackedFiles } from "./files.js";
import { baseName, folderOf, foldersUpFrom, resolvePath } from "./paths.js";
import { type Tsconfig, tsconfigOf } from "./tsconfig.js";

/** These options override any tsconfig: the most lenient resolution, and strict null checks. */
export const fixedOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ["node"],
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  allowJs: true,
  allowNonTsExtensions: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  esModuleInterop: true,
  libReplacement: false,
  noEmit: true,
  types: [],
};

/** The tsconfig options that affect module resolution. */
const resolutionOptions = ["baseUrl", "paths", "pathsBasePath", "rootDirs", "moduleSuffixes", "typeRoots"];

const cannotExtend = [5083, 6053, 18000];

/** What an extraction takes from a tsconfig. */
export interface TsconfigProject {
  tsconfig?: Tsconfig;
  options: ts.CompilerOptions;
  warnings: Diagnostic[];
}

export function projectOf(file: string | undefined, files: TrackedFiles): TsconfigProject {
  const tsconfig = file === undefined ? undefined : tsconfigOf(file, files);
  if (!tsconfig) return { options: fixedOptions, warnings: [] };
  const { path, syntaxError, errors } = tsconfig;
  if (syntaxError) throw new ExtractionError([fromCompiler(syntaxError, "invalid-tsconfig", path)]);
  // Other tsconfig errors concern options that do not matter here, such as a newer `target`.
  const warnings = errors
    .filter(({ code }) => cannotExtend.includes(code))
    .map((one): Diagnostic => ({ ...fromCompiler(one, "invalid-tsconfig", path), severity: "warning" }));
  return { tsconfig, options: optionsOver(fixedOptions, tsconfig), warnings };
}

/** `base` with a tsconfig's module resolution options. Conditions are merged. */
export function optionsOver(base: ts.CompilerOptions, { options }: Tsconfig): ts.CompilerOptions {
  const chosen = Object.fromEntries(resolutionOptions.map((key) => [key, options[key]]));
  const customConditions = [...(base.customConditions ?? []), ...(options.customConditions ?? [])];
  return { ...base, ...chosen, customConditions };
}

/** The type packages that the tsconfig names. `*` means every package in the type roots. */
export function typePackagesOf({ tsconfig }: TsconfigProject, files: TrackedFiles): string[] {
  const { types = [], typeRoots } = tsconfig?.options ?? {};
  if (!tsconfig || !types.includes("*")) return types;
  const above = foldersUpFrom(folderOf(tsconfig.path)).map((folder) => resolvePath(folder, "node_modules/@types"));
  const marks = (typeRoots ?? above)
    .filter(files.directoryExists)
    .flatMap((root) => files.readDirectory(root, [".ts", ".json"], undefined, ["*/index.d.ts", "*/package.json"]));
  return [...new Set([...types.filter((name) => name !== "*"), ...marks.map((mark) => baseName(folderOf(mark)))])];
}
