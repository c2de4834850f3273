import { resolve } from "node:path";
import type { Diagnostic } from "@sigline/spec";
import {
  type BuildFailure,
  type BuildOptions,
  build,
  type Message,
  type Metafile,
  type OnResolveArgs,
  type PluginBuild,
  type ResolveResult,
  type TransformOptions,
  transform,
} from "esbuild";
import { SourceError } from "../../sources/source-error.js";
import { type Mapped, withInlineMap } from "../mapped-text.js";
import { isMadeUp } from "./names-in-bundle.js";

/** The oldest Node that sigline supports. */
const target = "node20.19";

export interface Bundle {
  /** By their paths. */
  outputs: Map<string, Mapped>;
  metafile: Metafile;
  warnings: Diagnostic[];
}

/** Runs esbuild, and throws its errors as a `SourceError`. */
export async function bundle(options: BuildOptions & { absWorkingDir: string }): Promise<Bundle> {
  const common = { bundle: true, platform: "node", target, logLevel: "silent", write: false, metafile: true } as const;
  const { outputFiles, metafile, warnings } = await located(build({ ...options, ...common }), options.absWorkingDir);
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const outputs = new Map<string, Mapped>();
  for (const [path, code] of texts)
    if (!path.endsWith(".map"))
      outputs.set(path, { code, map: JSON.parse(texts.get(`${path}.map`) ?? "null") ?? undefined });
  return { outputs, metafile, warnings: warnings.map((one) => diagnosticOf(one, "warning", options.absWorkingDir)) };
}

/** Transforms code with esbuild, without bundling. An existing source map is carried through. */
export async function reprint({ code, map }: Mapped, options: TransformOptions): Promise<Mapped> {
  const text = withInlineMap({ code, map });
  const common = { target, platform: "node", legalComments: "inline", sourcemap: map && "external" } as const;
  const result = await located(transform(text, { ...common, ...options }), process.cwd());
  return { code: result.code.trimEnd(), map: result.map ? JSON.parse(result.map) : undefined };
}

async function located<T>(work: Promise<T>, folder: string): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    const thrown = errors.find(({ detail }) => detail instanceof SourceError)?.detail;
    throw thrown ?? new SourceError(errors.map((message) => diagnosticOf(message, "error", folder)));
  }
}

function diagnosticOf({ text, location }: Message, severity: Diagnostic["severity"], folder: string): Diagnostic {
  const isUnresolved = text.startsWith("Could not resolve");
  const isInFile = location && !isMadeUp(location.file);
  return {
    severity,
    code: isUnresolved ? "unresolved-import" : "cannot-bundle",
    message: text.endsWith(".") ? text : `${text}.`,
    hint: isUnresolved ? "Check the path, or install the package." : undefined,
    location: isInFile
      ? { file: resolve(folder, location.file), line: location.line, column: location.column + 1 }
      : undefined,
  };
}

const plainly = Symbol("resolved without our plugins");

/** Adds a resolver that `resolvePlainly` bypasses. */
export function onImport(
  bundler: PluginBuild,
  filter: RegExp,
  resolver: Parameters<PluginBuild["onResolve"]>[1],
): void {
  bundler.onResolve({ filter }, (request) => (request.pluginData === plainly ? undefined : resolver(request)));
}

export type ResolveRequest = Pick<OnResolveArgs, "path" | "resolveDir" | "kind">;

/** Resolves an import without our resolvers. Undefined if esbuild finds no file. */
export async function resolvePlainly(
  bundler: PluginBuild,
  request: ResolveRequest,
): Promise<ResolveResult | undefined> {
  const { path, resolveDir, kind } = request;
  const found = await bundler.resolve(path, { resolveDir, kind, pluginData: plainly });
  return found.errors.length === 0 ? found : undefined;
}

/** Like `resolvePlainly`, but also tries extensions on a package's `exports` target, as `sigline run` does. */
export async function resolveAsInRun(
  bundler: PluginBuild,
  request: ResolveRequest,
): Promise<(ResolveResult & { specifier: string }) | undefined> {
  for (const ending of ["", ".js", ".mjs", ".cjs", ".json", "/index.js", "/index.mjs", "/index.cjs"]) {
    const specifier = request.path + ending;
    const found = await resolvePlainly(bundler, { ...request, path: specifier });
    if (found) return { ...found, specifier };
  }
  return undefined;
}

/** The files that contributed code to a bundle. The metafile's paths are relative to `folder`. */
export function bundledFiles({ outputs }: Metafile, folder: string): string[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const paths = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  return paths.filter((path) => !isMadeUp(path)).map((path) => resolve(folder, path));
}
