import { createHash } from "node:crypto";
import { dirname, extname, relative, resolve, sep } from "node:path";
import type { OnLoadResult, Plugin } from "esbuild";
import { isInside, isInstalled, specifierOf } from "../../files/folders.js";
import { distFolder } from "../../installation.js";
import { isCodeFile, type Source } from "../../sources/source.js";
import { reprint } from "./esbuild.js";
import { type Linked, Linker, type Linking } from "./linker.js";
import { endingLike, isDeclaredModule, loaderOf, readModule } from "./module-files.js";
import { factsName, portableName, scopeName } from "./names-in-bundle.js";

const namespace = "facts";

/** An installed ES module that matches none of these does not need scanning. */
const signsOfLinks = /\brequire\b|createRequire|\bimport\s*[.(]|__(dir|file)name/;

/** Gives esbuild each module as prepared by the linker, and records it in `modules`. */
export function linkedFiles(source: Source, settings: Omit<Linking, "bundler">, modules: Map<string, Linked>): Plugin {
  const { folder, project, isFolder } = settings;

  async function load(file: string, linking: Linking): Promise<OnLoadResult | undefined> {
    if (file.endsWith(".node")) return addon(file);
    if (isInside(distFolder, file) || !(isCodeFile(file) || extname(file) === "" || file === source.id))
      return undefined;
    const [text, loader, resolveDir] = [readModule(file), loaderOf(file), dirname(file)];
    if (isInstalled(file) && !signsOfLinks.test(text) && isDeclaredModule(file)) return { contents: text, loader };
    const module = modules.get(file) ?? (await new Linker(file, linking).link(text));
    modules.set(file, module);
    if (module.isScript) {
      const id = JSON.stringify(scriptId(file, module, folder));
      // In a package of ES modules, esbuild would not treat the stand-in as CommonJS.
      const call = (target: string): string => `${scopeName}.commonJs(${id}, ${target}, ${module.facts});`;
      const asModule = `const module = { exports: {} }; ${call("module")} export default module.exports;`;
      return { contents: isDeclaredModule(file) ? asModule : call("module"), loader: "js", resolveDir };
    }
    const prelude = `import ${factsName}_ from "${namespace}:"; var ${factsName} = ${factsName}_; `;
    const code = module.facts ? prelude + module.code : module.code;
    const withMetadata = loader.startsWith("ts") && project.withDecoratorMetadata(file, code);
    if (withMetadata) return { contents: withMetadata, loader, resolveDir };
    const tsconfigRaw = /\bclass\b/.test(code) || loader.endsWith("x") ? project.otherSettings(file) : undefined;
    if (!tsconfigRaw) return { contents: code, loader, resolveDir };
    const compiled = await reprint({ code }, { loader, tsconfigRaw, sourcefile: file, sourcemap: "inline" });
    return { contents: compiled.code, loader, resolveDir };
  }

  function addon(file: string): OnLoadResult {
    const text = "One file cannot hold a native addon. Build a folder, or leave its package out with --external.";
    if (!isFolder) return { errors: [{ text }] };
    const location = { file, line: 1, column: 1 };
    const findings = [{ kind: "place", path: file, isWhole: true, role: "read", location } as const];
    modules.set(file, {
      code: "",
      isScript: false,
      findings,
      started: [],
      strings: new Map(),
      targets: [],
      loadsByName: false,
      needsDeniedEffects: false,
    });
    const facts = `${scopeName}.file(${JSON.stringify(specifierOf(file, folder))})`;
    return { contents: `const own = ${facts}; module.exports = own.require(own.filename);`, loader: "js" };
  }

  return {
    name: "linked-files",
    setup(bundler) {
      bundler.onLoad({ filter: /./, namespace: "file" }, ({ path }) => load(path, { ...settings, bundler }));
      // The links go into a separate module, where no user variable can shadow `require`.
      bundler.onResolve({ filter: new RegExp(`^${namespace}:$`) }, ({ importer }) => ({
        namespace,
        path: specifierOf(importer, folder) + endingLike(importer),
        sideEffects: false,
      }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => {
        const file = resolve(folder, path.slice(0, -extname(path).length));
        return { contents: `export default /* @__PURE__ */ ${modules.get(file)?.facts};`, resolveDir: dirname(file) };
      });
    },
  };
}

/** The key of a CommonJS module's code. Two versions of a package have the same path, so a hash is added. */
export function scriptId(file: string, { code }: Linked, folder: string): string {
  const name = portableName(relative(folder, file).replaceAll(sep, "/"), folder);
  return `${name} ${createHash("sha256").update(code).digest("hex").slice(0, 6)}`;
}
