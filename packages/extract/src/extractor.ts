import type { Diagnostic } from "@sigline/spec";
import ts from "typescript";
import { outlinesOf } from "./bodies/body-use.js";
import type { FileOutline } from "./bodies/outline.js";
import { readSpec } from "./commands/spec.js";
import { checkerOf } from "./compiler/checker.js";
import { type ExtractContext, isOwn, type Place } from "./compiler/context.js";
import { DeferredPackages } from "./compiler/deferred-packages.js";
import { TrackedFiles } from "./compiler/files.js";
import type { ExtractHost } from "./compiler/host.js";
import { folderOf, normalize, pathInPackages } from "./compiler/paths.js";
import { type ParsedFiles, ProgramMaker } from "./compiler/programs.js";
import { projectOf } from "./compiler/project.js";
import { type FoundSource, findSource, isPackageSource } from "./compiler/source.js";
import { NeedsMoreTypes, type Tier, tiers } from "./compiler/tiers.js";
import { ExtractionError, fatal, fromCompiler, withoutRepeats } from "./diagnostics/report.js";
import { aboutSource } from "./diagnostics/wording.js";
import type { Extraction, ExtractOptions } from "./extraction.js";
import { finishPackage } from "./packages/finish.js";

export type { ParsedFiles };

export interface Extractor {
  /** `source` is a file's absolute path, a package or a `node:` module. What is wrong with it is in `diagnostics`. */
  extract(source: string, options?: ExtractOptions): Extraction;
}

export interface QuickExtraction extends Extraction {
  /** The outline of each of the user's files, by path. The spec stays valid while no outline changes. */
  outlines(): Map<string, FileOutline>;
}

export interface QuickExtractor extends Extractor {
  /**
   * Like `extract`, but reads result types only for the commands that `needsResult` picks. Packages that only other
   * results and function bodies need are not loaded.
   */
  extractQuickly(source: string, options: ExtractOptions, needsResult: NeedsResult): QuickExtraction;
}

export type NeedsResult = (command: string[]) => boolean;

type SpecAndPlaces = Pick<QuickExtraction, "spec" | "diagnostics" | "outlines"> & Pick<ExtractContext, "places">;

/** An extractor never executes what it reads. Keep it: a second call parses only the files that changed. */
export function createExtractor(host: ExtractHost): Extractor {
  return { extract: createQuickExtractor(host).extract };
}

/** Extractors that share `parsed` parse each file only once. */
export function createQuickExtractor(host: ExtractHost, parsed: ParsedFiles = new Map()): QuickExtractor {
  const compiler = new ProgramMaker(parsed);
  const extractQuickly = (name: string, options: ExtractOptions, needsResult?: NeedsResult): QuickExtraction => {
    const files = new TrackedFiles(host);
    const cwd = normalize(options.cwd ?? "/");
    let source: FoundSource | undefined;
    let read: SpecAndPlaces;
    try {
      source = findSource(name, cwd, files);
      const folder = source.specifier === undefined && source.file ? folderOf(source.file) : cwd;
      const specFolder = normalize(options.specFolder ?? folder);
      const isPackage = options.packageRules !== false && isPackageSource(source, files);
      // A package is always read in full: it is never edited, and its result types decide which commands it has.
      const isOwnSource = source.specifier === undefined && !isPackage;
      const settings = { source, specFolder, isPackage, asFormat2: options.asFormat2 };
      read = readSource({ compiler, files, folder, settings }, isOwnSource ? needsResult : undefined);
      if (isPackage && read.spec) read.spec = finishPackage(read.spec);
    } catch (error) {
      read = { diagnostics: diagnosticsOf(error, source), places: [], outlines: () => new Map() };
    }
    let places: Place[] | undefined;
    return {
      ...read,
      version: source?.version,
      files: [...files.read],
      missing: [...files.missing],
      get places() {
        places ??= read.places.splice(0).flatMap((find) => find());
        return places;
      },
    };
  };
  return {
    extractQuickly,
    extract(name, options = {}) {
      const extraction: Extraction & Partial<QuickExtraction> = extractQuickly(name, options);
      delete extraction.outlines;
      return extraction;
    },
  };
}

interface SourceReading {
  compiler: ProgramMaker;
  files: TrackedFiles;
  folder: string;
  settings: Pick<ExtractContext, "source" | "specFolder" | "isPackage" | "asFormat2">;
}

