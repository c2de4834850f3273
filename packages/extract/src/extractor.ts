import type { Diagnostic } from "@sigline/spec";
import ts from "typescript";
import { readSpec } from "./commands/spec.js";
import { checkerOf } from "./compiler/checker.js";
import { type ExtractContext, isOwn, type Place } from "./compiler/context.js";
import { TrackedFiles } from "./compiler/files.js";
import type { ExtractHost } from "./compiler/host.js";
import { isPackageSource } from "./compiler/package-source.js";
import { folderOf, normalize } from "./compiler/paths.js";
import { ProgramMaker } from "./compiler/programs.js";
import { projectOf } from "./compiler/project.js";
import { type FoundSource, findSource } from "./compiler/source.js";
import { NeedsMoreTypes, tiers } from "./compiler/tiers.js";
import { ExtractionError, fatal, fromCompiler, withoutRepeats } from "./diagnostics/report.js";
import { aboutSource } from "./diagnostics/wording.js";
import type { Extraction, ExtractOptions } from "./extraction.js";
import { finishPackage } from "./packages/finish.js";

export interface Extractor {
  /** `source` is a file's absolute path, a package or a `node:` module. What is wrong with it is in `diagnostics`. */
  extract(source: string, options?: ExtractOptions): Extraction;
}

type SpecAndPlaces = Pick<Extraction, "spec" | "diagnostics"> & Pick<ExtractContext, "places">;

/** An extractor never executes what it reads. Keep it: a second call parses only the files that changed. */
export function createExtractor(host: ExtractHost): Extractor {
  const compiler = new ProgramMaker();
  return {
    extract(name, options = {}) {
      const files = new TrackedFiles(host);
      const cwd = normalize(options.cwd ?? "/");
      let source: FoundSource | undefined;
      let read: SpecAndPlaces;
      try {
        source = findSource(name, cwd, files);
        const folder = source.specifier === undefined && source.file ? folderOf(source.file) : cwd;
        const specFolder = normalize(options.specFolder ?? folder);
        const isPackage = options.packageRules !== false && isPackageSource(source, files);
        read = readSource(compiler, files, folder, { source, specFolder, isPackage, asFormat2: options.asFormat2 });
        if (isPackage && read.spec) read.spec = finishPackage(read.spec);
      } catch (error) {
        read = { diagnostics: diagnosticsOf(error, source), places: [] };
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
    },
  };
}

function readSource(
  compiler: ProgramMaker,
  files: TrackedFiles,
  folder: string,
  {
    source,
    specFolder,
    isPackage,
    asFormat2,
  }: Pick<ExtractContext, "source" | "specFolder" | "isPackage" | "asFormat2">,
): SpecAndPlaces {
  const project = projectOf(source.specifier === undefined ? source.file : undefined, files);
  const roots = [source.file, source.declarations].filter((file) => file !== undefined);
  const isLibrary = (file: ts.SourceFile): boolean => file.fileName.startsWith(`${files.host.libFolder}/lib.`);
  const results: ExtractContext["results"] = new Map();
  // Each extraction starts from the same tier, so that its result never depends on an earlier one.
  for (const tier of source.file ? tiers : tiers.slice(1)) {
    const program = compiler.createProgram({ roots, folder, project, tier, files });
    let needsMoreTypes = false;
    const loadMoreTypes = (): void => {
      needsMoreTypes = tier !== tiers.at(-1);
      // The user's own functions are read to the end, so that each result is settled on the first tier that knows it.
      if (needsMoreTypes && source.specifier !== undefined) throw new NeedsMoreTypes();
    };
    const diagnostics = [...project.warnings];
    const checker = checkerOf(program);
    const context: ExtractContext = {
      program,
      checker,
      source,
      isPackage,
      asFormat2,
      specFolder,
      diagnostics,
      places: [],
      tier,
      results,
      loadMoreTypes,
      isLibrary,
    };
    try {
      checkSyntax(context);
      const spec = readSpec(context);
      if (needsMoreTypes) continue;
      const isSound = diagnostics.every(({ severity }) => severity !== "error");
      return { ...(isSound && { spec }), diagnostics: withoutRepeats(diagnostics), places: context.places };
    } catch (error) {
      if (!(error instanceof NeedsMoreTypes)) throw error;
    }
  }
  throw new Error("The last tier asked for more types.");
}

/** `0755`, `08` and their escapes in strings, which a CommonJS file may have. */
const onlyInStrictMode = [1121, 1487, 1488, 1489];

function checkSyntax(context: ExtractContext): void {
  const { program } = context;
  const ownFiles = program.getSourceFiles().filter((file) => isOwn(context, file));
  // What follows a file's first error is mostly its echo.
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
