// Gives each format the names that only the other has, in a file that uses them.
import ts from "typescript";
import { type Edit, replacing } from "../../code/edits.js";
import { bindingsOf } from "./bindings.js";
import { type Compiled, helpersCode } from "./compiled.js";
import type { NameUsage } from "./usage.js";

const commonJsNames: Record<string, string> = {
  require: `${helpersCode}.createRequire(import.meta.url)`,
  module: "{ exports: {}, filename: import.meta.filename, parent: {} }",
  exports: "{}",
  __filename: "import.meta.filename",
  __dirname: "import.meta.dirname",
};

export function globalEdits(usage: NameUsage, format: Compiled["format"]): Edit[] {
  if (format === "commonjs") return usage.metas.map((meta) => replacing(meta, `${helpersCode}.metaOf(__filename)`));
  const statements = Object.entries(commonJsNames)
    .filter(([name]) => isNeeded(name, usage))
    .map(([name, value]) => `var ${name} = ${value}; `);
  if (usage.metas.length > 0 && usage.names.has("resolve"))
    statements.push(`${helpersCode}.markResolve(import.meta); `);
  if (statements.length === 0) return [];
  return [{ start: 0, end: ts.getShebang(usage.file.text)?.length ?? 0, text: statements.join("") }];
}

function isNeeded(name: string, { free, file }: NameUsage): boolean {
  const uses = free.get(name) ?? [];
  const tests = uses.filter(({ parent }) => ts.isTypeOfExpression(parent));
  // Code that asks whether it has `module` would put its exports there.
  if (uses.length === tests.length || (tests.length > 0 && (name === "module" || name === "exports"))) return false;
  return !file.statements.some(
    (one) => ts.isImportDeclaration(one) && bindingsOf(one).some(({ alias }) => alias === name),
  );
}
