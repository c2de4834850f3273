import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import ts from "typescript";
import type { Inputs } from "../../cache/inputs.js";
import { manifestsFrom } from "../../files/manifest.js";
import { suppliedModules } from "../../installation.js";
import { type ExportMeaning, type Exports, exportsOf } from "./exports.js";
import { notingHost, optionsOf, outputFor } from "./options.js";
import { parse } from "./parse.js";

/** What the compiler must know of the modules that a file imports. Which file runs is decided later, by the loader. */
export class Targets {
  readonly #exports = new Map<string, Exports>();
  readonly #files = new Map<string, string | undefined>();

  constructor(
    readonly file: string,
    private readonly entry: string,
    private readonly inputs: Inputs,
  ) {}

  /** Returns false when in doubt, which only costs a detour through the bridge. */
  isEsModule(specifier: string, names: string[] = []): boolean {
    // A name that one of Node's modules lacks is a type, or belongs to a later version.
    if (isBuiltin(specifier))
      return names.every((name) => name === "default" || name in Object(process.getBuiltinModule(specifier)));
    if (suppliedModules.has(specifier) || specifier.startsWith("data:")) return true;
    const target = this.#find(specifier, this.file, false);
    if (!target || /\.(c[jt]s|json)$/.test(target)) return false;
    if (/\.m[jt]s$/.test(target)) return true;
    if (!target.endsWith(".d.ts")) return /^\s*export(\s+[a-z]|\s*[{*])/m.test(this.textOf(target));
    const [manifest] = manifestsFrom(dirname(target), (path) => this.inputs.note(path));
    return manifest?.fields.type === "module";
  }

  isType(specifier: string, name: string): boolean {
    return this.#follow({ specifier, name }, this.file, new Set()) === "type";
  }

  valueNames(specifier: string): string[] {
    const target = this.#find(specifier, this.file, true);
    return target ? this.#exportsOf(target).valueNames : [];
  }

  /** The file that runs when `from` imports the specifier. Undefined if there are only declarations. */
  codeOf(specifier: string, from: string = this.file): string | undefined {
    const host = notingHost(this.inputs);
    const fileExists = (path: string): boolean => !/\.d\.[cm]?ts$/.test(path) && host.fileExists(path);
    return this.#resolve(specifier, from, { ...host, fileExists });
  }

  textOf(file: string): string {
    return notingHost(this.inputs).readFile(file) ?? "";
  }

  #follow(meaning: ExportMeaning, from: string, seen: Set<string>): "type" | "value" | undefined {
    if (typeof meaning === "string") return meaning;
    const { specifier, name } = meaning;
    const target = this.#find(specifier, from, true);
    if (!target || seen.has(`${name} of ${target}`)) return undefined;
    seen.add(`${name} of ${target}`);
    const { named, stars } = this.#exportsOf(target);
    const own = named.get(name);
    if (own) return this.#follow(own, target, seen);
    const kinds = stars.map((star) => {
      const kind = this.#follow({ specifier: star.specifier, name }, target, seen);
      return kind && star.isType ? "type" : kind;
    });
    return kinds.includes("value") ? "value" : kinds.find(Boolean);
  }

  #exportsOf(file: string): Exports {
    const exports = this.#exports.get(file) ?? exportsOf(parse(file, this.textOf(file)));
    this.#exports.set(file, exports);
    return exports;
  }

  /**
   * Every input costs each warm run a system call, so an inexact lookup does not record the paths that were missing.
   */
  #find(specifier: string, from: string, isExact: boolean): string | undefined {
    const key = `${isExact} ${specifier} from ${from}`;
    if (!this.#files.has(key)) this.#files.set(key, this.#resolve(specifier, from, notingHost(this.inputs, isExact)));
    return this.#files.get(key);
  }

  #resolve(specifier: string, from: string, host: ts.ModuleResolutionHost): string | undefined {
    const projects = (specifier.startsWith(".") ? [] : [from, this.entry]).map((one) => optionsOf(one, this.inputs));
    const { paths, pathsBasePath, baseUrl } = projects.find((one) => one.paths ?? one.baseUrl) ?? {};
    const options: ts.CompilerOptions = {
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowJs: true,
      customConditions: ["node", ...projects.flatMap((one) => one.customConditions ?? [])],
      ...{ paths, pathsBasePath, baseUrl },
      ...(specifier.startsWith("#") && outputFor(from, this.inputs)),
    };
    return ts.resolveModuleName(specifier, from, options, host).resolvedModule?.resolvedFileName;
  }
}
