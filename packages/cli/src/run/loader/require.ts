// The one file that uses private parts of Node. On Node 20 `require` has no hooks, on 22 `require.resolve` passes them
// by, and before 26 CommonJS that a hook has supplied gets a lesser `require`.
import { readFileSync } from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { tellWatcherOf } from "../../cache/watch-log.js";
import { findAlias, findFile, findRefused, isPath, pathFrom, sourceOf } from "./find-file.js";
import { compiledOf, isOwnCode, lookupsFor } from "./own-files.js";
import { suppliedFile } from "./resolve.js";

interface Loading extends NodeJS.Module {
  _compile(code: string, file: string, format: string): void;
}

const internals = Module as unknown as {
  _extensions: { ".js"(module: Loading, file: string): void };
  _resolveFilename(
    specifier: string,
    parent?: Partial<NodeJS.Module>,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
  _load(file: string, parent: null, isMain: boolean): unknown;
};

/** `hasHooks` says that the imports of an ES module pass the loader even when that module is required. */
export function hookRequire(hasHooks: boolean): void {
  hookResolution();
  const loadAsNode = internals._extensions[".js"];
  // Node sends here every file whose extension it does not know.
  internals._extensions[".js"] = (loading, file) => {
    // Node leaves an imported module without a parent, which old code takes to mean that it is the entry.
    if (loading.id !== ".") loading.parent ??= module;
    if (!isOwnCode(file)) return loadAsNode(loading, file);
    const { format, code } = compiledOf(file, { isFresh: true });
    const run = (): void => loading._compile(code ?? readFileSync(file, "utf8"), file, format);
    if (format === "commonjs" || hasHooks) return run();
    try {
      if (code === undefined) return run();
    } catch (error) {
      if (!/^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE|UNSUPPORTED_DIR|IMPORT_A)/.test(Object(error).code)) throw error;
    }
    loading._compile(compiledOf(file, { forRequire: true }).code ?? readFileSync(file, "utf8"), file, "commonjs");
  };
}

function hookResolution(): void {
  const resolveAsNode = internals._resolveFilename;
  internals._resolveFilename = (specifier, parent, isMain, options) => {
    const resolve = (one: string): string => resolveAsNode.call(Module, one, parent, isMain, options);
    const importer = parent?.filename;
    if (!importer || options?.paths || isBuiltin(specifier)) return resolve(specifier);
    const isOwn = isOwnCode(importer);
    const found = isOwn ? (suppliedFile(specifier) ?? findOwn(specifier, importer)) : undefined;
    try {
      const file = resolve(found ?? specifier);
      tellWatcherOf(file);
      return (isOwn && sourceOf(file, importer)) || file;
    } catch (error) {
      const file =
        isOwn && !isPath(specifier)
          ? findRefused(specifier, importer, conditionsFor(importer))
          : suppliedFile(specifier);
      if (!file) throw error;
      return resolve(file);
    }
  };
}

function findOwn(specifier: string, importer: string): string | undefined {
  return isPath(specifier)
    ? findFile(pathFrom(importer, specifier), importer)
    : findAlias(specifier, importer, conditionsFor(importer));
}

function conditionsFor(importer: string): string[] {
  return ["node", "require", ...lookupsFor(importer).flatMap(({ conditions }) => conditions)];
}

/** The exports of a file that is resolved already. */
export function requireFile(file: string, from: string): unknown {
  const isChildsEntry = !process.mainModule && process.argv[1] === file;
  return isChildsEntry ? internals._load(file, null, true) : createRequire(from)(file);
}
