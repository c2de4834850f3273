// Prepares one module for the bundle. A load that esbuild cannot see is bundled as a link, which the module's own
// `require` and `import()` look up at run time.
import { createHash } from "node:crypto";
import { isBuiltin } from "node:module";
import { basename, dirname, extname } from "node:path";
import type { Location } from "@sigline/spec";
import type { PluginBuild } from "esbuild";
import { applyEdits, type Edit } from "../../code/edits.js";
import { isInstalled, specifierOf } from "../../files/folders.js";
import { isFile } from "../../files/stamp.js";
import { suppliedModules } from "../../installation.js";
import { isCodeFile } from "../../sources/source.js";
import type { Load } from "../scan/loads.js";
import type { PlaceUse } from "../scan/places.js";
import { type Scan, scanModule } from "../scan/scan.js";
import { resolvePlainly } from "./esbuild.js";
import type { BuildFinding } from "./findings.js";
import { isDeclaredModule, readModule, resolveExtensions } from "./module-files.js";
import { factsName, scopeName } from "./names-in-bundle.js";
import { isOptional } from "./optional-imports.js";
import { patternMatches } from "./patterns.js";
import type { BuildProject } from "./project.js";

export interface Linking {
  bundler: PluginBuild;
  project: BuildProject;
  /** The source's folder. */
  folder: string;
  /** The real path of what is being built. */
  output: string;
  isFolder: boolean;
  isExternal(specifier: string): boolean;
}

export interface Linked {
  code: string;
  /** The module is CommonJS that runs unchanged, outside the bundle. */
  isScript: boolean;
  /** The expression that makes the module's `FileFacts`, if it needs its own. */
  facts?: string;
  findings: BuildFinding[];
  /** The modules that this module starts by path. */
  started: string[];
  /** The module's strings that could name a package. */
  strings: Map<string, Location>;
  /** The `strings` that are given as a `target`. */
  targets: string[];
  /** The module loads or resolves modules by names that it may receive from its callers. */
  loadsByName: boolean;
  /** The module imports a package only for its side effects, although that package declares `sideEffects: false`. */
  needsDeniedEffects: boolean;
}

/** The name of the file in a folder build that starts a module as a worker or a child process. */
export function starterOf(key: string): string {
  const hash = createHash("sha256").update(key).digest("hex").slice(0, 8);
  return `start-${basename(key, extname(key)).replace(/\W/g, "_")}-${hash}.mjs`;
}

export class Linker {
  readonly #edits: Edit[] = [];
  readonly #links = { require: new Map<string, string>(), import: new Map<string, string>() };
  readonly #findings: BuildFinding[] = [];
  readonly #started: string[] = [];
  #isScript = false;

  constructor(
    readonly file: string,
    readonly linking: Linking,
  ) {}

