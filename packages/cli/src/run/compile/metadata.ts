// Supports `emitDecoratorMetadata`. Compiling one file at a time, TypeScript assumes that each imported type may be a
// class: it keeps the import, and reads the name while the module loads. This file makes both steps safe.
import ts from "typescript";
import { applyEdits, type Edit, replacing } from "../../code/edits.js";
import { bindingsOf, type NameBinding, specifierIn } from "./bindings.js";
import { isJavaScript, namespaceName } from "./compiled.js";
import { canLoadForMetadata, hasDecorators, type NameUses, nameUsesOf } from "./metadata-imports.js";
import type { Targets } from "./targets.js";

const { factory } = ts;

export function emitsMetadata(source: ts.SourceFile, options: ts.CompilerOptions): boolean {
  const isOn = options.emitDecoratorMetadata === true && options.experimentalDecorators === true;
  return isOn && !isJavaScript(source.fileName) && hasDecorators(source);
}

export interface SafeMetadata {
  /** The source to compile. Only its imports differ. */
  text: string;
  transformer: ts.TransformerFactory<ts.SourceFile>;
}

/** For each name that is bound to a module's namespace, the export that it stands for. */
type Namespaces = Map<string, string>;

export function safeMetadata(source: ts.SourceFile, options: ts.CompilerOptions, targets: Targets): SafeMetadata {
  const uses = nameUsesOf(source);
  const imports = source.statements.filter(ts.isImportDeclaration);
  const written = imports.flatMap(bindingsOf).filter(({ name }) => name === namespaceName);
  const namespaces: Namespaces = new Map(written.map(({ name, alias }) => [alias, name]));
  // With `verbatimModuleSyntax` metadata adds no import, since all are kept anyway.
  const edits = options.verbatimModuleSyntax
    ? []
    : [
        ...imports.flatMap((one) => importEdits(one, uses, targets, namespaces)),
        ...source.statements.filter(ts.isImportEqualsDeclaration).flatMap((one) => requireEdits(one, uses, targets)),
      ];
  return { text: applyEdits(source.text, edits), transformer: guardingMetadata(namespaces) };
}

/**
 * A name that only metadata uses is imported through a namespace, which may lack it, or as a type, which gives
 * `Object`.
 */
function importEdits(
  statement: ts.ImportDeclaration,
  uses: NameUses,
  targets: Targets,
  namespaces: Namespaces,
): Edit[] {
  const [specifier, bindings] = [specifierIn(statement), bindingsOf(statement)];
  const isInMetadata = ({ alias, isType }: NameBinding): boolean => !isType && uses.inMetadata.has(alias);
  if (specifier === undefined || statement.attributes || !bindings.some(isInMetadata)) return [];
  const isLoadedAnyway = bindings.some(({ alias, isType }) => !isType && uses.asValues.has(alias));
  let canLoad: boolean | undefined;
  const clauses = bindings.map((binding) => {
    const { name, alias, isType } = binding;
    const clause = name === namespaceName ? `* as ${alias}` : `{ ${JSON.stringify(name)} as ${alias} }`;
    if (isType || (isInMetadata(binding) && targets.isType(specifier, name))) return `type ${clause}`;
    if (!isInMetadata(binding) || uses.asValues.has(alias)) return clause;
    canLoad ??= isLoadedAnyway || canLoadForMetadata(specifier, targets);
    if (!canLoad) return `type ${clause}`;
    namespaces.set(alias, name);
    return `* as ${alias}`;
  });
  return [replacing(statement, clauses.map((one) => `import ${one} from ${JSON.stringify(specifier)};`).join(" "))];
}

/** Like `importEdits`, for `import x = require("…")`, which is already a namespace. */
function requireEdits(statement: ts.ImportEqualsDeclaration, uses: NameUses, targets: Targets): Edit[] {
  const { name, isTypeOnly, moduleReference } = statement;
  const specifier = ts.isExternalModuleReference(moduleReference) ? moduleReference.expression : undefined;
  if (isTypeOnly || !specifier || !ts.isStringLiteral(specifier)) return [];
  const isOnlyInMetadata = uses.inMetadata.has(name.text) && !uses.asValues.has(name.text);
  return isOnlyInMetadata && !canLoadForMetadata(specifier.text, targets) ? [replacing(name, `type ${name.text}`)] : [];
}

/** The types that TypeScript writes for primitives, arrays and functions. */
const builtinTypes = ["Object", "String", "Number", "Boolean", "Array", "Function"];

/** Makes each type in a `__metadata("design:…", …)` call give `Object` if it is not initialised yet. */
function guardingMetadata(namespaces: Namespaces): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const object = factory.createIdentifier("Object");

    const throughNamespaces = (node: ts.Node): ts.Node => {
      if (ts.isPropertyAccessExpression(node))
        return factory.updatePropertyAccessExpression(
          node,
          throughNamespaces(node.expression) as ts.Expression,
          node.name,
        );
      if (!ts.isIdentifier(node)) return ts.visitEachChild(node, throughNamespaces, context);
      const name = namespaces.get(node.text);
      if (name === undefined) return node;
      // `Object(…)` keeps a bundler from warning of an export that is only a type.
      const namespace = factory.createCallExpression(object, undefined, [node]);
      return name === namespaceName
        ? namespace
        : factory.createElementAccessExpression(namespace, factory.createStringLiteral(name));
    };

    const guarded = (type: ts.Expression): ts.Expression => {
      if (ts.isArrayLiteralExpression(type))
        return factory.updateArrayLiteralExpression(type, type.elements.map(guarded));
      if (ts.isVoidExpression(type) || (ts.isIdentifier(type) && builtinTypes.includes(type.text))) return type;
      // Reading too early throws under Node, and gives `undefined` in CommonJS and in a bundle.
      const read = factory.createBinaryExpression(
        throughNamespaces(type) as ts.Expression,
        ts.SyntaxKind.QuestionQuestionToken,
        object,
      );
      const giving = (value: ts.Expression): ts.Block => factory.createBlock([factory.createReturnStatement(value)]);
      const attempt = factory.createTryStatement(
        giving(read),
        factory.createCatchClause(undefined, giving(object)),
        undefined,
      );
      return factory.createImmediatelyInvokedArrowFunction([attempt]);
    };

    const visit = (node: ts.Node): ts.Node => {
      const isMetadata =
        ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "__metadata";
      const [key, type] = isMetadata ? node.arguments : [];
      if (!isMetadata || !key || !type) return ts.visitEachChild(node, visit, context);
      return factory.updateCallExpression(node, node.expression, undefined, [key, guarded(type)]);
    };
    return (file) => ts.visitEachChild(file, visit, context);
  };
}
