// Resolves imports. Every result goes through Node's resolver, so links, URLs and packages behave as under Node.
import { isBuiltin, type ResolveFnOutput, type ResolveHook, type ResolveHookContext } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isFile, statOf } from "../../files/stamp.js";
import { distFolder, suppliedModules } from "../../installation.js";
import { SourceError } from "../../sources/source-error.js";
import { type ImportRequest, requestOf } from "../compile/compiled.js";
import { bridgeUrl } from "./bridge.js";
import { findAlias, findFile, findRefused, isPath, pathFrom, sourceOf } from "./find-file.js";
import { compiledOf, fileOf, isEntry, isOwnCode, lookupsFor } from "./own-files.js";
import { type Steps, settled } from "./steps.js";

type NextResolve = Parameters<ResolveHook>[2];

export function* resolve(text: string, given: ResolveHookContext, next: NextResolve): Steps<ResolveFnOutput> {
  const request = requestOf(text);
  const specifier = request?.specifier ?? text;
  const parentURL = request?.from ?? given.parentURL;
  const context = withConditions(specifier, { ...given, parentURL });
  const importer = fileOf(parentURL);
  const supplied = suppliedFile(specifier);
  const isOwn =
    parentURL === undefined || request?.from !== undefined || (importer !== undefined && isOwnCode(importer));

  let target: ResolveFnOutput;
  try {
    if (supplied && isOwn) target = yield* settled(next(pathToFileURL(supplied).href, context));
    else if (isOwn && !isBuiltin(specifier)) target = yield* resolveOwn(specifier, context, next, request?.kind);
    else target = yield* settled(next(specifier, context));
  } catch (error) {
    if (!supplied) throw importer && isOwn && !request?.from ? located(error, specifier, importer, request) : error;
    target = yield* settled(next(pathToFileURL(supplied).href, context));
  }
  if (!request || !needsBridge(request, fileOf(target.url))) return target;
  return { url: bridgeUrl({ ...request, from: parentURL, url: target.url }), format: "module", shortCircuit: true };
}

function needsBridge({ kind }: ImportRequest, file: string | undefined): boolean {
  if (kind === "dynamic" && file && isOwnCode(file)) return compiledOf(file).format === "commonjs";
  return kind !== "locates";
}

export function suppliedFile(specifier: string): string | undefined {
  const file = suppliedModules.get(specifier);
  return file && join(distFolder, file);
}

/** Adds the `customConditions` that the importer's types were resolved with. */
export function withConditions(specifier: string, context: ResolveHookContext): ResolveHookContext {
  const importer = isBare(specifier) ? fileOf(context.parentURL) : undefined;
  if (!importer || !(isEntry(importer) || isOwnCode(importer))) return context;
  const custom = lookupsFor(importer).flatMap(({ conditions }) => conditions);
  return custom.length > 0 ? { ...context, conditions: [...context.conditions, ...custom] } : context;
}

function isBare(specifier: string): boolean {
  return !isPath(specifier) && !isBuiltin(specifier) && !/^(file|data|node|https?):/.test(specifier);
}

function* resolveOwn(
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve,
  kind: ImportRequest["kind"] | undefined,
): Steps<ResolveFnOutput> {
  const { parentURL } = context;
  // A worker or a child starts from a URL, and has no importer.
  const importer = fileOf(parentURL) ?? "";
  const resolveFile = (file: string, suffix = ""): Steps<ResolveFnOutput> =>
    settled(next(pathToFileURL(file).href + suffix, context));
  // `import.meta.resolve` may well be asked for a folder.
  const find = (path: string): string | undefined =>
    kind === "locates" && statOf(path)?.isDirectory() ? undefined : findFile(path, importer);

  if (isPath(specifier) || specifier.startsWith("file:")) {
    const url = URL.canParse(specifier, parentURL) ? new URL(specifier, parentURL) : undefined;
    const byUrl = url?.protocol === "file:" && !/%(?![\da-f]{2})/i.test(specifier) && find(fileOf(url.href) as string);
    if (byUrl) return yield* resolveFile(byUrl, url.search + url.hash);
    // A file's name may have a # or a %.
    const byPath = isPath(specifier) && find(pathFrom(importer, specifier));
    return yield* byPath ? resolveFile(byPath) : settled(next(specifier, context));
  }

  const alias = isBare(specifier) && importer ? findAlias(specifier, importer, context.conditions) : undefined;
  if (alias) return yield* resolveFile(alias);
  try {
    const target = yield* settled(next(specifier, context));
    const file = fileOf(target.url);
    const source = file && sourceOf(file, importer);
    return source ? yield* resolveFile(source) : target;
  } catch (error) {
    const missing = fileOf((error as { url?: string }).url?.toString());
    const found = missing ? find(missing) : importer && findRefused(specifier, importer, context.conditions);
    if (!found) throw error;
    return yield* resolveFile(found);
  }
}

/**
 * Adds the import statement's location to an error. An `import()` error is left unchanged, since a program may catch
 * it.
 */
function located(error: unknown, specifier: string, importer: string, request: ImportRequest | undefined): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!code?.startsWith("ERR_") || request?.kind === "locates" || !isFile(importer)) return error;
  const [, line, column] = compiledOf(importer).imports.find(([one]) => one === specifier) ?? [];
  if (line === undefined || column === undefined) return error;
  const isMissing = code === "ERR_MODULE_NOT_FOUND" || code === "ERR_UNSUPPORTED_DIR_IMPORT";
  const failure = new SourceError([
    {
      severity: "error",
      code: "unresolved-import",
      message: `Could not resolve ${JSON.stringify(specifier)}.`,
      hint: isMissing ? "Check the path, or install the package." : message,
      location: { file: importer, line, column },
    },
  ]);
  return Object.assign(failure, { code });
}
