// Patches private parts of Node's `require`. On Node 20 `require` has no hooks, on 22 `require.resolve` bypasses them,
// and before 26 CommonJS supplied by a hook gets an incomplete `require`.
import { readFileSync } from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { relative } from "node:path";
import { printable } from "@sigline/spec/text";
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

/** `hasHooks` means that an ES module's imports go through the loader even when the module is required. */
export function hookRequire(hasHooks: boolean): void {
  hookResolution();
  const loadAsNode = internals._extensions[".js"];
  // Node sends here every file whose extension it does not know.
  internals._extensions[".js"] = (loading, file) => {
    // Node leaves an imported module without a parent, which old code takes to mean that it is the entry.
    if (loading.id !== ".") loading.parent ??= module;
    if (!isOwnCode(file)) return loadAsNode(loading, file);
    const { format, code, imports } = compiledOf(file, { isFresh: true });
    const run = (): void => loading._compile(code ?? readFileSync(file, "utf8"), file, format);
    if (format === "commonjs" || hasHooks) return run();
    const isPlain = code === undefined || imports.every(([name]) => isBuiltin(name) || !code.includes(name));
    try {
      // If the module was already imported, Node returns it and ignores the text that it is given.
      return isPlain ? run() : loading._compile(noModule, file, "module");
    } catch (error) {
      if (code !== undefined && isBeingImported(error)) warnOfCopy(file);
      else if (needsHooks(error) || (!isPlain && error instanceof SyntaxError)) warnIfImportedLater(file);
      else throw error;
    }
    loading._compile(compiledOf(file, { forRequire: true }).code ?? readFileSync(file, "utf8"), file, "commonjs");
  };
}

/** Invalid code, which Node rejects before it caches anything for the module. */
const noModule = "export export";

/** Without hooks, `require` resolves an ES module's imports by Node's own rules. */
function needsHooks(error: unknown): boolean {
  return /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE|UNSUPPORTED_(DIR|ESM_URL)|IMPORT_A)/.test(Object(error).code);
}

/** The module's import has not finished, as in a cycle, or the module has top-level `await`. */
function isBeingImported(error: unknown): boolean {
  return /^ERR_(REQUIRE_(CYCLE|ASYNC)_MODULE|INTERNAL_ASSERTION)$/.test(Object(error).code);
}

const copied = new Set<string>();

/** The hooks' thread cannot report an import to this thread, so the check waits until the process exits. */
function warnIfImportedLater(file: string): void {
  if (copied.size === 0) process.once("exit", () => [...copied].filter(isImported).forEach(warnOfCopy));
  copied.add(file);
}

function isImported(file: string): boolean {
  try {
    (new Module(file) as Loading)._compile(noModule, file, "module");
    return true;
  } catch (error) {
    return !(error instanceof SyntaxError);
  }
}

function warnOfCopy(file: string): void {
  process.stderr.write(
    `warning: ${printable(relative("", file))} was loaded twice, by import and by require, and each copy has its own state.\n` +
      "  Load it in one way only, or use Node 22.15 or later.\n",
  );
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
