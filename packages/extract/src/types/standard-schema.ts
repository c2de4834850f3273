// Standard Schemas (https://standardschema.dev) as the type checker sees them, whatever their library.
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { declarationOf, symbolAt, targetOf } from "../compiler/syntax.js";
import { typeNodeOf } from "./written.js";

/** The code of an `Unsupported` that must not be dropped with an optional parameter, since a guard never fails open. */
export const unappliedSchema = "unapplied-schema";

/** A schema as the source names it. */
export interface NamedSchema {
  /** The name as written. */
  name: string;
  /** The variable or the import that the name starts from. */
  root: ts.Symbol;
  /** The properties that follow. */
  keys: string[];
  type: ts.Type;
  file: ts.SourceFile;
}

/** How a type is inferred from a schema. */
export interface Inference {
  schema: NamedSchema;
  /** The helper's name refers to the input, as `z.input` and `InferInput` do. */
  isOfInput: boolean;
  /** The type is a list, and the schema describes its items. */
  isOfItems?: boolean;
}

/** Most programs have no Standard Schema, so this cheap test skips all other checks. */
export const mayHaveSchemas: (program: ts.Program) => boolean = memoize((program) =>
  program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && file.text.includes("~standard")),
);

export function propertyTypeOf(
  { checker }: ExtractContext,
  type: ts.Type | undefined,
  key: string,
): ts.Type | undefined {
  const property = type && checker.getNonNullableType(type).getProperty(key);
  return property && checker.getTypeOfSymbol(property);
}

export function isStandardSchema(context: ExtractContext, type: ts.Type): boolean {
  return propertyTypeOf(context, propertyTypeOf(context, type, "~standard"), "validate") !== undefined;
}

