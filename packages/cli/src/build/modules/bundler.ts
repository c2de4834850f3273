import { resolve } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import type { Metafile } from "esbuild";
import { isInside, specifierOf } from "../../files/folders.js";
import { distFolder } from "../../installation.js";
import type { ModuleUse } from "../../packed/needs.js";
import type { Source } from "../../sources/source.js";
import type { Mapped } from "../mapped-text.js";
import type { BuildOptions } from "../options.js";
import { bundle, bundledFiles } from "./esbuild.js";
import { lazyChunks } from "./lazy-chunks.js";
import { linkedFiles } from "./linked-files.js";
import type { Linked } from "./linker.js";
import { resolveExtensions } from "./module-files.js";
import { factsName } from "./names-in-bundle.js";
import { eagerImportersOfMissing, optionalImports } from "./optional-imports.js";
import { type Outside, outsideModules } from "./outside.js";
import { BuildProject } from "./project.js";
import { rootsOf } from "./roots.js";

/** What is being built, and where. */
export interface Job extends Omit<BuildOptions, "output"> {
  source: Source;
  /** The real path of the file or the folder. */
  output: string;
  isFolder: boolean;
  /** The folder that source map paths are relative to. */
  mapFolder: string;
}

/** esbuild's bundle of the user's modules and their dependencies. */
export interface Bundled {
  outputs: Map<string, Mapped>;
  metafile: Metafile;
  /** The linked modules that contributed code to the bundle, by file. */
  modules: Map<string, Linked>;
  /** The keys of the modules that are started by path, as workers or child processes. */
  started: string[];
  warnings: Diagnostic[];
}

/** Bundles the same modules as often as a build needs, reading each module only once. */
export class Bundler {
  readonly #linked = new Map<string, Linked>();
  readonly #project: BuildProject;
  /** The modules that a command loads eagerly and that import a missing package, which is an error. */
  readonly #unmet = new Set<string>();
  readonly isExternal: (specifier: string) => boolean;

  constructor(
    readonly job: Job,
    readonly uses: ModuleUse[],
  ) {
    this.#project = new BuildProject(job.source);
    const patterns = (job.external ?? []).map((one) => one.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*"));
    const external = new RegExp(`^(${patterns.join("|")})(/|$)`);
    this.isExternal = (specifier) => patterns.length > 0 && external.test(specifier);
  }

  /**
   * Reading a module may reveal new bundler settings that it needs, so bundling repeats until the settings are stable.
   */
  async bundle(placeOf?: Outside["placeOf"], splitting = false): Promise<Bundled> {
    for (;;) {
      const needs = this.#needs(placeOf);
      const attempt = this.#attempt(needs, placeOf, splitting);
      await attempt.catch(() => {});
      const learnt = this.#needs(placeOf);
      if (JSON.stringify(learnt) === JSON.stringify(needs)) return attempt;
      if (learnt.conditions.length > needs.conditions.length) this.#linked.clear();
    }
  }

  #needs(placeOf: Outside["placeOf"]): BundleNeeds {
    const modules = [...this.#linked].filter(([file]) => !placeOf?.(file)).map(([, module]) => module);
    const started = modules.flatMap((one) => one.started).map((file) => specifierOf(file, this.job.source.folder));
    return {
      started: [...new Set(started)].sort(),
      conditions: [...this.#project.conditions].sort(),
      unmet: [...this.#unmet].sort(),
      ignoreAnnotations: modules.some(({ needsDeniedEffects }) => needsDeniedEffects),
    };
  }

  async #attempt(needs: BundleNeeds, placeOf: Outside["placeOf"], splitting: boolean): Promise<Bundled> {
    const { source, output, isFolder, mapFolder, sourcemap } = this.job;
    const [{ folder }, { isExternal }, { started }] = [source, this, needs];
    const others = started.filter((key) => !this.uses.some(({ specifier }) => specifier === key));
    const roots = rootsOf([...this.uses, ...others.map((specifier) => ({ specifier, exports: [] }))], folder);
    const linking = { project: this.#project, folder, output, isFolder, isExternal };
    const { outputs, metafile, warnings } = await bundle({
      absWorkingDir: folder,
      stdin: { contents: roots.contents, resolveDir: folder, sourcefile: "[modules]" },
      format: "esm",
      splitting,
      outdir: mapFolder,
      entryNames: "chunk-[hash]",
      chunkNames: "chunk-[hash]",
      outExtension: { ".js": ".cjs" },
      sourcemap: sourcemap && "external",
      legalComments: "inline",
      resolveExtensions,
      // Passing a list also turns off the "module" condition, which Node does not have.
      conditions: ["module-sync", ...needs.conditions],
      ignoreAnnotations: needs.ignoreAnnotations,
      // The linker handles a bare import of a side-effect-free package, and a bare import of a Node module can be
      // dropped.
      logOverride: { "ignored-bare-import": "silent" },
      keepNames: true,
      define: {
        "import.meta": `${factsName}.meta`,
        __filename: `${factsName}.filename`,
        __dirname: `${factsName}.dirname`,
        "require.resolve": `${factsName}.require.resolve`,
      },
      plugins: [
        ...(splitting ? [lazyChunks(folder)] : []),
        roots.plugin,
        linkedFiles(source, linking, this.#linked),
        outsideModules({ isExternal, placeOf }),
        optionalImports(needs.unmet),
      ],
    });
    for (const path of eagerImportersOfMissing(metafile)) this.#unmet.add(resolve(folder, path));
    const kept = new Set(bundledFiles(metafile, folder));
    return {
      outputs,
      metafile,
      modules: new Map([...this.#linked].filter(([file]) => kept.has(file)).sort(([a], [b]) => (a < b ? -1 : 1))),
      started,
      warnings: warnings.filter(({ location }) => location && !isInside(distFolder, resolve(folder, location.file))),
    };
  }
}

interface BundleNeeds {
  started: string[];
  conditions: string[];
  unmet: string[];
  ignoreAnnotations: boolean;
}
