import ts from "typescript";
import type { Checker } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf, initializerOf, symbolAt } from "../compiler/syntax.js";
import { alternativesOf, typeNodeOf, type WrittenType } from "./written.js";

/** A type with the way that it was written, where that is known. */
export interface Typed {
  type: ts.Type;
  written?: WrittenType;
}

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isAbsent(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Never)) !== 0;
}

/** The members other than null and undefined. The checker's `getNonNullableType` would resolve all their properties. */
export function presentPartsOf(type: ts.Type): ts.Type[] {
  return partsOf(type).filter((part) => !isAbsent(part) && !(part.flags & ts.TypeFlags.Null));
}

/** The `T` of `T | null | undefined`. Any other type stays as it is. */
export function presentType(type: ts.Type): ts.Type {
  const [only, another] = presentPartsOf(type);
  return only && !another ? only : type;
}

export function allowsUndefined(type: ts.Type): boolean {
  return partsOf(type).some(({ flags }) => flags & ts.TypeFlags.VoidLike);
}

/** In a package, an option that may be null need not be given. */
export function isWaived({ isPackage }: ExtractContext, type: ts.Type): boolean {
  return isPackage && partsOf(type).some(({ flags }) => flags & ts.TypeFlags.Null);
}

/** The widest type that a generic type can stand for. */
export function concreteType(checker: Checker, type: ts.Type): ts.Type {
  const isGeneric = (one: ts.Type): boolean =>
    one.isUnionOrIntersection() ? one.types.some(isGeneric) : (one.flags & genericFlags) !== 0;
  if (!isGeneric(type)) return type;
  const constraint = checker.getBaseConstraintOfType(type) ?? checker.getDefaultFromTypeParameter(type);
  return constraint && !isGeneric(constraint) ? constraint : checker.getUnknownType();
}

const genericFlags = ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index;

/** The members of a union besides `undefined`, in declared order. */
export function membersOf(context: ExtractContext, { type, written }: Typed): Typed[] {
  const { checker } = context;
  const types = partsOf(type).filter((member) => !isAbsent(member));
  if (!written) return types.map((member) => ({ type: member }));
  const alternatives = alternativesOf(context, written);
  const places = new Map<unknown, { rank: number; written: WrittenType }>();
  for (const alternative of alternatives) {
    const parts = partsOf(checker.getTypeFromTypeNode(alternative.node as ts.TypeNode));
    // For a union that is not written with `|`, the checker's order is arbitrary.
    const literals = parts.length > 1 ? literalsIn(checker, alternative.node, new Set()) : [];
    const keys = new Set(parts.map(identityOf));
    const symbols = parts.flatMap((part) => part.getSymbol() ?? []);
    for (const key of [...literals.filter((value) => keys.has(value)), ...keys, ...symbols])
      if (!places.has(key)) places.set(key, { rank: places.size, written: alternative });
  }
  const placed = types.map((member) => {
    const place = places.get(identityOf(member)) ?? places.get(member.getSymbol());
    const own = alternatives.length === 1 ? { ...written, aliases: [] } : place?.written;
    return { type: member, written: own, rank: place?.rank ?? places.size };
  });
  return placed.sort((one, other) => one.rank - other.rank);
}

function identityOf(type: ts.Type): unknown {
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : type;
}

/** The literals written in a node, and in the types and constants that it names. */
function literalsIn(checker: Checker, node: ts.Node | undefined, seen: Set<ts.Node>): unknown[] {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isNumericLiteral(node)) return [Number(node.text)];
  if (ts.isPrefixUnaryExpression(node) && ts.isNumericLiteral(node.operand)) return [-Number(node.operand.text)];
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
    const properties = checker.getPropertiesOfType(checker.getTypeFromTypeNode(node.type));
    return properties.flatMap(({ name }) => [name, Number(name)]);
  }
  if (ts.isTemplateLiteralTypeNode(node)) return textsOf(checker, node, seen);
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(symbolAt(checker, node));
    if (declaration && (ts.isEnumDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)))
      return declaration.members.flatMap((member) => literalsIn(checker, member, seen));
    return literalsIn(checker, initializerOf(declaration) ?? typeNodeOf(declaration), seen);
  }
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children.flatMap((child) => literalsIn(checker, child, seen));
}

/** The strings that a template expands to, with the last placeholder changing fastest. */
function textsOf(checker: Checker, node: ts.TemplateLiteralTypeNode, seen: Set<ts.Node>): string[] {
  let texts = [node.head.text];
  for (const { type, literal } of node.templateSpans) {
    const allowed = new Set(partsOf(checker.getTypeFromTypeNode(type)).map(identityOf));
    const choices = [...new Set(literalsIn(checker, type, new Set(seen)))].filter((one) => allowed.has(one));
    texts = texts.flatMap((text) => choices.map((choice) => `${text}${choice}${literal.text}`));
  }
  return texts;
}
