import type { Spec } from "@sigline/spec";
import { distFolder } from "../installation.js";
import { bundle } from "../modules/bundle.js";
import { outsideModules } from "../modules/outside.js";
import { allChecks, allExecHandlers, allParameters } from "../packed/needs.js";
import { packSpec } from "../packed/packed-spec.js";
import { validatorTable } from "../packed/validators.js";
import { bundledFiles } from "./notices.js";
import type { Habits } from "./user-bundle.js";

/** The name under which the runtime finds the user's bundle. */
export const userBundleName = "__siglineModules";

export interface Wants extends Habits {
  sourceMap: boolean;
}

/** The spec, its validators and as much of the runtime as it can call for. Always minified: nobody debugs it here. */
export async function bundleRuntime(spec: Spec, wants: Wants): Promise<{ code: string; bundled: string[] }> {
  const { code, metafile } = await bundle({
    absWorkingDir: distFolder,
    stdin: { contents: entryOf(spec, wants), resolveDir: distFolder },
    minify: true,
    legalComments: "none",
    // Packages such as jsonc-parser can be bundled only from their ES modules.
    mainFields: ["module", "main"],
    plugins: [outsideModules()],
  });
  return { code, bundled: bundledFiles(metafile, distFolder) };
}

function entryOf(spec: Spec, wants: Wants): string {
  const hasExec = allExecHandlers(spec).length > 0;
  return `
    import { runBuilt } from "./run-built.js";
    import { asIfImported, ownFacts, useOwnSourceMap } from "./own-file.js";
    ${wants.sourceMap ? "useOwnSourceMap();" : ""}
    runBuilt({
      spec: ${JSON.stringify(packSpec(spec))},
      validators: ${validatorTable(allChecks(spec))},
      parts: { ${partsOf(spec, hasExec).join(", ")} },
      declareModules(scope) {
        ${userBundleName}(scope, ${wants.usesOwnFile ? "ownFacts().require, ownFacts()" : "process.getBuiltinModule"});
      },
      ${wants.checksForEntry ? "aroundImport: asIfImported," : ""}
      ${hasExec ? "folder: ownFacts().dirname," : ""}
    });`;
}

function partsOf(spec: Spec, hasExec: boolean): string[] {
  const hasPrompt = allParameters(spec).some(({ prompt }) => prompt);
  const names = ["help", "problems", "completion", "table", hasPrompt && "prompt", hasExec && "exec"];
  const parts = names.flatMap((name) => (name ? `${name}: () => import("./${name}.js")` : []));
  const libraries = '{ yaml: () => require("yaml"), toml: () => require("toml-eslint-parser") }';
  return spec.config ? [...parts, `config: () => require("./config.js").createNodeConfigPart(${libraries})`] : parts;
}
