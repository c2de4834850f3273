import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf } from "../compiler/syntax.js";
import { isAbsent, partsOf } from "./members.js";

/** Whether a type says nothing about a function's parameters. */
export function takesAnything(context: ExtractContext, type: ts.Type): boolean {
  const isVague = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) !== 0;
  if (isVague(type) || /^(Callable)?Function$/.test(builtinNameOf(context, type) ?? "")) return true;
  const rest = loneRestOf(type);
  const list = rest && context.checker.getTypeOfSymbol(rest);
  return list !== undefined && isVague(list.getNumberIndexType() ?? list) && !context.checker.isTupleType(list);
}

/** The `args` of `(...args) => …`. */
export function loneRestOf(type: ts.Type): ts.Symbol | undefined {
  const [signature, another] = type.getCallSignatures();
  const [parameter] = another ? [] : (signature?.parameters ?? []);
  const declaration = declarationOf(parameter);
  return declaration && ts.isParameter(declaration) && declaration.dotDotDotToken ? parameter : undefined;
}

/** The name of a type declared by the language, the DOM or Node. Undefined for a user's own `Date`. */
export function builtinNameOf(context: ExtractContext, type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  const isBuiltin = symbol?.declarations?.some((declaration) => {
    const file = declaration.getSourceFile();
    return context.isLibrary(file) || file.fileName.includes("/@types/node/");
  });
  return isBuiltin ? symbol?.name : undefined;
}

export function typeArgumentsOf({ checker }: ExtractContext, type: ts.Type): readonly ts.Type[] {
  return checker.getTypeArguments(type as ts.TypeReference);
}

/** `List<T>` for `List<string>`. The generic has the same member names, and the checker resolves those only once. */
export function genericOf(type: ts.Type): ts.Type {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? (type as ts.TypeReference).target : type;
}

export function isFunction(context: ExtractContext, type: ts.Type): boolean {
  const parts = partsOf(type).filter((part) => !isAbsent(part));
  return parts.length > 0 && parts.every((part) => isCallable(context, part));
}

export function isCallable(context: ExtractContext, type: ts.Type): boolean {
  const declared = genericOf(type);
  return (
    declared.getCallSignatures().length > 0 ||
    declared.getConstructSignatures().length > 0 ||
    builtinNameOf(context, type) === "Function"
  );
}

/** Whether a type is `Error`, or inherits from it. */
export function isError(context: ExtractContext, instance: ts.Type): boolean {
  return instance.getProperty("stack")?.declarations?.some((one) => context.isLibrary(one.getSourceFile())) ?? false;
}