export const mayHaveEffectSchemas: (program: ts.Program) => boolean = memoize((program) =>
  program.getSourceFiles().some((file) => !file.isDeclarationFile && /["']@?effect["'/]/.test(file.text)),
);

/** An Effect schema is a Standard Schema only once it has been wrapped. */
export function isBareEffectSchema(context: ExtractContext, type: ts.Type): boolean {
  return ["ast", "Type", "Encoded"].every((key) => type.getProperty(key)) && !isStandardSchema(context, type);
}

type SchemaTest = (context: ExtractContext, type: ts.Type) => boolean;

/** A schema's input and output types. A hand-written schema may not declare them. */
export function sidesOf(context: ExtractContext, { type }: NamedSchema): { input?: ts.Type; output?: ts.Type } {
  const types = propertyTypeOf(context, propertyTypeOf(context, type, "~standard"), "types");
  return { input: propertyTypeOf(context, types, "input"), output: propertyTypeOf(context, types, "output") };
}

/** The schema that a dotted name refers to at a node. */
export function schemaNamed(
  context: ExtractContext,
  name: string,
  at: ts.Node,
  isSchema: SchemaTest = isStandardSchema,
): NamedSchema | undefined {
  const [first = "", ...keys] = name.split(".");
  const root = context.checker.resolveName(first, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  let type = root && context.checker.getTypeOfSymbol(root);
  for (const key of keys) type = propertyTypeOf(context, type, key);
  if (!root || !type || !isSchema(context, type)) return undefined;
  return { name, root, keys, type, file: at.getSourceFile() };
}

/** The schema from which a whole type, or each item of it, is inferred: directly, or through aliases. */
export function inferenceOf(context: ExtractContext, node: ts.Node | undefined, depth = 0): Inference | undefined {
  if (!node || depth > 64) return undefined;
  const direct = directInference(context, node);
  if (direct) return direct;
  const item = itemOf(node);
  const inner = inferenceOf(context, item ?? sameTypeAs(context, node), depth + 1);
  if (!item || !inner) return inner;
  return inner.isOfItems ? undefined : { ...inner, isOfItems: true };
}

/** `z.infer<typeof S>`, `typeof S.infer` or `(typeof S)["infer"]`. */
function directInference(context: ExtractContext, node: ts.Node, isSchema?: SchemaTest): Inference | undefined {
  let [name, at, how]: [string?, ts.Node?, string?] = [];
  if (ts.isTypeQueryNode(node) && ts.isQualifiedName(node.exprName)) {
    [name, at, how] = [node.exprName.left.getText(), node, node.exprName.right.text];
  } else {
    const isIndexed = ts.isIndexedAccessTypeNode(node);
    let query = isIndexed ? node.objectType : (node as ts.NodeWithTypeArguments).typeArguments?.[0];
    while (query && ts.isParenthesizedTypeNode(query)) query = query.type;
    if (query && ts.isTypeQueryNode(query))
      [name, at, how] = [query.exprName.getText(), query, node.getText().replace(query.getText(), "")];
  }
  const schema = name && at ? schemaNamed(context, name.replace(/\s/g, ""), at, isSchema) : undefined;
  return schema && { schema, isOfInput: /input|inferIn\b|encoded/i.test(how ?? "") };
}

function itemOf(node: ts.Node): ts.Node | undefined {
  if (ts.isArrayTypeNode(node)) return node.elementType;
  if (ts.isJSDocVariadicType(node)) return node.type;
  const isList = ts.isTypeReferenceNode(node) && /^(Readonly)?Array$/.test(node.typeName.getText());
  return isList ? node.typeArguments?.[0] : undefined;
}

/** One step towards a type's definition, through syntax that adds only `undefined` or `readonly`. */
function sameTypeAs(context: ExtractContext, node: ts.Node): ts.Node | undefined {
  if (ts.isParenthesizedTypeNode(node) || ts.isJSDocOptionalType(node) || ts.isNamedTupleMember(node)) return node.type;
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.ReadonlyKeyword ? node.type : undefined;
  if (ts.isUnionTypeNode(node)) {
    const present = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
    return present.length === 1 ? present[0] : undefined;
  }
  if (ts.isTypeReferenceNode(node) && node.typeName.getText() === "Readonly") return node.typeArguments?.[0];
  const [declaration, another] = (node as ts.NodeWithTypeArguments).typeArguments ? [] : typesNamedBy(context, node);
  if (!declaration || another) return undefined;
  if (!ts.isInterfaceDeclaration(declaration)) return typeNodeOf(declaration);
  const bases = declaration.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return bases.length === 1 && declaration.members.length === 0 ? bases[0] : undefined;
}

/** The aliases and interfaces that a reference names. A schema's variable often has the same name. */
function typesNamedBy({ checker }: ExtractContext, node: ts.Node): ts.Declaration[] {
  let name: ts.Node | undefined;
  if (ts.isTypeReferenceNode(node)) name = node.typeName;
  else if (ts.isImportTypeNode(node)) name = node.qualifier;
  else if (ts.isExpressionWithTypeArguments(node)) name = node.expression;
  const declarations = (name && symbolAt(checker, name)?.declarations) ?? [];
  return declarations.filter(
    (one) => ts.isTypeAliasDeclaration(one) || ts.isInterfaceDeclaration(one) || ts.isJSDocTypedefTag(one),
  );
}

/** The schemas that any part of a type is inferred from. Without `entersObjects`, properties are skipped. */
export function schemasInside(
  context: ExtractContext,
  type: ts.Node,
  entersObjects: boolean,
  isSchema?: SchemaTest,
): NamedSchema[] {
  const found: NamedSchema[] = [];
  const nodes = new Set([type]);
  for (const node of nodes) {
    if (ts.isFunctionLike(node) || (!entersObjects && ts.isPropertySignature(node))) continue;
    const schema = directInference(context, node, isSchema)?.schema;
    if (schema) found.push(schema);
    for (const declaration of typesNamedBy(context, node)) if (isOwn(context, declaration)) nodes.add(declaration);
    ts.forEachChild(node, (child) => void nodes.add(child));
  }
  return found;
}

/** Where a schema's value is made, if the source shows it. */
export function declarationOfSchema(context: ExtractContext, { root, keys }: NamedSchema): ts.Declaration | undefined {
  const { checker } = context;
  let symbol: ts.Symbol | undefined = root;
  for (const key of keys) symbol = symbol && checker.getTypeOfSymbol(symbol).getProperty(key);
  return declarationOf(symbol && targetOf(checker, symbol));
}
