// Extracts the tool's own spec from its commands, and writes it as the module that src/start/tool-program.ts imports.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { formatDiagnostic } from "@sigline/spec";
import { allChecks, allModules } from "../src/packed/needs.js";
import { packSpec } from "../src/packed/packed-spec.js";
import { validatorTable } from "../src/packed/validators.js";
import { createExtractor, nodeHost } from "../src/sources/extractor.js";

export function describeTool(): void {
  const extractor = createExtractor(nodeHost());
  const { spec, diagnostics } = extractor.extract(resolve("src/commands/index.ts"), {
    specFolder: resolve("generated"),
  });
  if (!spec || diagnostics.length > 0) {
    for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
    process.exit(1);
  }

  spec.version = JSON.parse(readFileSync("package.json", "utf8")).version;
  const modules = allModules(spec).map(({ specifier }) => JSON.stringify(specifier));
  writeFileSync(
    "generated/tool-spec.js",
    `export const spec = ${JSON.stringify(packSpec(spec))};
export const validators = ${validatorTable(allChecks(spec))};
export const modules = new Map([${modules.map((module) => `[${module}, () => import(${module})]`).join(",\n")}]);
`,
  );
  writeFileSync(
    "generated/tool-spec.d.ts",
    `export const spec: import("../src/packed/packed-spec.js").PackedSpec;
export const validators: Map<string, () => import("../src/packed/packed-program.js").ValidatorMaker>;
export const modules: Map<string, () => Promise<unknown>>;
`,
  );
}
