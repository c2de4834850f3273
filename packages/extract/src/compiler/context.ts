import type { Location, Signature } from "@sigline/spec";
import type ts from "typescript";
import type { Reporter } from "../diagnostics/report.js";
import type { Checker } from "./checker.js";
import { packageNameOf, pathInPackages } from "./paths.js";
import type { FoundSource } from "./source.js";
import type { Tier } from "./tiers.js";

/** Where a command or one of its parameters is declared. */
export interface Place {
  command: string[];
  /** For a property that has a dotted flag, its dotted path. */
  parameter?: string;
  /** What gives the parameter its value, if that is no flag. */
  provider?: { name: string; location: Location };
  /** Of the name. */
  location: Location;
  /** The whole declaration with its comment. */
  extent?: Location;
}

export type Result = Pick<Signature, "returns" | "streams">;

/** What every step of one extraction shares. */
export interface ExtractContext extends Reporter {
  program: ts.Program;
  checker: Checker;
  source: FoundSource;
  /** Users cannot add tags to this source, so the extractor applies its own rules for packages. */
  isPackage: boolean;
  /** See `ExtractOptions`. */
  asFormat2?: boolean;
  specFolder: string;
  /** Computed lazily, since only editors need the places. */
  places: (() => Place[])[];
  /** The set-up module of the command being read. The functions that its tags name need that module too. */
  setup?: string;
  /** The provider in scope, for each provided type that has one. */
  providers?: ReadonlyMap<object, { name: string; at: ts.Node }>;
  /** Whether a stream declared at this node must be left out, because it clashes with another parameter. */
  barsStream?(at: ts.Node): boolean;
  tier: Tier;
  /** The results that earlier tiers have settled. */
  results: Map<string, Result>;
  /** Absent in a full reading, which has every package and reads every result. */
  quick?: {
    needsResult(command: string[]): boolean;
    /** The functions whose body was needed for a result. */
    resultBodies: Set<ts.Node>;
  };
  /** Call this when a type does not resolve. If there is a next tier, the extraction restarts on it. */
  loadMoreTypes(): void;
  /** Whether a file is one of TypeScript's `lib` files. */
  isLibrary(file: ts.SourceFile): boolean;
}

/** The package that declares a node, or undefined if it is the user's own code. */
export function packageOf(context: ExtractContext, node: ts.Node): string | undefined {
  const file = node.getSourceFile();
  if (context.isLibrary(file)) return "typescript";
  const { source, program } = context;
  const path = pathInPackages(file.fileName);
  const name = path && packageNameOf(path);
  if (source.specifier !== undefined) return name ?? source.specifier;
  // A tool that runs from its source counts as the author's own code, even when it is installed.
  const installedAs = pathInPackages(source.file ?? "");
  if (name) return installedAs && packageNameOf(installedAs) === name ? undefined : name;
  return program.isSourceFileFromExternalLibrary(file) ? "a linked package" : undefined;
}

/**
 * Whether the user can edit a node. Other people's code is read more leniently, since it was not written for sigline.
 */
export function isOwn(context: ExtractContext, node: ts.Node): boolean {
  return packageOf(context, node) === undefined;
}
