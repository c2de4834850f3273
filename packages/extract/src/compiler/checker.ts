// Every type checker method that the extractor uses. A port to another compiler must supply these.
import type ts from "typescript";

export type Checker = Pick<ts.TypeChecker, SymbolCalls | TypeCalls | Primitives | Tests> & {
  /** The checker has this method, but does not declare it. */
  createArrayType(item: ts.Type): ts.Type;
};

// biome-ignore format: a list
type SymbolCalls =
  | "getAliasedSymbol" | "getAmbientModules" | "getConstantValue" | "getImmediateAliasedSymbol"
  | "getShorthandAssignmentValueSymbol" | "getSymbolAtLocation" | "resolveName" | "tryGetMemberInModuleExports";

// biome-ignore format: a list
type TypeCalls =
  | "getAwaitedType" | "getBaseConstraintOfType" | "getBaseTypeOfLiteralType" | "getDeclaredTypeOfSymbol"
  | "getDefaultFromTypeParameter" | "getIndexInfosOfType" | "getNonNullableType" | "getPropertiesOfType"
  | "getReturnTypeOfSignature" | "getTypeArguments" | "getTypeAtLocation" | "getTypeFromTypeNode" | "getTypeOfSymbol"
  | "getNullableType" | "getSignatureFromDeclaration" | "typeToString";

type Primitives = "getAnyType" | "getBooleanType" | "getNumberType" | "getStringType" | "getUnknownType";

type Tests = "isArrayType" | "isOptionalParameter" | "isTupleType" | "isTypeAssignableTo";

export function checkerOf(program: ts.Program): Checker {
  return program.getTypeChecker() as ts.TypeChecker & Checker;
}

export function moduleOf(checker: Checker, file: ts.SourceFile): ts.Symbol | undefined {
  // The checker gives no symbol for a CommonJS file, though it has bound one.
  return checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
}

/** Whether the compiler gave `any` because something did not resolve. */
export function isErrorType(type: ts.Type): boolean {
  return (type as { intrinsicName?: string }).intrinsicName === "error";
}
