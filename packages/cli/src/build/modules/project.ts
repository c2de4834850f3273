// The tsconfig settings that esbuild misses, since it reads only the nearest tsconfig and follows no references.
import { basename, dirname, join, resolve } from "node:path";
import type { ImportKind, PluginBuild } from "esbuild";
import ts from "typescript";
import { Inputs } from "../../cache/inputs.js";
import { foldersFrom, isInstalled, specifierOf } from "../../files/folders.js";
import { isFile } from "../../files/stamp.js";
import { toJavaScript } from "../../run/compile/javascript.js";
import { emitsMetadata } from "../../run/compile/metadata.js";
import { parse, syntaxErrorsOf } from "../../run/compile/parse.js";
import { Targets } from "../../run/compile/targets.js";
import { nodeHost, outputOf, tsconfigOf } from "../../sources/extractor.js";
import type { Source } from "../../sources/source.js";
import { withInlineMap } from "../mapped-text.js";
import { resolveAsInRun, resolvePlainly } from "./esbuild.js";

const jsxNames = new Map([
  [ts.JsxEmit.ReactJSX, "react-jsx"],
  [ts.JsxEmit.ReactJSXDev, "react-jsxdev"],
]);

export class BuildProject {
  readonly #host = nodeHost();
  readonly #entry: ts.CompilerOptions;
  /** The custom conditions of every tsconfig read so far. */
  readonly conditions: Set<string> = new Set();

  constructor(readonly source: Source) {
    this.#entry = source.kind === "package" ? {} : this.#optionsOf(source.id);
  }

  #optionsOf(file: string): ts.CompilerOptions {
    const options = tsconfigOf(file, this.#host)?.options ?? {};
    for (const condition of options.customConditions ?? []) this.conditions.add(condition);
    return options;
  }

  /** Rewrites a specifier so that esbuild finds the same file as TypeScript did. */
  async redirect(specifier: string, importer: string, kind: ImportKind, bundler: PluginBuild): Promise<string> {
    if (isInstalled(importer)) return specifier;
    const resolveDir = dirname(importer);
    const options = [this.#optionsOf(importer), this.#entry];
    if (specifier.startsWith(".")) {
      // In TypeScript, "./x.js" means x.ts even when an old x.js lies beside it.
      const original = specifier.replace(/\.([cm]?)j(sx?)$/, ".$1t$2");
      const isShadowed = [specifier, original].every((one) => isFile(resolve(resolveDir, one)));
      return isShadowed && /\.[cm]?tsx?$/.test(importer) ? original : specifier;
    }
    for (const path of options.flatMap((one) => aliasTargets(specifier, one))) {
      const found = await resolvePlainly(bundler, { path, resolveDir, kind });
      if (found && !/\.d\.[cm]?ts$/.test(found.path)) return specifierOf(found.path, resolveDir);
    }
    const source = specifier.startsWith("#") && this.#sourceOfOutput(specifier, importer);
    if (source) return specifierOf(source, resolveDir);
    return (await resolveAsInRun(bundler, { path: specifier, resolveDir, kind }))?.specifier ?? specifier;
  }

  /** A `#` import that names a file of `outDir` means its source. */
  #sourceOfOutput(specifier: string, importer: string): string | undefined {
    const output = outputOf(tsconfigOf(importer, this.#host));
    if (!output) return undefined;
    const customConditions = ["node", ...this.conditions];
    const options = { ...output, customConditions, moduleResolution: ts.ModuleResolutionKind.Bundler };
    const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, this.#host);
    return resolvedModule?.extension.match(/^\.[cm]?tsx?$/) ? resolvedModule.resolvedFileName : undefined;
  }

  /** esbuild emits no decorator metadata, so a module that needs it is compiled as for a run, with an inline map. */
  withDecoratorMetadata(file: string, code: string): string | undefined {
    const options = code.includes("@") ? tsconfigOf(file, this.#host)?.options : undefined;
    const parsed = options?.emitDecoratorMetadata && parse(file, code);
    if (!parsed || !emitsMetadata(parsed, options) || syntaxErrorsOf(parsed).length > 0) return undefined;
    const { text, mappings = "" } = toJavaScript(parsed, options, new Targets(file, this.source.id, new Inputs()));
    return withInlineMap({
      code: text,
      map: { version: 3, sources: [basename(file)], sourcesContent: [code], mappings },
    });
  }

  /** The settings to compile a file with, if esbuild would pick a different tsconfig. */
  otherSettings(file: string): string | undefined {
    const config = isInstalled(file) ? undefined : tsconfigOf(file, this.#host);
    const places = foldersFrom(dirname(file)).map((folder) => join(folder, "tsconfig.json"));
    if (!config || resolve(config.path) === places.find(isFile)) return undefined;
    const { jsx, target = ts.ScriptTarget.ESNext, useDefineForClassFields, ...rest } = config.options;
    const compilerOptions = {
      jsx: jsx && jsxNames.get(jsx),
      jsxFactory: rest.jsxFactory,
      jsxFragmentFactory: rest.jsxFragmentFactory,
      jsxImportSource: rest.jsxImportSource,
      experimentalDecorators: rest.experimentalDecorators,
      verbatimModuleSyntax: rest.verbatimModuleSyntax,
      useDefineForClassFields: useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
    };
    return JSON.stringify({ compilerOptions });
  }
}

/** Where `paths` and `baseUrl` send a specifier, in the order to try. */
function aliasTargets(specifier: string, { paths = {}, baseUrl, pathsBasePath }: ts.CompilerOptions): string[] {
  const fits = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return pattern === specifier ? [{ rank: Infinity, targets }] : [];
    if (!specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) return [];
    const middle = specifier.slice(start.length, specifier.length - end.length);
    return [{ rank: start.length, targets: targets.map((target) => target.replace("*", () => middle)) }];
  });
  const [best] = fits.sort((a, b) => b.rank - a.rank);
  const targets = best?.targets ?? (baseUrl ? [specifier] : []);
  return targets.map((target) => resolve(baseUrl ?? String(pathsBasePath), target));
}
