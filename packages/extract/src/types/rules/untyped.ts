import ts from "typescript";
import type { Rule } from "../rule.js";
import { isErrorType } from "../unresolved.js";

/** `any` and `unknown`: a string, with a warning. Inside an object, where JSON can say more, any value. */
export const untypedRule: Rule = ({ type }, generator) => {
  const { context, purpose, path, objectDepth } = generator;
  // A default of `[]` is a list of `never`.
  if (!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never))) return undefined;
  // Any mistake in a function's body can leave its result unresolved, and that is not worth the last, slow tier.
  if (isErrorType(type) && (purpose === "input" || context.tier === "language")) context.loadMoreTypes();
  if (purpose === "result" || objectDepth > 0) return {};
  const message = `"${path.join(".")}" has no type, so it is read as a string.`;
  generator.warn("untyped-parameter", message, "Give it a type, such as string or number.");
  return { type: "string" };
};
