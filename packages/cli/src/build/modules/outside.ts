// Stand-ins for the modules that stay outside a bundle. esbuild would turn an import of one into an `import` at the
// top of the bundle, which loads it for every command and is not valid in a function.
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { type BuildFailure, build, type OnResolveResult, type Plugin, type PluginBuild } from "esbuild";
import { isInside, isInstalled } from "../../files/folders.js";
import { manifestsFrom } from "../../files/manifest.js";
import { distFolder, suppliedModules, toolModules } from "../../installation.js";
import { packageNameOf } from "../../sources/source.js";
import { bundle, onImport, type ResolveRequest, resolveAsInRun, resolvePlainly } from "./esbuild.js";
import { installedFolder, isDeclaredModule, readModule } from "./module-files.js";
import { factsName, scopeName } from "./names-in-bundle.js";

/** How a stand-in gets its module: with `require`, with `require` of an ES module, or with `import()`. */
type Way = "commonjs" | "module" | "awaited";

const namespace = "outside";

/** Marks a target as a path inside a folder build. */
const carriedMark = "carried/";

/** Marks a target as a JSON pair: a file of an external package that Node would not find, and the import's specifier. */
const fileMark = "file:";

export interface Outside {
  isExternal(specifier: string): boolean;
  /** The path of a file that a folder build copies whole. Absent if the build copies nothing. */
  placeOf?(file: string): string | undefined;
}

/** Keeps Node's own modules and external or copied packages out of the bundle, and supplies sigline's modules. */
export function outsideModules({ isExternal, placeOf }: Outside): Plugin {
  const ways = new Map<string, Promise<Way>>();
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /./, namespace }, ({ path }) =>
        /^(namespace|await|awaited-namespace) /.test(path) ? { namespace, path } : { path, external: true },
      );
      onImport(bundler, placeOf ? /./ : /^[^.]|^\.\.?\/.*\.\w+$/, async (request) => {
        const { path, kind } = request;
        const needsTool = toolModules.includes(path);
        if (needsTool && !isExternal(path)) return { errors: [{ text: needsInstalling(path) }] };
        const supplied = needsTool ? undefined : suppliedModules.get(path);
        if (supplied) return { path: join(distFolder, supplied), sideEffects: false };
        if (/^(node|bun):/.test(path) || isBuiltin(path)) {
          const target = path.includes(":") ? path : `node:${path}`;
          // Leave a call unchanged, in case the function's text is evaluated elsewhere.
          if (kind !== "import-statement") return { path: target, external: true };
          return { ...standInFor("commonjs", target), sideEffects: false };
        }
        if (isExternal(path)) return externalModule(bundler, request);
        const found = placeOf && (await resolvePlainly(bundler, request));
        const place = found && placeOf?.(found.path);
        if (!found || !place) return undefined;
        if (kind === "require-call") return standInFor("commonjs", carriedMark + place);
        const way = ways.get(found.path) ?? wayToImport(found.path);
        ways.set(found.path, way);
        return { ...standInFor(await way, carriedMark + place), sideEffects: found.sideEffects };
      });
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => {
        const space = path.indexOf(" ");
        return { contents: standIn(path.slice(0, space), path.slice(space + " (".length, -")".length)) };
      });
    },
  };
}

/**
 * Loads the same file as `sigline run`. `require` and `import()` have different conditions, and ignore the tsconfig's.
 */
async function externalModule(bundler: PluginBuild, request: ResolveRequest): Promise<OnResolveResult> {
  const { path, kind, resolveDir } = request;
  const asWritten = kind === "require-call" ? { path, external: true } : standInFor("awaited", path);
  const file = (await resolveAsInRun(bundler, request))?.path;
  if (!file) return asWritten;
  const way = kind !== "require-call" && isEsModule(file) ? "awaited" : "commonjs";
  if (file === (way === "awaited" ? await importedByNode(request) : requiredByNode(request)))
    return kind === "require-call" ? asWritten : standInFor(way, path);
  const name = packageNameOf(path);
  const folder = name && installedFolder(name, resolveDir);
  // Node alone resolves the imports of an installed package.
  if (!folder || !isInside(folder, file) || isInstalled(resolveDir)) return asWritten;
  return standInFor(way, fileMark + JSON.stringify([`${name}/${relative(folder, file).replaceAll(sep, "/")}`, path]));
}

function requiredByNode({ path, resolveDir }: ResolveRequest): string | undefined {
  try {
    return createRequire(join(resolveDir, sep)).resolve(path);
  } catch {
    return undefined;
  }
}

