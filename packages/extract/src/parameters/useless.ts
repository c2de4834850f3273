import ts from "typescript";
import type { ExtractContext } from "../compiler/context.js";
import { aboutLoss } from "../diagnostics/loss-wording.js";
import { builtinNameOf, genericOf, isCallable } from "../types/kinds.js";
import { presentPartsOf } from "../types/members.js";
import { Unsupported } from "../types/unsupported.js";

/** A package's curried form, or its stream that waits for input, would print nothing of use or never end. */
export function requireUsefulResult(context: ExtractContext, signature: ts.Signature): void {
  const { declaration } = signature;
  if (!context.isPackage || !declaration) return;
  if (ts.isConstructorDeclaration(declaration) || ts.isConstructSignatureDeclaration(declaration)) return;
  const { checker } = context;
  const promised = checker.getReturnTypeOfSignature(signature);
  // To await any other type would make the compiler work out all its members.
  const awaited = builtinNameOf(context, promised) === "Promise" ? checker.getAwaitedType(promised) : undefined;
  const parts = presentPartsOf(awaited ?? promised);
  if (parts.length === 0) return;
  const kind = parts.every((one) => isCallable(context, one))
    ? "function"
    : parts.every(isWritable) && "writable stream";
  if (kind) throw new Unsupported(aboutLoss.uselessResult(kind)).inside("result", declaration);
}

/** Node's streams, and the web's. */
function isWritable(type: ts.Type): boolean {
  const has = (...names: string[]): boolean => names.every((name) => genericOf(type).getProperty(name));
  return has("write", "end", "writable") || has("getWriter") || has("readable", "writable");
}