  async link(text: string): Promise<Linked> {
    const { file } = this;
    const scan = scanModule(file, text);
    this.#isScript = scan.isPlainScript && (!isDeclaredModule(file) || /\bmodule\.exports\b/.test(text));
    const needsDeniedEffects = await this.#linkImports(scan);
    for (const load of scan.loads) await this.#linkLoad(load);
    for (const place of scan.places) this.#linkPlace(place);
    for (const span of scan.madeRequires) this.#edits.push({ ...span, text: `${factsName}.require` });
    if (!this.#isScript)
      for (const span of scan.parents) this.#edits.push({ ...span, text: "(module.parent ?? module)" });
    const addon = isInstalled(file) && [...scan.strings].find(([string]) => string.endsWith(".node"));
    if (addon) this.#findings.push({ kind: "addon", location: addon[1] });
    return {
      code: applyEdits(text, this.#edits),
      isScript: this.#isScript,
      facts: this.#facts(text),
      findings: this.#findings,
      started: this.#started,
      strings: scan.strings,
      targets: scan.targets,
      loadsByName: scan.loadsForOthers || this.#findings.some(({ kind }) => kind === "computed" || kind === "resolve"),
      needsDeniedEffects,
    };
  }

  async #linkImports({ imports }: Scan): Promise<boolean> {
    const { bundler, project } = this.linking;
    let needsDeniedEffects = false;
    for (const { specifier, span, isBare } of isInstalled(this.file) ? [] : imports) {
      if (this.#isKnown(specifier)) continue;
      const [kind, resolveDir] = ["import-statement" as const, dirname(this.file)];
      const path = await project.redirect(specifier, this.file, kind, bundler);
      if (path !== specifier) this.#edits.push({ ...span, text: JSON.stringify(path) });
      if (isBare)
        needsDeniedEffects ||= (await resolvePlainly(bundler, { path, resolveDir, kind }))?.sideEffects === false;
    }
    return needsDeniedEffects;
  }

  #isKnown(specifier: string): boolean {
    return (
      /^(node|bun):/.test(specifier) ||
      isBuiltin(specifier) ||
      suppliedModules.has(specifier) ||
      this.linking.isExternal(specifier)
    );
  }

  async #linkLoad(load: Load): Promise<void> {
    const { way, specifier, pattern, callee, argument, location } = load;
    if (specifier !== undefined && (isBuiltin(specifier) || /^(node|bun):/.test(specifier))) return;
    if (way === "cache") {
      this.#findings.push({ kind: way, location });
      return;
    }
    if (way === "resolve") {
      if (specifier === undefined) this.#findings.push({ kind: "computed", location });
      else if (!this.linking.isExternal(specifier)) this.#findings.push({ kind: "resolve", specifier, location });
      return;
    }
    const target = specifier === undefined ? undefined : await this.#targetOf(specifier, load);
    // esbuild handles a plain call itself, in a module that it compiles.
    const isInlined = target !== undefined && callee !== undefined && !this.#isScript;
    if (argument && target !== undefined) this.#edits.push({ ...argument, text: JSON.stringify(target) });
    if (isInlined) return;
    if (callee && (way === "import" || !this.#isScript)) this.#edits.push({ ...callee, text: `${factsName}.${way}` });
    if (target !== undefined) this.#links[way].set(target, `${way}(${JSON.stringify(target)})`);
    if (pattern) this.#linkPattern(way, pattern);
    if (specifier === undefined && (!pattern || pattern.join("").includes("?")))
      this.#findings.push({ kind: "computed", location });
  }

  /** The specifier to bundle. Undefined for a module that is left to Node. */
  async #targetOf(specifier: string, { way, guard, location }: Load): Promise<string | undefined> {
    if (this.#isKnown(specifier)) return specifier;
    if (specifier.startsWith("data:")) return undefined;
    const { bundler, project, isFolder } = this.linking;
    const kind = way === "import" ? "dynamic-import" : "require-call";
    const path = await project.redirect(specifier, this.file, kind, bundler);
    const found = await resolvePlainly(bundler, { path, kind, resolveDir: dirname(this.file) });
    if (!found && guard !== "try" && !isOptional(specifier, this.file))
      this.#findings.push({ kind: "missing", specifier, isAtOnce: !guard, location });
    if (!found?.path.endsWith(".node") || isFolder || guard !== "try") return found && path;
    this.#findings.push({ kind: "addon", location });
    return undefined;
  }

  #linkPattern(way: "require" | "import", pattern: string[]): void {
    for (const [text, file] of patternMatches(pattern, dirname(this.file), this.linking.output)) {
      const refusal = JSON.stringify(`${basename(file)} cannot be imported: it is neither code nor JSON.`);
      const isModule = resolveExtensions.includes(extname(file));
      this.#links[way].set(text, isModule ? `${way}(${JSON.stringify(file)})` : `{ throw new Error(${refusal}); }`);
    }
  }

  #linkPlace({ path, isWhole, form, role: statedRole, span, location }: PlaceUse): void {
    const { folder, isFolder } = this.linking;
    const module = isWhole && statedRole !== "read" ? moduleAt(path) : undefined;
    const isThread = module && statedRole === "unknown" && /\b(parentPort|isMainThread)\b/.test(readModule(module));
    const role = isThread ? "worker" : statedRole;
    // A folder build copies an installed package whole. A one-file build can start itself only as a worker thread.
    const canStart = isFolder ? role !== "unknown" && !isInstalled(this.file) : role === "worker";
    if (!module || !canStart) {
      this.#findings.push({ kind: "place", path, isWhole, role, location });
      return;
    }
    const key = specifierOf(module, folder);
    const values = [key, starterOf(key), form].map((value) => JSON.stringify(value));
    this.#edits.push({ ...span, text: `${scopeName}.entry(${values.join(", ")})` });
    this.#started.push(module);
  }

  #facts(text: string): string | undefined {
    const tables = [this.#links.require, this.#links.import];
    const hasPlace =
      !isInstalled(this.file) && /import\s*\.\s*meta|__(dir|file)name|\brequire\b|\bimport\s*\(/.test(text);
    if (!this.#isScript && !hasPlace && tables.every(({ size }) => size === 0)) return undefined;
    const key = isInstalled(this.file) ? "undefined" : JSON.stringify(specifierOf(this.file, this.linking.folder));
    const texts = tables.map((links) => [...links].map(([name, load]) => `[${JSON.stringify(name)}, () => ${load}]`));
    return `${scopeName}.file(${key}, ${texts.map((members) => `[${members.join(", ")}]`).join(", ")})`;
  }
}

/** The code file that a path refers to, where `x.js` may mean `x.ts`. */
function moduleAt(path: string): string | undefined {
  return [path, path.replace(/\.([cm]?)js$/, ".$1ts")].find((one) => isCodeFile(one) && isFile(one));
}
