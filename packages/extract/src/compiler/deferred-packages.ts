// Skips packages that only function bodies use. Their types are most of what the compiler would read.
import ts from "typescript";
import type { TrackedFiles } from "./files.js";
import { packageNameOf, pathInPackages } from "./paths.js";

type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

/** Text that can change a type which another file declares. */
const augmentation = /\bdeclare\s+(global|module)\b|<reference\s+lib\b/;

/**
 * Leaves the user's package imports unresolved, and records each package that the checker then asks for. If it asked
 * for none, the result is the same as with the packages. Otherwise the reading is repeated with those packages loaded.
 */
export class DeferredPackages {
  private readonly loaded = new Set<string>();
  /** The folder of each package that the current program lacks, by its name. */
  private readonly deferred = new Map<string, string>();
  private readonly asked = new Set<string>();

  constructor(private readonly files: TrackedFiles) {}

  get isEmpty(): boolean {
    return this.deferred.size === 0;
  }

  /** The resolution to give the compiler for an import. */
  resolutionFor(literal: ts.StringLiteralLike, importer: string, resolution: Resolution): Resolution {
    const entry = resolution.resolvedModule?.resolvedFileName ?? "";
    const path = pathInPackages(entry);
    if (path === undefined || pathInPackages(importer) !== undefined) return resolution;
    const name = packageNameOf(path);
    if (this.loaded.has(name) || isForEffect(literal) || augmentation.test(this.files.readFile(entry) ?? ""))
      return resolution;
    this.deferred.set(name, entry.slice(0, -path.length) + name);
    const { asked } = this;
    return {
      get resolvedModule() {
        asked.add(name);
        return undefined;
      },
    };
  }

  /** Forgets earlier requests: creating a program looks at every import, whether or not the reading needs it. */
  startReading(): void {
    this.asked.clear();
  }

  /** Whether the reading needed a deferred package. If so, the next program loads it. */
  loadMissed(userFiles: ts.SourceFile[], packageFiles: ts.SourceFile[]): boolean {
    const inUse = new Set([...this.asked, ...packageFiles.map(packageOfFile)].map(withoutTypesScope));
    // Any package can augment the user's global types, and a plugin can augment the types of its dependencies.
    const hasGlobals = userFiles.some(({ text }) => /\bdeclare\s+global\b/.test(text));
    const missed = [...this.deferred].filter(
      ([name, folder]) =>
        hasGlobals || this.asked.has(name) || this.dependenciesOf(folder).some((one) => inUse.has(one)),
    );
    for (const [name] of missed) {
      this.loaded.add(name);
      this.deferred.delete(name);
    }
    return missed.length > 0;
  }

  private dependenciesOf(folder: string): string[] {
    const { dependencies, peerDependencies } = this.files.manifestAt(`${folder}/package.json`);
    const names = Object.keys({ ...Object(dependencies), ...Object(peerDependencies) });
    return names.filter((name) => name !== "@types/node").map(withoutTypesScope);
  }
}

/** `import "pkg"` and `import {} from "pkg"` are written for the package's global declarations. */
function isForEffect({ parent }: ts.StringLiteralLike): boolean {
  if (!parent || !ts.isImportDeclaration(parent)) return false;
  const { name, namedBindings } = parent.importClause ?? {};
  return !name && (!namedBindings || (ts.isNamedImports(namedBindings) && namedBindings.elements.length === 0));
}

function packageOfFile({ fileName }: ts.SourceFile): string {
  return packageNameOf(pathInPackages(fileName) ?? "");
}

function withoutTypesScope(name: string): string {
  return name.replace(/^@types\//, "");
}
