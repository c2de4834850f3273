import ts from "typescript";
import type { DeferredPackages } from "./deferred-packages.js";
import type { TrackedFiles } from "./files.js";
import { folderOf, foldersUpFrom, pathInPackages, resolvePath } from "./paths.js";
import { optionsOver, type TsconfigProject, typePackagesOf } from "./project.js";
import { commonGlobals, type Tier } from "./tiers.js";
import { outputOf, redirectsImports, type Tsconfig, tsconfigOf } from "./tsconfig.js";

export interface ProgramRequest {
  roots: string[];
  /** Where type packages are looked for. */
  folder: string;
  project: TsconfigProject;
  tier: Tier;
  files: TrackedFiles;
  deferred?: DeferredPackages;
}

export type ParsedFiles = Map<string, ts.SourceFile>;

/** Creates compiler programs. Each parsed and bound file is cached while its text is unchanged. */
export class ProgramMaker {
  /** The programs of one extraction share a module resolution cache. */
  private readonly resolutions = new WeakMap<TrackedFiles, ts.ModuleResolutionCache>();

  constructor(private readonly parsed: ParsedFiles) {}

  createProgram(request: ProgramRequest): ts.Program {
    const { roots, project, tier, files } = request;
    const { libFolder } = files.host;
    const nodeTypes = tier === "language" ? undefined : findNodeTypes(request);
    const libs = ["lib.esnext.d.ts"];
    const globals = nodeTypes === undefined ? [] : [nodeTypes];
    if (tier === "everything") {
      libs.push("lib.dom.d.ts");
      globals.push(...typePackagesOf(project, files).flatMap((name) => findTypes(name, request) ?? []));
      globals.push(...(project.tsconfig?.listFiles().filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? []));
    }
    if (nodeTypes === undefined) globals.push(`${libFolder}/${commonGlobals.name}`);
    const options = { ...project.options, lib: libs };
    return ts.createProgram([...globals, ...roots], options, this.compilerHost(request, nodeTypes));
  }

  private compilerHost(request: ProgramRequest, nodeTypes: string | undefined): ts.CompilerHost {
    const { files, folder, project, tier, deferred } = request;
    const cache =
      this.resolutions.get(files) ?? ts.createModuleResolutionCache(folder, (name) => name, project.options);
    this.resolutions.set(files, cache);
    return {
      ...files,
      // Our own parser reads comments. The compiler needs only the JSDoc types in JavaScript files.
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getSourceFile: (path, options) => this.sourceFile(path, options, files),
      getDefaultLibFileName: () => `${files.host.libFolder}/lib.esnext.d.ts`,
      getDefaultLibLocation: () => files.host.libFolder,
      getCurrentDirectory: () => folder,
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      writeFile: () => {},
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, importer, _redirect, options, file) =>
        literals.map((literal) => {
          if (isLeftUnresolved(literal.text, importer, tier)) return { resolvedModule: undefined };
          const mode = ts.getModeForUsageLocation(file, literal, options);
          const isSupplied = files.isSupplied(importer);
          const host = isSupplied ? files.host : files;
          const output = literal.text.startsWith("#") && !isSupplied && outputOf(tsconfigOf(importer, files));
          const resolve = (using: ts.CompilerOptions): Resolution =>
            ts.resolveModuleName(
              literal.text,
              importer,
              output ? { ...using, ...output } : using,
              host,
              using === options && !output ? cache : undefined,
              undefined,
              mode,
            );
          const own = isSupplied ? undefined : otherTsconfigOf(literal.text, importer, request);
          const found = own ? resolveInOwnProject(resolve, options, own) : resolve(options);
          const resolution = isSupplied ? found : spelledAsOnDisk(found, importer, files);
          if (isSupplied && resolution.resolvedModule)
            files.suppliedImports.add(resolution.resolvedModule.resolvedFileName);
          return deferred && !isSupplied ? deferred.resolutionFor(literal, importer, resolution) : resolution;
        }),
      resolveTypeReferenceDirectiveReferences: (references, importer, _redirect, options) =>
        references.map((reference) => {
          const name = typeof reference === "string" ? reference : reference.fileName;
          if (name !== "node") return ts.resolveTypeReferenceDirective(name, importer, options, files);
          // Use one copy of Node's types for the whole program, even if packages bring their own.
          const found = nodeTypes === undefined ? undefined : { primary: true, resolvedFileName: nodeTypes };
          return { resolvedTypeReferenceDirective: found };
        }),
    };
  }

  private sourceFile(
    path: string,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions,
    files: TrackedFiles,
  ): ts.SourceFile | undefined {
    const kept = this.parsed.get(path);
    if (kept && files.isSupplied(path)) return kept;
    const text = path === `${files.host.libFolder}/${commonGlobals.name}` ? commonGlobals.text : files.readFile(path);
    if (text === undefined) return undefined;
    if (kept?.text === text) return kept;
    const file = ts.createSourceFile(path, /\.[cm]?jsx?$/.test(path) ? withoutInlineTags(text) : text, options);
    file.text = text;
    this.parsed.set(path, file);
    return file;
  }
}

