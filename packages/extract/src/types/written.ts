import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf, initializerOf, symbolAt } from "../compiler/syntax.js";

/**
 * A type as its author wrote it. The checker loses two things that a command line needs: the order of a union, and the
 * aliases of a plain type such as `number`, with their tags.
 */
export interface WrittenType {
  node: ts.Node;
  /** The declarations that were followed to reach `node`, outermost first. */
  aliases: ts.Node[];
  /** What the type parameters in `node` stand for. */
  bindings: ReadonlyMap<ts.Node, WrittenType>;
}

export function typeNodeOf(declaration: ts.Node | undefined): ts.TypeNode | undefined {
  if (!declaration || ts.isFunctionLike(declaration)) return undefined;
  if (ts.isJSDocPropertyLikeTag(declaration) || ts.isJSDocTypedefTag(declaration)) {
    const { typeExpression } = declaration;
    return typeExpression && ts.isJSDocTypeExpression(typeExpression) ? typeExpression.type : undefined;
  }
  const { type } = declaration as { type?: ts.TypeNode };
  if (type) return type;
  const initializer = initializerOf(declaration);
  if (initializer && ts.isAssertionExpression(initializer) && !ts.isConstTypeReference(initializer.type))
    return initializer.type;
  return declaration.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocType(declaration) : undefined;
}

export function writtenAs(node: ts.Node | undefined): WrittenType | undefined {
  return node && { node, aliases: [], bindings: new Map() };
}

function partOf(outer: WrittenType, node: ts.Node): WrittenType {
  return { node, aliases: [], bindings: outer.bindings };
}

/** Follows aliases, parentheses and `| undefined` to the node that says what the type is. */
export function follow(context: ExtractContext, start: WrittenType): WrittenType {
  let written = start;
  // The limit guards against a circular alias, which is a compiler error but can still be written.
  for (let steps = 0; steps < 100; steps++) {
    const next = stepFrom(context, written);
    if (!next) break;
    written = next;
  }
  return written;
}

function stepFrom(context: ExtractContext, written: WrittenType): WrittenType | undefined {
  const { checker } = context;
  const { node, aliases, bindings } = written;
  const inner = wrappedBy(node);
  if (inner) return { node: inner, aliases, bindings };
  if (ts.isIndexedAccessTypeNode(node) && ts.isLiteralTypeNode(node.indexType)) {
    const key = (node.indexType.literal as ts.LiteralExpression).text;
    const property = declarationOf(checker.getTypeFromTypeNode(node.objectType).getProperty(key ?? ""));
    const type = typeNodeOf(property);
    return type && { ...written, node: type };
  }
  if (!ts.isTypeReferenceNode(node)) return undefined;
  const declarations = symbolAt(checker, node.typeName)?.declarations ?? [];
  const parameter = declarations.find(ts.isTypeParameterDeclaration);
  if (parameter) {
    const bound = bindings.get(parameter) ?? writtenAs(parameter.constraint ?? parameter.default);
    return bound && { ...bound, aliases };
  }
  const alias = declarations.find((one) => ts.isTypeAliasDeclaration(one) || ts.isJSDocTypedefTag(one));
  const target = typeNodeOf(alias);
  if (!alias || !target) return undefined;
  const [first] = node.typeArguments ?? [];
  if (context.isLibrary(alias.getSourceFile()))
    return first && keepsItsArgument.includes(node.typeName.getText()) ? { ...written, node: first } : undefined;
  const parameters = ts.isTypeAliasDeclaration(alias) ? (alias.typeParameters ?? []) : [];
  const given = parameters.flatMap((one, index): [ts.Node, WrittenType][] => {
    const argument = node.typeArguments?.[index];
    return argument ? [[one, partOf(written, argument)]] : [];
  });
  return { node: target, aliases: [...aliases, alias], bindings: new Map(given) };
}

const keepsItsArgument = ["Readonly", "Partial", "Required", "NonNullable", "NoInfer", "Exclude", "Extract"];

function wrappedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.ReadonlyKeyword ? node.type : undefined;
  if (ts.isUnionTypeNode(node)) {
    const present = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
    return present.length === 1 ? present[0] : undefined;
  }
  if (ts.isIntersectionTypeNode(node)) {
    const unbranded = node.types.filter((member) => !ts.isTypeLiteralNode(member));
    return unbranded.length === 1 ? unbranded[0] : undefined;
  }
  const isWrapper =
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isRestTypeNode(node) ||
    ts.isJSDocOptionalType(node) ||
    ts.isJSDocNonNullableType(node);
  return isWrapper ? node.type : undefined;
}

/** The members of a union, and of the unions in it, in written order. */
export function alternativesOf(context: ExtractContext, written: WrittenType, open: ts.Node[] = []): WrittenType[] {
  const { node } = written;
  if (!ts.isUnionTypeNode(node) || open.includes(node)) return [written];
  return node.types.flatMap((member) => {
    const start = { ...written, node: member, aliases: open.length === 0 ? [] : written.aliases };
    return alternativesOf(context, follow(context, start), [...open, node]);
  });
}

/** How a list's item, a tuple's member or a generic type's argument is written. */
export function writtenInside(written: WrittenType | undefined, index: number): WrittenType | undefined {
  if (!written) return undefined;
  const { node } = written;
  let inner: ts.Node | undefined;
  if (ts.isArrayTypeNode(node)) inner = node.elementType;
  else if (ts.isJSDocVariadicType(node)) inner = node.type;
  else if (ts.isTupleTypeNode(node)) inner = node.elements[index];
  else if (ts.isTypeReferenceNode(node)) inner = node.typeArguments?.[index];
  return inner && partOf(written, inner);
}
