// The names by which the source refers to a type.
import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { symbolAt } from "../compiler/syntax.js";
import { builtinNameOf } from "./kinds.js";
import { follow, typeNodeOf, type WrittenType, writtenAs, writtenInside } from "./written.js";

/** A declared type, with the node that names it. */
export interface Mention {
  symbol: ts.Symbol;
  node: ts.TypeReferenceNode | ts.ImportTypeNode;
}

/** The written name, then each alias's target. `Partial<T>` does not mention `T`, but `T | undefined` does. */
export function* mentionsIn(context: ExtractContext, written: WrittenType | undefined): Generator<Mention> {
  let node = written?.node;
  // The limit guards against a circular alias.
  for (let steps = 0; node && steps < 100; steps++) {
    const inner = sameTypeIn(node);
    const mention = inner ? undefined : mentionAt(context, node);
    const declarations = mention?.symbol.declarations ?? [];
    const parameter = declarations.find(ts.isTypeParameterDeclaration);
    if (!mention) node = inner;
    else if (parameter) node = written?.bindings.get(parameter)?.node ?? parameter.constraint;
    else if (isBuiltin(context, mention) && /^(Readonly|NonNullable|NoInfer)$/.test(mention.symbol.name))
      node = mention.node.typeArguments?.[0];
    else {
      node = typeNodeOf(declarations.find((one) => ts.isTypeAliasDeclaration(one) || ts.isJSDocTypedefTag(one)));
      // `@typedef {import("./a.js").Session} Session` is how JavaScript imports a type.
      const isImport = node && ts.isImportTypeNode(node) && node.qualifier?.getText() === mention.symbol.name;
      if (!isImport) yield mention;
    }
  }
}

function mentionAt({ checker }: ExtractContext, node: ts.Node): Mention | undefined {
  if (!ts.isTypeReferenceNode(node) && !ts.isImportTypeNode(node)) return undefined;
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.qualifier;
  const symbol = name && symbolAt(checker, name);
  return symbol?.declarations?.length ? { symbol, node } : undefined;
}

function sameTypeIn(node: ts.Node): ts.Node | undefined {
  if (ts.isUnionTypeNode(node)) {
    const present = node.types.filter((one) => !/^(undefined|null)$/.test(one.getText()));
    return present.length === 1 ? present[0] : undefined;
  }
  const isWrapper =
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isJSDocOptionalType(node) ||
    ts.isJSDocNullableType(node) ||
    ts.isJSDocNonNullableType(node);
  return isWrapper ? node.type : undefined;
}

function isBuiltin(context: ExtractContext, { symbol }: Mention): boolean {
  const isShipped = (file: ts.SourceFile): boolean =>
    context.isLibrary(file) || file.fileName.includes("/@types/node/");
  return symbol.declarations?.some((one) => isShipped(one.getSourceFile())) ?? false;
}

interface ProviderResult {
  /** The type of the value as it is written, inside any promise or generator. */
  node?: ts.Node;
  /** Absent unless that type is a name that can be provided. */
  mention?: Mention;
  isBuiltin: boolean;
  yields: boolean;
}

/** What a `@context` function declares that it provides. */
export function resultOfProvider(context: ExtractContext, signature: ts.Signature): ProviderResult {
  const { checker } = context;
  const { declaration } = signature;
  const declared = declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
  let written = writtenAs(declared && (declared.type ?? ts.getJSDocReturnType(declared)));
  const unwrap = (): void => {
    written = written && writtenInside(follow(context, written), 0);
  };
  const returned = checker.getReturnTypeOfSignature(signature);
  const awaited = checker.getAwaitedType(returned) ?? returned;
  if (/^Promise(Like)?$/.test(builtinNameOf(context, returned) ?? "")) unwrap();
  const isGenerator = (declared as ts.FunctionDeclaration | undefined)?.asteriskToken !== undefined;
  const yields = isGenerator || /^(Async)?Generator$/.test(builtinNameOf(context, awaited) ?? "");
  if (yields) unwrap();

  const node = written?.node;
  // Reject a union, so that a function that takes a `Session` never receives undefined.
  const [first] = !node || ts.isUnionTypeNode(node) ? [] : mentionsIn(context, written);
  if (first && !isBuiltin(context, first)) return { node, mention: first, isBuiltin: false, yields };
  const isKeyword = node !== undefined && /^(string|number|boolean|bigint)$/.test(node.getText());
  return { node, isBuiltin: isKeyword || first !== undefined, yields };
}
