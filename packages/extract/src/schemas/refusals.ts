import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf, isPublic } from "../compiler/syntax.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { builtinNameOf, isError, isFunction } from "../types/kinds.js";
import { allowsUndefined, isAbsent } from "../types/members.js";
import { nameOfType, notTypable, Unsupported } from "../types/unsupported.js";
import type { SchemaRule } from "./rule.js";

/** Rejects types that a command line cannot give: functions, symbols, and objects with behaviour. */
export const refusalRule: SchemaRule = ({ type }, { context, purpose }) => {
  if (type.flags & ts.TypeFlags.ESSymbolLike) throw notTypable("symbol");
  if (isAbsent(type)) throw notTypable("undefined");
  if (isFunction(context, type)) throw notTypable("function");
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
  const refusal = behaviourOf(context, type);
  // JSON prints an instance's fields, unless it has `toJSON` or keeps its state in internal slots.
  const isOpaque = type.getProperty("toJSON") || (refusal && builtinNameOf(context, type)) || isError(context, type);
  if (purpose === "result" ? isOpaque : refusal) throw refusal ?? notTypable("opaque");
  return undefined;
};

/** Why plain data cannot replace an object: the type requires a method or a private member. */
export function behaviourOf(context: ExtractContext, type: ts.Type): Unsupported | undefined {
  const { checker } = context;
  if (builtinNameOf(context, type) === "Object") return undefined;
  const needed = checker.getPropertiesOfType(type).filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const hasMethod = needed.some((one) => one.flags & ts.SymbolFlags.Method || !isPublic(declarationOf(one)));
  const symbol = type.getSymbol();
  const isNamed = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  if (isNamed && (hasMethod || isError(context, type)))
    return new Unsupported(aboutType.instance(nameOfType(checker, type)));
  const callback = needed.find((one) => {
    const property = checker.getTypeOfSymbol(one);
    return isFunction(context, property) && !allowsUndefined(property);
  });
  return callback && notTypable("function").inside(callback.name, undefined);
}