function readSource(
  { compiler, files, folder, settings }: SourceReading,
  needsResult: NeedsResult | undefined,
): SpecAndPlaces {
  const { source } = settings;
  const project = projectOf(source.specifier === undefined ? source.file : undefined, files);
  const roots = [source.file, source.declarations].filter((file) => file !== undefined);
  const isLibrary = (file: ts.SourceFile): boolean => file.fileName.startsWith(`${files.host.libFolder}/lib.`);
  let settled: ExtractContext["results"] = new Map();

  /** Undefined if a type did not resolve, and there is a next tier. */
  const readOn = (tier: Tier, deferred?: DeferredPackages): SpecAndPlaces | undefined => {
    const program = compiler.createProgram({ roots, folder, project, tier, files, deferred });
    deferred?.startReading();
    let needsMoreTypes = false;
    const context: ExtractContext = {
      ...settings,
      program,
      checker: checkerOf(program),
      diagnostics: [...project.warnings],
      places: [],
      tier,
      results: new Map(settled),
      quick: needsResult && { needsResult, resultBodies: new Set() },
      loadMoreTypes() {
        needsMoreTypes = tier !== tiers.at(-1);
        // The user's own code is read to the end first, so that each result comes from the first tier that resolves it.
        if (needsMoreTypes && source.specifier !== undefined) throw new NeedsMoreTypes();
      },
      isLibrary,
    };
    checkSyntax(context);
    const spec = unlessNeedsMoreTypes(() => readSpec(context));
    const loaded = program.getSourceFiles().filter((file) => !files.isSupplied(file.fileName));
    const isInstalled = (file: ts.SourceFile): boolean => pathInPackages(file.fileName) !== undefined;
    const userFiles = loaded.filter((file) => !isInstalled(file));
    if (deferred?.loadMissed(userFiles, loaded.filter(isInstalled))) return readOn(tier, deferred);
    settled = context.results;
    if (needsMoreTypes) return undefined;
    const { diagnostics, places, quick } = context;
    const isSound = diagnostics.every(({ severity }) => severity !== "error");
    const outlines = (): Map<string, FileOutline> =>
      quick ? outlinesOf(context, userFiles.filter(isCode), quick.resultBodies) : new Map();
    return { ...(isSound && { spec }), diagnostics: withoutRepeats(diagnostics), places, outlines };
  };

  // Each extraction starts from the same tier, so that its result never depends on an earlier extraction.
  let left = source.file ? tiers : tiers.slice(1);
  if (needsResult) {
    const deferred = new DeferredPackages(files);
    const read = readOn("language", deferred) ?? readOn("node", deferred);
    if (read) return read;
    // The unresolved type may be a global type from a deferred package.
    if (deferred.isEmpty) left = ["everything"];
    else settled = new Map();
  }
  for (const tier of left) {
    const read = readOn(tier);
    if (read) return read;
  }
  throw new Error("The last tier asked for more types.");
}

function unlessNeedsMoreTypes<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NeedsMoreTypes) return undefined;
    throw error;
  }
}

function isCode({ fileName }: ts.SourceFile): boolean {
  return !fileName.endsWith(".json");
}

/** `0755`, `08` and their escapes in strings, which a CommonJS file may have. */
const onlyInStrictMode = [1121, 1487, 1488, 1489];

function checkSyntax(context: ExtractContext): void {
  const { program } = context;
  const ownFiles = program.getSourceFiles().filter((file) => isOwn(context, file));
  // Report only each file's first error, since later errors mostly follow from it.
  const errors = ownFiles.flatMap((file) =>
    program
      .getSyntacticDiagnostics(file)
      .filter(({ code }) => !(file.flags & ts.NodeFlags.JavaScriptFile && onlyInStrictMode.includes(code)))
      .slice(0, 1)
      .map((error) => fromCompiler(error, "syntax-error", file.fileName)),
  );
  if (errors.length > 0) throw new ExtractionError(errors);
}

function diagnosticsOf(error: unknown, source: FoundSource | undefined): Diagnostic[] {
  if (error instanceof ExtractionError) return error.diagnostics;
  if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
  return fatal(aboutSource.tooDeep(), source?.file).diagnostics;
}