/** Asks esbuild, with Node's plain rules, since Node cannot resolve an import from another folder. */
async function importedByNode({ path, resolveDir }: ResolveRequest): Promise<string | undefined> {
  let file: string | undefined;
  const setup = (bundler: PluginBuild): void =>
    bundler.onLoad({ filter: /./ }, (loaded) => {
      file = loaded.path;
      return { contents: "" };
    });
  await bundle({
    absWorkingDir: resolveDir,
    stdin: { contents: `import ${JSON.stringify(path)};`, resolveDir },
    conditions: ["module-sync"],
    tsconfigRaw: {},
    plugins: [{ name: "first-file", setup }],
  }).catch(() => {});
  const name = packageNameOf(path) ?? "";
  const [manifest] = manifestsFrom(installedFolder(name, resolveDir) ?? resolveDir);
  const isSpelledOut =
    path === name || manifest?.fields.exports !== undefined || file?.endsWith(join(path.slice(name.length)));
  return isSpelledOut ? file : undefined;
}

/** Whether a bundled module is the stand-in of a copied package that has top-level `await`. */
export function awaitsForCarried(path: string): boolean {
  return path.startsWith(`${namespace}:await (${carriedMark}`);
}

function needsInstalling(specifier: string): string {
  return `${specifier} needs the compiler, which a build cannot hold. Add --external sigline, and install sigline beside the build`;
}

function standInFor(way: Way, target: string): OnResolveResult {
  return { namespace, path: nameOf(way, target) };
}

/** A stand-in's name must not end with its target's extension, since esbuild treats any `.mjs` as an ES module. */
function nameOf(way: string, target: string): string {
  return `${way} (${target})`;
}

/** Only CommonJS can have exports that are unknown until run time, so an ES module's exports pass through CommonJS. */
function standIn(way: string, target: string): string {
  const quoted = JSON.stringify(target);
  const [path, url] = addressesOf(target);
  const helper = (name: string): string => JSON.stringify(nameOf(name, target));
  const exportAll = (name: string): string => `export * from ${helper(name)}; export { default } from ${helper(name)};`;
  switch (way) {
    case "module":
      return exportAll("namespace");
    case "namespace":
      return asCommonJs(`require(${path})`);
    case "awaited":
      return `import ${helper("await")}; ${exportAll("awaited-namespace")}`;
    case "await":
      return `(${scopeName}.awaited ??= {})[${quoted}] = await ${scopeName}.site.importModule(${url}); export {};`;
    case "awaited-namespace":
      return asCommonJs(`${scopeName}.awaited[${quoted}]`);
    default:
      // Deno treats any `module.exports = require(…)` in a file as a re-export, and fails if it names a built-in.
      return `const found = require(${path}); module.exports = found;`;
  }
}

/** The expressions to pass to `require` and to `import()` for a target. */
function addressesOf(target: string): [path: string, url: string] {
  if (target.startsWith(`${carriedMark}node_modules/`)) {
    const place = JSON.stringify(target.slice(carriedMark.length));
    return [`${scopeName}.pathOf(${place})`, `${scopeName}.urlOf(${place})`];
  }
  if (!target.startsWith(fileMark)) return [JSON.stringify(target), JSON.stringify(target)];
  // Another version of the package may lack the file.
  const [file, specifier] = (JSON.parse(target.slice(fileMark.length)) as string[]).map((one) => JSON.stringify(one));
  const places = `${factsName}.require.resolve.paths(${file}).map((folder) => folder + "/" + ${file})`;
  const found = `${places}.find(require("node:fs").existsSync)`;
  return [
    `${found} ?? ${specifier}`,
    `((found) => found ? require("node:url").pathToFileURL(found).href : ${specifier})(${found})`,
  ];
}

function asCommonJs(expression: string): string {
  return `const loaded = ${expression};
    Object.defineProperty(exports, "__esModule", { value: true });
    for (const key of Object.keys(loaded))
      if (key !== "__esModule") Object.defineProperty(exports, key, { enumerable: true, get: () => loaded[key] });`;
}

function isEsModule(file: string): boolean {
  return /\.m?js$/.test(file) && (isDeclaredModule(file) || /^(import|export)[ {*]/m.test(readModule(file)));
}

/**
 * `require` rejects a module if it or its imports have top-level `await`. esbuild's CommonJS output detects the same.
 */
async function wayToImport(file: string): Promise<Way> {
  if (!isEsModule(file)) return "commonjs";
  try {
    const stdin = { contents: `import ${JSON.stringify(file)};`, resolveDir: dirname(file) };
    await build({ stdin, bundle: true, write: false, platform: "node", conditions: [], logLevel: "silent" });
    return "module";
  } catch (error) {
    return (error as BuildFailure).errors.some(({ text }) => /top-level await/i.test(text)) ? "awaited" : "module";
  }
}
