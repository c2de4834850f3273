import ts from "typescript";
import type { Context } from "../context.js";
import { declarationOf } from "../syntax.js";
import { builtinNameOf } from "./rule.js";

/** Whether a type says nothing about a function's parameters. */
export function takesAnything(context: Context, type: ts.Type): boolean {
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
