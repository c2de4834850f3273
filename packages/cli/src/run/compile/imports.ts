// Removes types from imports and exports, and routes imports of possible CommonJS through the loader's bridge.
import ts from "typescript";
import { type Edit, replacing } from "../../code/edits.js";
import { bindingsOf, isModuleStatement, type ModuleStatement, type NameBinding, specifierIn } from "./bindings.js";
import { type ImportRequest, namespaceName, specifierOf } from "./compiled.js";
import type { Targets } from "./targets.js";
import type { NameUsage } from "./usage.js";

export interface ImportRules {
  targets: Targets;
  hasNodeDefault: boolean;
  hasTypes: boolean;
  /** An import stays even when nothing uses it. */
  keepsImports: boolean;
  isLocalType(name: string): boolean;
}

interface ImportContext extends ImportRules {
  usage: NameUsage;
  /** Whether a name in the file's scope is only a type. */
  isType(name: string): boolean;
}

export function importEdits(usage: NameUsage, rules: ImportRules): Edit[] {
  const imports = usage.file.statements.filter(ts.isImportDeclaration);
  const origins = new Map(
    imports.flatMap((one) =>
      bindingsOf(one).map(({ name, alias }) => [alias, [specifierIn(one) ?? "", name]] as const),
    ),
  );
  const isType = (name: string): boolean => {
    const [uses, origin] = [usage.free.get(name), origins.get(name)];
    if (!rules.hasTypes || !uses?.every(isExported)) return false;
    if (origin) return rules.targets.isType(...origin);
    // An ambient declaration, such as `declare const`, was erased with the types.
    return rules.isLocalType(name) || uses.every(({ parent }) => ts.isExportSpecifier(parent));
  };
  const context = { ...rules, usage, isType };
  return [
    ...usage.file.statements.flatMap((statement) => statementEdits(statement, context)),
    ...usage.dynamicImports.flatMap((call) => dynamicImportEdits(call, context)),
  ];
}

function isExported({ parent }: ts.Identifier): boolean {
  return ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);
}

function statementEdits(statement: ts.Statement, context: ImportContext): Edit[] {
  if (ts.isExportAssignment(statement) && ts.isIdentifier(statement.expression))
    return context.isType(statement.expression.text) ? [replacing(statement, ";")] : [];
  if (!isModuleStatement(statement)) return [];
  const [all, specifier] = [bindingsOf(statement), specifierIn(statement)];
  const isImport = ts.isImportDeclaration(statement);
  const elides = context.hasTypes && !context.keepsImports;
  const kept = all.filter(({ name, alias }) => {
    if (isImport) return !context.isType(alias) && (!elides || context.usage.free.has(alias));
    if (specifier === undefined) return !context.isType(name);
    return !context.hasTypes || !context.targets.isType(specifier, name);
  });
  const hasClause = isImport ? statement.importClause : statement.exportClause;
  if (elides && hasClause && specifier && (isImport ? kept : all).length === 0) return [replacing(statement, ";")];

  const isStar = !isImport && !hasClause;
  if (
    specifier &&
    !statement.attributes &&
    (isStar || kept.length > 0) &&
    !context.targets.isEsModule(specifier, namesOf(kept))
  )
    return bridgeEdits(statement, specifier, kept, context);
  if (kept.length < all.length) return [replacing(statement, textOf(statement, kept))];
  const keyword = statement.attributes?.getFirstToken();
  return keyword?.kind === ts.SyntaxKind.AssertKeyword ? [replacing(keyword, "with")] : [];
}

/** The statement with only these bindings. */
function textOf(statement: ModuleStatement, bindings: NameBinding[]): string {
  const keyword = ts.isImportDeclaration(statement) ? "import" : "export";
  const attributes = statement.attributes?.elements.map((one) => `${one.name.getText()}: ${one.value.getText()}`);
  const specifier = specifierIn(statement);
  const from = specifier ? ` from ${JSON.stringify(specifier)}${attributes ? ` with { ${attributes} }` : ""}` : "";
  const whole = bindings.find(({ name }) => name === namespaceName);
  return whole ? `${keyword} * as ${whole.alias}${from};` : `${keyword} ${listOf(bindings)}${from};`;
}

function listOf(bindings: Pick<NameBinding, "name" | "alias">[]): string {
  return `{ ${bindings.map(({ name, alias }) => `${nameOf(name)} as ${nameOf(alias)}`).join(", ")} }`;
}

function namesOf(bindings: NameBinding[]): string[] {
  return [...new Set(bindings.map(({ name }) => name))].filter((name) => name !== namespaceName);
}

function nameOf(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}

function bridgeEdits(
  statement: ModuleStatement,
  specifier: string,
  bindings: NameBinding[],
  context: ImportContext,
): Edit[] {
  const { hasNodeDefault, targets, usage } = context;
  const from = (kind: ImportRequest["kind"], names: string[], passedOn?: string[]): string =>
    `from ${JSON.stringify(specifierOf({ specifier, kind, names, passedOn, hasNodeDefault }))};`;
  const single = bindings.filter(({ name }) => name !== namespaceName);
  const isPassedOn = ({ alias }: NameBinding): boolean =>
    ts.isExportDeclaration(statement) || (usage.free.get(alias) ?? []).some((use) => ts.isExportSpecifier(use.parent));
  const passedOn = namesOf(single.filter(isPassedOn));
  const named = from("named", namesOf(bindings), passedOn.length > 0 ? passedOn : undefined);
  if (ts.isExportDeclaration(statement)) {
    const text = statement.exportClause
      ? `${listOf(bindings)} ${named}`
      : `* ${from("star", targets.valueNames(specifier))}`;
    return [replacing(statement, `export ${text}`)];
  }

  // An import binding cannot track a changing CommonJS property, so each use reads the property.
  let holder = `_${specifier.split("/").at(-1)?.replace(/\W/g, "_")}`;
  while (usage.names.has(holder)) holder += "_";
  usage.names.add(holder);
  const uses = single.flatMap(({ name, alias }) => {
    const read = nameOf(name) === name ? `${holder}.${name}` : `${holder}[${nameOf(name)}]`;
    return (usage.free.get(alias) ?? []).flatMap((use) => (ts.isExportSpecifier(use.parent) ? [] : reading(use, read)));
  });
  return [
    replacing(statement, `import ${listOf([{ name: namespaceName, alias: holder }, ...bindings])} ${named}`),
    ...uses,
  ];
}

function reading(use: ts.Identifier, read: string): Edit {
  const { parent } = use;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === use) return replacing(use, `${use.text}: ${read}`);
  const isCalled = ts.isCallExpression(parent) ? parent.expression === use : ts.isTaggedTemplateExpression(parent);
  if (!isCalled) return replacing(use, read);
  // The call gets no `this`, and its parenthesis must not continue a line that lacks its semicolon.
  const statement = ts.findAncestor(use, ts.isExpressionStatement);
  const startsStatement = statement?.getStart() === use.getStart() && "statements" in statement.parent;
  return replacing(use, `${startsStatement ? ";" : ""}(0, ${read})`);
}

function dynamicImportEdits(call: ts.CallExpression, { targets, hasNodeDefault }: ImportContext): Edit[] {
  const [target, options] = call.arguments;
  if (!target || options || !ts.isStringLiteralLike(target) || targets.isEsModule(target.text)) return [];
  return [replacing(target, JSON.stringify(specifierOf({ specifier: target.text, kind: "dynamic", hasNodeDefault })))];
}
