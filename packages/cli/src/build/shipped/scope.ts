// The replacement for Node's loader that the user's modules get in a built CLI.
import type { PathForm } from "../scan/path-values.js";

/** The location of a built CLI. Only the entry knows it, and only the entry can always use `import()`. */
export interface Site {
  /** The entry. */
  readonly file: string;
  importModule(specifier: string): Promise<unknown>;
  /** In a folder build: the folder with all other files, and its subfolder that mirrors the source's folder. */
  folders?: { parts: string; source: string };
}

/** For each specifier that was bundled, the function that loads it. */
type Links = [specifier: string, load: () => unknown][];

/** A module's `import.meta`, `__filename` and `__dirname`, and any `require` or `import()` that was not inlined. */
export interface FileFacts {
  readonly filename: string;
  readonly dirname: string;
  readonly meta: object;
  require: NodeJS.Require;
  import(specifier: unknown): Promise<unknown>;
  /** The module was started as a worker or a child process. */
  isEntry: boolean;
}

type CommonJs = (exports: unknown, require: unknown, module: unknown, ...place: [string, string, FileFacts]) => void;

export const workerKey = "sigline.worker";

const builtin = process.getBuiltinModule;

/** Bundled code sees this as `__sigline`. A module's `key` is its path from the source's folder. */
export class Scope {
  /** For each module that the spec names or that is started by its path, a function that evaluates it. */
  modules: [specifier: string, evaluate: () => Promise<unknown>][] = [];
  /** The code of each CommonJS module. It is kept outside the bundle, which runs in strict mode. */
  code: Record<string, CommonJs> = {};
  /** The key of the module that this thread was started for. */
  entryKey?: string;
  /** The module whose `require` is running. */
  #requirer?: object;

  constructor(readonly site: Site) {}

  /** The path of a file of a folder build. */
  pathOf(file: string): string {
    return builtin("node:path").join(this.site.folders?.parts ?? "", file);
  }

  urlOf(file: string): string {
    return hrefOf(this.pathOf(file));
  }

  /**
   * The file to start instead of a module. A folder build has a `starter`, and a one-file build starts itself with the
   * key.
   */
  entry(key: string, starter: string, form: PathForm): string | URL {
    const { folders, file } = this.site;
    if (!folders) builtin("node:worker_threads").setEnvironmentData(workerKey, key);
    const path = folders ? this.pathOf(starter) : file;
    if (form === "path") return path;
    return form === "href" ? hrefOf(path) : new URL(hrefOf(path));
  }

  /** Everything is computed lazily, since `node:module` is slow to load. */
  file(key?: string, required: Links = [], imported: Links = []): FileFacts {
    const { site } = this;
    const filename = (): string => (key && site.folders ? this.pathOf(`${site.folders.source}/${key}`) : site.file);
    const dirname = (): string => builtin("node:path").dirname(filename());
    const nodeRequire = (): NodeJS.Require => builtin("node:module").createRequire(filename());
    const require = (id: string): unknown => (linkOf(required, id) ?? (() => builtin(id) ?? nodeRequire()(id)))();
    for (const name of ["resolve", "cache", "extensions"] as const)
      Object.defineProperty(require, name, { get: () => nodeRequire()[name], configurable: true });
    const urlOf = (specifier: string): string | undefined =>
      /^(\.{0,2}\/|\w+:)/.test(specifier) ? new URL(specifier, hrefOf(filename())).href : undefined;
    const resolve = (specifier: string): string =>
      urlOf(specifier) ?? (builtin(specifier) ? `node:${specifier}` : hrefOf(nodeRequire().resolve(specifier)));
    const isEntry = key !== undefined && key === this.entryKey;
    let meta: object | undefined;
    return {
      get filename() {
        return filename();
      },
      get dirname() {
        return dirname();
      },
      get meta() {
        meta ??= { filename: filename(), dirname: dirname(), url: hrefOf(filename()), resolve, main: isEntry };
        return meta;
      },
      require: Object.assign(require, { main: process.mainModule }) as NodeJS.Require,
      async import(specifier) {
        const text = String(specifier);
        const link = linkOf(imported, text.replace(/\?.*/s, ""));
        return link ? link() : site.importModule(urlOf(text) ?? text);
      },
      isEntry,
    };
  }

  /** Evaluates a CommonJS module, and adds Node's usual properties to the bundler's bare `module`. */
  commonJs(id: string, module: { exports: unknown }, facts: FileFacts): void {
    const { filename, dirname, isEntry } = facts;
    const require = (specifier: string): unknown => {
      this.#requirer = module;
      try {
        return facts.require(specifier);
      } finally {
        this.#requirer = undefined;
      }
    };
    Object.setPrototypeOf(require, facts.require);
    if (isEntry) facts.require.main = module as NodeJS.Module;
    const shared = { filename, path: dirname, paths: [], children: [], require };
    const parent = isEntry ? null : (this.#requirer ?? { ...shared, id: ".", exports: {} });
    const whole = Object.assign(module, shared, { id: filename, parent, loaded: false });
    this.code[id]?.call(module.exports, module.exports, require, module, filename, dirname, facts);
    whole.loaded = true;
  }
}

function linkOf(links: Links, specifier: string): (() => unknown) | undefined {
  return links.find(([name]) => name === specifier)?.[1];
}

function hrefOf(path: string): string {
  return builtin("node:url").pathToFileURL(path).href;
}