type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

/** On a disk that ignores case, `./db` finds Db.ts. Under two names it would be two modules, each with its own types. */
function spelledAsOnDisk(resolution: Resolution, importer: string, files: TrackedFiles): Resolution {
  const { resolvedModule } = resolution;
  if (!resolvedModule || resolvedModule.isExternalLibraryImport) return resolution;
  const path = resolvedModule.resolvedFileName;
  const real = files.realpath(path);
  if (real === path || real.toLowerCase() !== path.toLowerCase()) return resolution;
  // The folders that it shares with its importer keep their spelling, such as an editor's small drive letter.
  const shared = foldersUpFrom(folderOf(importer)).find((folder) => path.startsWith(`${folder}/`)) ?? "";
  const resolvedFileName = shared + real.slice(shared.length);
  return { ...resolution, resolvedModule: { ...resolvedModule, resolvedFileName } };
}

/** The tsconfig of an importer in another project of the workspace, if that tsconfig affects this import. */
function otherTsconfigOf(
  specifier: string,
  importer: string,
  { project, files }: ProgramRequest,
): Tsconfig | undefined {
  const own = specifier.startsWith(".") || pathInPackages(importer) ? undefined : tsconfigOf(importer, files);
  return own && own !== project.tsconfig && redirectsImports(own.options) ? own : undefined;
}

/** Tries the importer's aliases, then the source's aliases, then packages with the conditions of both. */
function resolveInOwnProject(
  resolve: (using: ts.CompilerOptions) => Resolution,
  options: ts.CompilerOptions,
  own: Tsconfig,
): Resolution {
  const ownOptions = optionsOver(options, own);
  const first = resolve(ownOptions);
  if (first.resolvedModule && !first.resolvedModule.isExternalLibraryImport) return first;
  const second = resolve({ ...options, customConditions: ownOptions.customConditions });
  return second.resolvedModule ? second : first;
}

/** Node's modules are declared rather than resolved. sigline's own types are large, and seldom part of a signature. */
function isLeftUnresolved(specifier: string, importer: string, tier: Tier): boolean {
  if (specifier.startsWith("node:")) return true;
  if (importer.includes("/@types/node/")) return !specifier.startsWith(".") && specifier !== "undici-types";
  return tier === "language" && (specifier === "sigline" || specifier === "@sigline/runtime");
}

function findNodeTypes(request: ProgramRequest): string | undefined {
  const { host } = request.files;
  const supplied = `${host.nodeTypesFolder}/node/index.d.ts`;
  return findTypes("node", request) ?? (host.nodeTypesFolder && host.fileExists(supplied) ? supplied : undefined);
}

function findTypes(name: string, { folder, project, files }: ProgramRequest): string | undefined {
  const resolution = ts.resolveTypeReferenceDirective(name, resolvePath(folder, "importer.ts"), project.options, files);
  return resolution.resolvedTypeReferenceDirective?.resolvedFileName;
}

/** In `@param {string} options.name @short n`, the second tag would end the compiler's list of properties. */
function withoutInlineTags(text: string): string {
  const blank = (_: string, head: string, rest: string): string =>
    head + rest.replace(/(?<=\s)@(?!(param|prop|return))/g, " ");
  return text.replace(/^([ \t]*\*[ \t]*@(?:param|prop|property)[ \t])(.*)$/gm, blank);
}
